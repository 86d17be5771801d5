package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.line;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.figure.Figure;

class MeshFilesTest {
  private static final Figure BALL = figure(implicitSurface("x^2 + y^2 + z^2 = 25").samples(60));
  private static final double VOLUME = 4 * Math.PI * 125 / 3;

  /** Positive if the triangle faces away from the origin. */
  private static double volume(double[] a, double[] b, double[] c) {
    return IntStream.range(0, 3)
            .mapToDouble(
                k -> a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]))
            .sum()
        / 6;
  }

  @Test
  void anStlFileEnclosesTheSolid() {
    ByteBuffer file = ByteBuffer.wrap(BALL.toBytes("stl")).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(file.limit()).isEqualTo(84 + 50 * file.getInt(80));
    IntFunction<double[]> at =
        i -> new double[] {file.getFloat(i), file.getFloat(i + 4), file.getFloat(i + 8)};
    double sum = 0;
    for (int i = 96; i < file.limit(); i += 50) {
      sum += volume(at.apply(i), at.apply(i + 12), at.apply(i + 24));
    }
    assertThat(sum).isCloseTo(VOLUME, withinPercentage(1));
  }

  @Test
  void anObjFileNumbersTheVerticesOfSeveralSolidsThrough() {
    Figure two =
        BALL.add(implicitSurface("x^2 + y^2 + z^2 = 100/4^(2/3)").samples(60).label("a\nv 0 0 0"));
    List<double[]> vertices = new ArrayList<>();
    double sum = 0;
    for (String line : new String(two.toBytes("obj"), StandardCharsets.UTF_8).lines().toList()) {
      if (!line.startsWith("o ")) {
        double[] n = Stream.of(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
        if (line.startsWith("v ")) {
          vertices.add(n);
        } else {
          sum +=
              volume(
                  vertices.get((int) n[0] - 1),
                  vertices.get((int) n[1] - 1),
                  vertices.get((int) n[2] - 1));
        }
      }
    }
    assertThat(sum).isCloseTo(3 * VOLUME, withinPercentage(1));
  }

  @Test
  void aPlyFileEnclosesTheSolid() {
    byte[] bytes = BALL.toBytes("ply");
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int start = text.indexOf("end_header\n") + 11;
    int count =
        Integer.parseInt(
            text.substring(0, start).replaceFirst("(?s).*element vertex (\\d+).*", "$1"));
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    IntFunction<double[]> at =
        i ->
            IntStream.range(0, 3)
                .mapToDouble(k -> file.getDouble(start + 27 * file.getInt(i) + 8 * k))
                .toArray();
    double sum = 0;
    for (int i = start + 27 * count + 1; i < bytes.length; i += 13) {
      sum += volume(at.apply(i), at.apply(i + 4), at.apply(i + 8));
    }
    assertThat(sum).isCloseTo(VOLUME, withinPercentage(1));
  }

  @Test
  void aFigureWithoutASurfaceIsRefused(@TempDir Path folder) {
    assertThatThrownBy(() -> figure(line("x")).save(folder.resolve("a.stl")))
        .hasMessageContaining("no surface");
    assertThat(folder).isEmptyDirectory();
  }
}
