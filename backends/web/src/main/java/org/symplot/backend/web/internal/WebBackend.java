package org.symplot.backend.web.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.symplot.backend.Backend;
import org.symplot.backend.Film;
import org.symplot.backend.Server;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.scene.Scene;

/** Writes a figure as one interactive web page that works offline. */
public final class WebBackend implements Backend {
  private final Optional<String> library;

  /** Each page holds its own copy of Plotly.js, which is 11 MB. */
  public WebBackend() {
    this(Optional.empty());
  }

  private WebBackend(Optional<String> library) {
    this.library = library;
  }

  /** Pages load Plotly.js from this address, which may be relative to them. */
  public static WebBackend linkingTo(String address) {
    return new WebBackend(Optional.of(address));
  }

  /** Saves Plotly.js in a folder now, for the pages that are then saved in that folder to share. */
  public static WebBackend sharingIn(Path folder) {
    String name = "plotly-" + Html.plotlyVersion() + ".js";
    AtomicFile.at(folder.resolve(name))
        .write(out -> out.write(Html.plotly().getBytes(StandardCharsets.UTF_8)));
    return linkingTo(name);
  }

  @Override
  public String name() {
    return "web";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("html");
  }

  @Override
  public void write(Scene scene, String extension, OutputStream out) throws IOException {
    for (String part :
        List.of(Html.opening(scene, library), "show(", SceneJson.of(scene), ");" + Html.CLOSING)) {
      out.write(part.getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void write(Film film, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write(Html.opening(film.frame(0), library) + "film([");
    for (int index = 0; index < film.length(); index++) {
      text.write(SceneJson.of(film.frame(index)) + ",\n");
    }
    String[] captions =
        IntStream.range(0, film.length()).mapToObj(film::caption).toArray(String[]::new);
    text.write("], " + SceneJson.text(json -> json.writeArray(captions, 0, captions.length)));
    text.write(", " + film.rate() + ");" + Html.CLOSING);
    text.flush();
  }

  @Override
  public Optional<String> filmExtension() {
    return Optional.of("html");
  }

  @Override
  public Optional<Server> serve(Scene scene, int port) {
    return Optional.of(new LiveServer(scene, port));
  }
}
