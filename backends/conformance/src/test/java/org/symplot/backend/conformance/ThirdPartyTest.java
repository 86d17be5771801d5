package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.backend.Backend;

class ThirdPartyTest {
  @TempDir Path folder;

  private List<String> failures(UnaryOperator<String> edit) throws Exception {
    String source =
        Files.readString(Path.of("../../docs/writing-a-back-end.md")).split("```(java)?")[1];
    Path file = Files.writeString(folder.resolve("SketchBackend.java"), edit.apply(source));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Backend sketch = (Backend) loader.loadClass("SketchBackend").getConstructor().newInstance();
      figure(line("x")).backend(sketch).save(folder.resolve("line.bmp"));
      return Conformance.failures(sketch, "bmp");
    }
  }

  @Test
  void theManualsBackEndConforms() throws Exception {
    assertThat(failures(source -> source)).isEmpty();
    assertThat(folder.resolve("line.bmp")).isNotEmptyFile();
  }

  @Test
  void oneThatIgnoresGapsDoesNot() throws Exception {
    assertThat(failures(source -> source.replace("penDown = false; // a gap", "")))
        .anyMatch(failure -> failure.startsWith("a line with a gap"));
  }
}
