package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.Discretization;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * Responses of seeded systems. Every timed call builds its model from arrays or text, so nothing is
 * kept from one call to the next. The peer reads the same models and inputs from files.
 */
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 7, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LtiBenchmark extends RowBenchmark {
  private static final double STEP = 0.01;

  private final Random random = new Random(1);
  private Supplier<double[][]> job;
  private double[][] values;
  private Expr closedForm;

  @Setup
  public void prepare() throws IOException {
    String[] fields = Suite.fields(table, row);
    String method = fields[0];
    int order = Integer.parseInt(fields[1]);
    int count = scale * Integer.parseInt(fields[2]);
    double[] t = IntStream.range(0, count).mapToDouble(k -> k * STEP).toArray();
    double[] w = Arrays.stream(t).map(x -> Math.pow(10, 4 * x / t[count - 1] - 2)).toArray();
    double[][] u = {random.doubles(count, -1, 1).toArray()};
    Suite.save(file("inputs"), t, w, u[0]);
    job =
        switch (method) {
          case "step" -> {
            Supplier<ZeroPoleGain> model = roots(order);
            yield () -> new double[][] {model.get().step(t)};
          }
          case "lsim", "dlsim" -> {
            Supplier<StateSpace> model = matrices(order, method.equals("dlsim"));
            yield () -> model.get().simulate(t, u).outputs();
          }
          case "matrices" -> sweep(matrices(order, false), w);
          case "roots" -> sweep(roots(order), w);
          case "closed" ->
              () -> {
                closedForm = TransferFunction.parse(fields[4]).stepResponse();
                return new double[0][];
              };
          default -> throw new IllegalArgumentException("There is no method " + method + ".");
        };
  }

  private static Supplier<double[][]> sweep(Supplier<? extends LinearModel> model, double[] w) {
    return () -> {
      ComplexArray response = model.get().frequencyResponse(w).values(0, 0);
      return new double[][] {response.re(), response.im()};
    };
  }

  private Supplier<ZeroPoleGain> roots(int order) throws IOException {
    List<Complex> zeros = pairs(order / 2 - 1);
    List<Complex> poles = pairs(order / 2);
    List<Complex> all = new ArrayList<>(zeros);
    all.addAll(poles);
    Suite.save(
        file("model"),
        all.stream().mapToDouble(Complex::getReal).toArray(),
        all.stream().mapToDouble(Complex::getImaginary).toArray());
    return () -> ZeroPoleGain.of(zeros, poles, 1);
  }

  private List<Complex> pairs(int count) {
    List<Complex> roots = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Complex root =
          Complex.ofPolar(Math.pow(10, random.nextDouble(-0.5, 0.5)), random.nextDouble(1.7, 3));
      roots.addAll(List.of(root, root.conj()));
    }
    return roots;
  }

  /** Dense, and stable because the eigenvalues of the random part lie near the unit disc. */
  private Supplier<StateSpace> matrices(int order, boolean discrete) throws IOException {
    double[][] dense = gaussian(order, order, 1 / Math.sqrt(order));
    IntStream.range(0, order).forEach(k -> dense[k][k] -= 1.5);
    StateSpace g =
        StateSpace.of(dense, gaussian(order, 1, 1), gaussian(1, order, 1), new double[1][1]);
    StateSpace model = discrete ? g.discretize(STEP, Discretization.ZERO_ORDER_HOLD) : g;
    double[][] a = model.a();
    double[][] b = model.b();
    double[][] c = model.c();
    double[][] d = model.d();
    TimeBase timeBase = model.timeBase();
    Suite.save(
        file("model"),
        List.of(a, b, c, d).stream().flatMap(Arrays::stream).toArray(double[][]::new));
    return () -> StateSpace.of(a, b, c, d, timeBase);
  }

  private double[][] gaussian(int rows, int columns, double size) {
    double[][] m = new double[rows][columns];
    for (double[] entries : m) {
      Arrays.setAll(entries, k -> size * random.nextGaussian());
    }
    return m;
  }

  @Benchmark
  public double[][] respond() {
    values = job.get();
    return values;
  }

  /** Keeps what the last timed call computed. A closed form is kept as its values at t = 0 to 9. */
  @TearDown
  public void save() throws IOException {
    if (values.length == 0) {
      double[] t = IntStream.range(0, 10).asDoubleStream().toArray();
      values = new double[][] {closedForm.lambdify("t").apply(t)};
    }
    Suite.save(file("values"), values);
  }

  private Path file(String kind) {
    return Path.of(folder, row + "." + kind);
  }
}
