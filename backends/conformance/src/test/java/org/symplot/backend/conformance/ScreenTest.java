package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.surface;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.symplot.mark.Colour;

/** Runs tests that need a display in a JVM of their own, under Xvfb. */
class ScreenTest {
  /** Runs the named classes, and exits with 1 if a test fails or none is found. */
  public static void main(String[] classes) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    summary.printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), 8);
    System.exit(
        summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0 ? 0 : 1);
  }

  /** What the tests print. */
  private static String run(Map<String, String> environment, Class<?>... tests) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.require("xvfb-run", "xvfb").toString(),
                "-a",
                "-s",
                "-screen 0 1400x1000x24",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ScreenTest.class.getName()));
    Stream.of(tests).map(Class::getName).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    if (status != 0
        && output.contains("OpenGL 3.3 is not available")
        && !environment.containsKey("MESA_GL_VERSION_OVERRIDE")) {
      Tools.lacking("Xvfb has no OpenGL. Debian has it in libgl1-mesa-dri and libgl1.");
    }
    assertThat(status).as(output).isZero();
    return output;
  }

  @Test
  void openGlDrawsWhatTheSoftwareRendererDoes() throws Exception {
    assertThat(run(Map.of(Picture.BACK_END, "jogl"), OpenGlCheck.class, DepthTest.class)).isEmpty();
  }

  @Test
  void windowsFollowTheMouse() throws Exception {
    assertThat(run(Map.of(), WindowCheck.class)).isEmpty();
  }

  @Test
  void withoutAUsableContextAWindowSaysSoInOneLine() throws Exception {
    assertThat(run(Map.of("MESA_GL_VERSION_OVERRIDE", "2.1"), FallbackCheck.class).lines())
        .singleElement()
        .asString()
        .endsWith("The software renderer draws instead.");
  }

  /** Run by the test above. */
  static class FallbackCheck {
    @Test
    void theWindowStillShowsTheSurface() throws Exception {
      try (Desk desk = new Desk(figure(surface("x y").colour(new Colour(Picture.RED))).show())) {
        desk.await(() -> Picture.isRed(desk.middlePixel()));
        assertThat(desk.display().warnings()).hasSize(1);
      }
    }
  }
}
