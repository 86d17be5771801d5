package org.symplot.numeric.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;

class ShapeTest {
  private final Formulas f = new Formulas("x", "y", "z");
  private final Node y = f.graph.input(1);
  private final Node z = f.graph.input(2);

  /** x^2 + y |sqrt(z - 2)|^2, y and 7; the first needs the second pass where z is below 2. */
  private final Kernel kernel =
      f.compile(
          f.of(
              Op.ADD,
              f.graph.power(f.x, 2),
              f.of(Op.MUL, y, f.of(Op.ROUND, squaredModulusOfRoot(f.of(Op.SUB, z, f.number(2)))))),
          y,
          f.number(7));

  @ParameterizedTest
  @CsvSource({"1,1,1", "3,5,7", "2,1,1500", "700,3,1", "1,130,129", "40,40,2", "5,0,5"})
  void theLastAxisOfAGridVariesFastest(int nx, int ny, int nz) {
    double[][] expected = new double[3][nx * ny * nz];
    for (int p = 0; p < nx * ny * nz; p++) {
      int i = p / (ny * nz);
      int j = p / nz % ny;
      expected[0][p] = i * i + j * Math.abs(p % nz - 2);
      expected[1][p] = j;
      expected[2][p] = 7;
    }
    for (Route route : Route.values()) {
      assertThat(route.force(kernel).real(Points.grid(upTo(nx), upTo(ny), upTo(nz))))
          .isDeepEqualTo(expected);
    }
  }

  @Test
  void aColumnOfOneValueIsAParameter() {
    assertThat(kernel.apply(new double[] {3}, upTo(3), new double[] {0}))
        .containsExactly(9, 11, 13);
    assertThat(kernel.apply(new double[] {3}, upTo(0), new double[] {0})).isEmpty();
  }

  @Test
  void threadsCanShareOneKernel() {
    assertThat(IntStream.range(0, 64).parallel().mapToDouble(this::lastOfALargeJob).toArray())
        .isEqualTo(IntStream.range(0, 64).mapToDouble(k -> k * k + 299 * 297).toArray());
  }

  @Test
  void aVeryLongFormulaDoesNotOverflowTheStack() {
    Node sum = f.x;
    for (int k = 1; k <= 20_000; k++) {
      sum = f.of(Op.ADD, sum, f.of(Op.MUL, y, f.number(k)));
    }
    assertThat(f.compile(sum).apply(upTo(2), upTo(2), upTo(2))).containsExactly(0, 200_010_001);
  }

  @Test
  void wrongShapesAreRefused() {
    double[] three = upTo(3);
    Points points = Points.columns(three, three, three);
    assertThatThrownBy(() -> Points.columns(three, upTo(4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 and 4");
    assertThatThrownBy(() -> kernel.at(1, 2)).hasMessageContaining("[x, y, z]");
    assertThatThrownBy(() -> kernel.complex(Points.grid(three))).hasMessageContaining("[x, y, z]");
    assertThatThrownBy(() -> kernel.real(points, new double[3][4]))
        .hasMessageContaining("double[3][3]");
    assertThatThrownBy(() -> kernel.real(points, new double[][] {upTo(3), upTo(3), three}))
        .hasMessageContaining("its own array");
  }

  @Test
  void absurdSizesAreRefusedBeforeAllocation() {
    double[] axis = new double[1 << 16];
    assertThatThrownBy(() -> Points.grid(axis, axis, axis, axis))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("500000000");
    Node[] outputs = IntStream.range(0, 10_000).mapToObj(f::number).toArray(Node[]::new);
    assertThatThrownBy(() -> f.compile(outputs).real(Points.grid(axis, upTo(7000), upTo(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-Xmx");
  }

  private double lastOfALargeJob(int x) {
    return kernel.real(Points.grid(new double[] {x}, upTo(300), upTo(300)))[0][300 * 300 - 1];
  }

  private Node squaredModulusOfRoot(Node argument) {
    return f.graph.power(f.of(Op.ABS, f.of(Op.SQRT, argument)), 2);
  }

  private static double[] upTo(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }
}
