package org.symplot.backend.web.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.scene.Scene;

/** The text of a page. */
final class Html {
  private static final String WEBJAR =
      "/META-INF/maven/org.webjars.npm/plotly.js-dist/pom.properties";

  static final String CLOSING = "\n</script>\n</body>\n</html>\n";

  private Html() {}

  /**
   * A page that draws a scene.
   *
   * @param library the address of Plotly.js, if it is not to be part of the page
   * @param start the statement that starts it
   */
  static String page(Scene scene, Optional<String> library, String start) {
    return opening(scene, library) + start + CLOSING;
  }

  /** Up to where the starting statement goes. */
  static String opening(Scene scene, Optional<String> library) {
    String title = scene.title().isEmpty() ? "Symplot" : scene.title().text();
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<link rel=\"icon\" href=\"data:,\">\n"
        + ("<title>" + Markup.escaped(title) + "</title>\n")
        + ("<style>\n" + resource("page.css") + "</style>\n")
        + library
            .map(
                address ->
                    "<script src=\"" + Markup.escaped(address).replace("\"", "&quot;") + "\">")
            .orElseGet(() -> "<script>\n" + plotly().replaceAll("(?i)<(/script|!--)", "\\\\x3c$1"))
        + "</script>\n</head>\n<body>\n<main></main>\n<script>\n"
        + Stream.of("traces.js", "panels.js", "page.js", "controls.js")
            .map(Html::resource)
            .collect(Collectors.joining());
  }

  static String plotly() {
    return resource("/META-INF/resources/webjars/plotly.js-dist/" + plotlyVersion() + "/plotly.js");
  }

  static String plotlyVersion() {
    return resource(WEBJAR).replaceFirst("(?s).*version=(\\S+).*", "$1");
  }

  private static String resource(String name) {
    // On the module path, a class sees only the resources of its own jar.
    try (InputStream in =
        name.startsWith("/")
            ? Html.class.getClassLoader().getResourceAsStream(name.substring(1))
            : Html.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            name + " is missing. Add the dependency org.webjars.npm:plotly.js-dist.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
