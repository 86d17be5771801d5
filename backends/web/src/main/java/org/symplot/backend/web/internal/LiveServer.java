package org.symplot.backend.web.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.symplot.backend.Server;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/**
 * Serves a live scene on the loopback address. A request needs the secret in its path, and this
 * server's own Host and Origin, so that no other site or user can reach it through a browser.
 */
final class LiveServer implements Server {
  private static final int MOST_BYTES = 256 * 1024;
  private static final int THREADS = 8;
  private static final int WAITING = 64;

  /** The most scenes that are worked out at once. Further requests are told to come again. */
  private static final int MOST_JOBS = 4;

  private static final String POLICY =
      "default-src 'none'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline';"
          + " img-src data: blob:; connect-src 'self'; frame-ancestors 'none'";

  private final String secret;
  private final Tabs tabs;
  private final HttpServer http;
  private final ExecutorService threads;
  private final Semaphore jobs = new Semaphore(MOST_JOBS);
  private final CountDownLatch closed = new CountDownLatch(1);

  LiveServer(Scene scene, int port) {
    byte[] random = new byte[16];
    new SecureRandom().nextBytes(random);
    secret = "/" + HexFormat.of().formatHex(random) + "/";
    tabs = new Tabs(scene);
    try {
      http =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "Port " + port + " cannot be used (" + e.getMessage() + "). Give another, or 0 for any.",
          e);
    }
    threads =
        new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(WAITING),
            work -> new Thread(work, "symplot-server"));
    http.setExecutor(threads);
    http.createContext("/", this::handle);
    http.start();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getRawPath();
      if (!isOwn(exchange) || !hasSecret(path)) {
        send(exchange, 403, "text/plain", "Open the address that Symplot printed.");
        return;
      }
      switch (exchange.getRequestMethod() + " " + path.substring(secret.length())) {
        case "GET " ->
            send(
                exchange,
                200,
                "text/html",
                Html.page(tabs.start(), Optional.of("plotly.js"), "live();"));
        case "GET plotly.js" -> send(exchange, 200, "text/javascript", Html.plotly());
        case "GET revision" -> send(exchange, 200, "text/plain", String.valueOf(tabs.revision()));
        case "POST scene" -> revise(exchange);
        default -> send(exchange, 404, "text/plain", "There is no such page.");
      }
    }
  }

  private boolean isOwn(HttpExchange exchange) {
    int port = http.getAddress().getPort();
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    return hosts.size() == 1
        && Set.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))
        && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + hosts.get(0))::equals);
  }

  private boolean hasSecret(String path) {
    return path.length() >= secret.length()
        && MessageDigest.isEqual(
            secret.getBytes(StandardCharsets.UTF_8),
            path.substring(0, secret.length()).getBytes(StandardCharsets.UTF_8));
  }

  private void revise(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      send(
          exchange,
          413,
          "text/plain",
          "The request is too large. Keep it within " + MOST_BYTES + " bytes.");
    } else if (!jobs.tryAcquire()) {
      send(exchange, 503, "text/plain", "The server is busy. Try again.");
    } else {
      try {
        send(
            exchange,
            200,
            "application/json",
            SceneJson.of(tabs.revised(new String(body, StandardCharsets.UTF_8))));
      } catch (InputException refused) {
        send(exchange, 422, "text/plain", String.valueOf(refused.getMessage()));
      } catch (RuntimeException failure) {
        send(exchange, 500, "text/plain", "The figure could not be drawn: " + failure);
      } finally {
        jobs.release();
      }
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    Map.of(
            "Content-Type", type + "; charset=utf-8",
            "Content-Security-Policy", POLICY,
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store")
        .forEach(exchange.getResponseHeaders()::set);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  @Override
  public URI address() {
    return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + secret);
  }

  @Override
  public List<String> warnings() {
    return scene().warnings();
  }

  @Override
  public Scene scene() {
    return tabs.latest();
  }

  @Override
  public void set(String name, String state) {
    tabs.set(name, state);
  }

  @Override
  public void await() throws InterruptedException {
    closed.await();
  }

  @Override
  public synchronized void close() {
    if (closed.getCount() > 0) {
      http.stop(0);
      threads.shutdownNow();
      closed.countDown();
    }
  }
}
