package org.symplot.numeric.kernel.internal;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;

class LoopTest {
  private final Formulas f = new Formulas("x");
  private final Graph graph = f.graph;
  private final Node one = f.number(1);

  @Test
  void boundsMayDifferFromPointToPoint() {
    double[] n = {4, 0, -2, 100, 2.5, NaN, 1, Double.POSITIVE_INFINITY};
    check(graph.sum(one, f.x, k -> k), n, 10, 0, 0, 5050, NaN, NaN, 1, NaN);
    check(graph.product(f.x, f.number(5), k -> k), new double[] {1, 4, 6, 0.5}, 120, 20, 1, NaN);
  }

  @Test
  void innerBoundsMayDependOnOuterIndices() {
    Node tetrahedral = graph.sum(one, f.x, j -> graph.sum(one, j, k -> k));
    check(tetrahedral, new double[] {1, 2, 3, 10}, 1, 4, 10, 220);
  }

  @Test
  void aLoopCanBeReusedInsideAnother() {
    Node triangular = graph.sum(one, f.x, k -> k);
    Node square = graph.sum(one, f.x, k -> f.of(Op.MUL, k, triangular));
    check(square, new double[] {3, 4}, 36, 100);
  }

  @Test
  void termsMayBeComplex() {
    Node product = graph.product(one, f.x, k -> f.of(Op.ADD, k, f.i));
    ComplexArray value = f.compile(product).complex(Points.columns(new double[] {0, 2, 3})).get(0);
    assertThat(value.re()).containsExactly(1, 1, 0);
    assertThat(value.im()).containsExactly(0, 3, 10);
    Node roots = graph.product(one, f.x, k -> f.of(Op.SQRT, f.number(-4)));
    check(roots, new double[] {1, 2, 4}, NaN, -4, 16);
  }

  @Test
  void tooManyTermsAreRefusedWithTheLimit() {
    assertThatThrownBy(() -> graph.sum(one, f.number(1e12), k -> k))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1000000");
    Kernel nested = f.compile(graph.sum(one, f.x, j -> graph.sum(j, f.x, k -> k)));
    assertThatThrownBy(() -> nested.at(2000)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> nested.apply(new double[] {3, 2000}))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aLongJobEndsWhenItsThreadIsInterrupted() throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    Node started = graph.external((re, im, count, outRe, outIm) -> running.countDown(), f.x);
    Node sum = graph.sum(one, f.number(1e6), k -> f.of(Op.SIN, f.of(Op.ADD, k, started)));
    Kernel kernel = f.compile(sum);
    FutureTask<double[]> hours = new FutureTask<>(() -> kernel.apply(new double[1_000_000]));
    Thread thread = new Thread(hours);
    thread.start();
    running.await();
    thread.interrupt();
    assertThatThrownBy(() -> hours.get(1, TimeUnit.MINUTES))
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(CancellationException.class);
  }

  private void check(Node output, double[] points, double... expected) {
    for (Route route : Route.values()) {
      Kernel kernel = route.force(f.compile(output));
      assertThat(kernel.apply(points)).as("%s", route).isEqualTo(expected);
      assertThat(Arrays.stream(points).map(kernel::at).toArray()).isEqualTo(expected);
    }
  }
}
