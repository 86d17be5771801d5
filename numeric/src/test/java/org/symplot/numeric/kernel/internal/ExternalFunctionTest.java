package org.symplot.numeric.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;

/** Counting the calls of an external function also shows what is shared and hoisted. */
class ExternalFunctionTest {
  private static final double[] AXIS = Formulas.evenlySpaced(-149.5, 149.5, 300);

  private final Formulas f = new Formulas("x", "y", "a");
  private final Graph graph = f.graph;
  private final Node y = graph.input(1);
  private final Node a = graph.input(2);
  private final AtomicInteger calls = new AtomicInteger();

  /** Twice its last argument. */
  private final ExternalFunction twice =
      (re, im, count, outRe, outIm) -> {
        calls.addAndGet(count);
        for (int k = 0; k < count; k++) {
          outRe[k] = 2 * re[re.length - 1][k];
          outIm[k] = 2 * im[re.length - 1][k];
        }
      };

  @Test
  void itIsCalledOnceForEachPointEvenWhereTheValueIsNotReal() {
    Node root = f.of(Op.SQRT, graph.external(twice, f.x));
    Node doubled = graph.external(twice, f.x);
    double[][] values = f.compile(root, doubled).real(Points.columns(AXIS, AXIS, AXIS));
    assertThat(values[0]).startsWith(Double.NaN).endsWith(Math.sqrt(299));
    assertThat(values[1]).startsWith(-299, -297);
    assertThat(calls).hasValue(300);
  }

  @Test
  void onAGridItIsCalledOncePerRowColumnOrCall() {
    Node ofRow = graph.external(twice, f.of(Op.MUL, f.x, graph.external(twice, a)));
    Kernel kernel = f.compile(f.of(Op.ADD, ofRow, graph.external(twice, y)));
    double[] values = kernel.real(Points.grid(AXIS, AXIS, new double[] {10}))[0];
    assertThat(values[7 * 300 + 11]).isEqualTo(40 * AXIS[7] + 2 * AXIS[11]);
    assertThat(calls).hasValue(300 + 300 + 1);
  }

  @Test
  void itIsCalledOutsideALoopThatDoesNotChangeIt() {
    Node sum = graph.sum(f.number(1), f.number(10), k -> f.of(Op.MUL, k, graph.external(twice, y)));
    assertThat(f.compile(sum).apply(AXIS, AXIS, AXIS)).endsWith(55 * 299);
    assertThat(calls).hasValue(300);
  }

  @Test
  void itIsCalledOnceInAllOnConstants() {
    Kernel kernel = f.compile(f.of(Op.MUL, f.x, graph.external(twice, f.number(3))));
    assertThat(new double[] {kernel.at(1, 0, 0), kernel.at(2, 0, 0)}).containsExactly(6, 12);
    assertThat(calls).hasValue(1);
  }

  @Test
  void aFallbackIsConsultedOnlyWhereFiniteArgumentsHaveNoNativeValue() {
    Kernel kernel = f.compile(graph.apply(Op.MOD, twice, f.x, y));
    double[] x = {7, 7, Double.NaN, Double.POSITIVE_INFINITY};
    double[] divisors = {4, 0, 0, 1};
    assertThat(kernel.apply(x, divisors, x)).isEqualTo(new double[] {3, 0, Double.NaN, Double.NaN});
    assertThat(calls).hasValue(1);
  }

  @Test
  void aFallbackIsHoistedToo() {
    Node byFallback = graph.apply(Op.MOD, twice, y, f.number(0));
    Kernel kernel = f.compile(f.of(Op.ADD, f.x, byFallback));
    assertThat(kernel.real(Points.grid(AXIS, AXIS, new double[1]))[0]).endsWith(149.5);
    assertThat(calls).hasValue(300);
  }

  @Test
  void itsRefusalReachesTheCallerFromAnyThread() {
    InputException refusal = new InputException("No.");
    ExternalFunction refusing =
        (re, im, count, outRe, outIm) -> {
          if (re[0][count - 1] > 100) {
            throw refusal;
          }
        };
    Kernel kernel = Route.THREADED.force(f.compile(graph.external(refusing, f.x)));
    for (int attempt = 0; attempt < 50; attempt++) {
      assertThatThrownBy(() -> kernel.apply(AXIS, AXIS, AXIS)).isSameAs(refusal);
    }
  }
}
