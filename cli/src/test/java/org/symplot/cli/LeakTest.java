package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.point;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.symplot.scene.Scene;
import org.symplot.symbolic.Expr;

/** What a JVM holds after a warm-up is compared with what it holds after many more rounds. */
class LeakTest {
  private static Process expressions;
  private static Process moves;

  /** Prints how the heap, the metaspace, the classes and the threads have grown. */
  static final class Rounds {
    private static final double[] FEW = IntStream.range(0, 20).asDoubleStream().toArray();
    private static final double[] MANY = IntStream.range(0, 100_000).asDoubleStream().toArray();
    private static Scene plain;
    private static Scene response;

    private Rounds() {}

    public static void main(String[] args) throws InterruptedException {
      int count = Integer.parseInt(args[1]);
      IntConsumer round = args[0].equals("expressions") ? Rounds::useExpression : Rounds::move;
      IntStream.range(count, count + count / 10).forEach(round);
      long[] before = holdings();
      IntStream.range(0, count).forEach(round);
      long[] after = holdings();
      IntStream.range(0, after.length).forEach(k -> System.out.println(after[k] - before[k]));
    }

    /** Each has its own numbers and its own name for a parameter. */
    private static void useExpression(int k) {
      String name = "p_" + k;
      String function = List.of("sin", "exp", "atan", "sqrt", "cosh").get(k % 5);
      Expr f = Expr.parse(function + "(x/" + (k + 2) + ")*" + name + " + x^" + (2 + k % 7));
      Expr bound = f.derivative("x").with(name, k);
      bound.lambdify("x").apply(k % 50 == 1 ? MANY : FEW);
      f.toSymja();
      if (k % 51 == 0) {
        f.simplify();
        Expr.parse("zeta(" + k + ".5)").evaluate();
        figure(line(f, range("x", 0, 1)).samples(9)).with(name, 1).size(200, 150).toBytes("png");
      }
    }

    /**
     * Each move starts from the scene of the one before, as in a window. Curves cost more, and move
     * less often.
     */
    private static void move(int k) {
      if (plain == null) {
        plain = figure(point(at("a", "sin(a)"))).slider("a", 1, 0, 2).title("a = {a}").scene();
        response =
            figure(step("1/(s + a)"), line("a t", range("t", 0, 5))).slider("a", 1, 0, 2).scene();
      }
      Map<String, String> state = Map.of("a", String.valueOf(0.5 + k * 1e-6));
      plain = plain.moved(state);
      response = k % 200 == 0 ? response.moved(state) : response;
    }

    private static long[] holdings() throws InterruptedException {
      // What only a cleaner holds goes in the collection after the cleaner has run.
      for (int pass = 0; pass < 3; pass++) {
        System.gc();
        Thread.sleep(50);
      }
      System.gc();
      return new long[] {
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed())
            .sum(),
        ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
        ManagementFactory.getThreadMXBean().getThreadCount()
      };
    }
  }

  @BeforeAll
  static void startBothSideBySide() throws IOException {
    String options = "-Xmx256m -XX:ActiveProcessorCount=2 -XX:MarkSweepDeadRatio=0";
    expressions =
        Fork.start(Fork.command(options, Rounds.class, "expressions 10000"), Path.of("."));
    moves = Fork.start(Fork.command(options, Rounds.class, "moves 100000"), Path.of("."));
  }

  @AfterAll
  static void endAnyThatWasNotAwaited() {
    expressions.destroy();
    moves.destroy();
  }

  private static void assertNothingIsLeftBy(Process rounds)
      throws IOException, InterruptedException {
    List<Long> growth = Fork.output(rounds, 0).lines().map(Long::valueOf).toList();
    assertThat(growth.get(0)).as("bytes of heap").isLessThan(400_000);
    assertThat(growth.get(1)).as("bytes of metaspace").isLessThan(1_000_000);
    assertThat(growth.get(2)).as("classes").isLessThan(100);
    assertThat(growth.get(3)).as("threads").isLessThan(4);
  }

  @Test
  void tenThousandDifferentExpressionsLeaveNothingBehind()
      throws IOException, InterruptedException {
    assertNothingIsLeftBy(expressions);
  }

  @Test
  void aHundredThousandMovesOfASliderLeaveNothingBehind() throws IOException, InterruptedException {
    assertNothingIsLeftBy(moves);
  }
}
