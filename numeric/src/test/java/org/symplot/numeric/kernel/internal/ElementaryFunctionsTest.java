package org.symplot.numeric.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.symplot.numeric.kernel.Kernel;

/** Holds the elementary functions to Apfloat, to the JDK at the edges, and to their vector form. */
class ElementaryFunctionsTest {
  /** The figures in the manual are from {@code -Dpoints=3000}. */
  private static final int POINTS = Integer.getInteger("points", 100);

  private static final int DIGITS = 60;

  private static final double[] EDGES =
      DoubleStream.of(0, 4.9e-324, 1e-310, 1e-300, 1e-17, 0.5, 1, 2, 3, 40, 709.5, 710.2, 745, 750)
          .flatMap(x -> DoubleStream.of(x, 1 / x, 1e8 * x, Double.MAX_VALUE, Double.NaN))
          .flatMap(x -> DoubleStream.of(x, -x))
          .distinct()
          .toArray();

  /** A function with its domain and its allowed error in units in the last place. */
  private record Subject(
      Op op,
      double low,
      double high,
      double ulps,
      BinaryOperator<Apfloat> exact,
      DoubleBinaryOperator jdk) {
    @Override
    public String toString() {
      return op.name();
    }
  }

  static Stream<Subject> functions() {
    Apfloat one = precise(1);
    return Stream.of(
        new Subject(Op.EXP, -700, 700, 0.8, (x, y) -> ApfloatMath.exp(x), (x, y) -> Math.exp(x)),
        new Subject(
            Op.EXPM1,
            -45,
            700,
            1,
            (x, y) -> ApfloatMath.exp(x).subtract(one),
            (x, y) -> Math.expm1(x)),
        new Subject(Op.SINH, -700, 700, 2, (x, y) -> ApfloatMath.sinh(x), (x, y) -> Math.sinh(x)),
        new Subject(Op.COSH, -700, 700, 1.5, (x, y) -> ApfloatMath.cosh(x), (x, y) -> Math.cosh(x)),
        new Subject(Op.TANH, -25, 25, 2, (x, y) -> ApfloatMath.tanh(x), (x, y) -> Math.tanh(x)),
        new Subject(Op.LOG, 0, 1e9, 0.6, (x, y) -> ApfloatMath.log(x), (x, y) -> Math.log(x)),
        new Subject(
            Op.LOG1P, -1, 1e9, 1, (x, y) -> ApfloatMath.log(x.add(one)), (x, y) -> Math.log1p(x)),
        new Subject(
            Op.LOG10,
            0,
            1e9,
            0.6,
            (x, y) -> ApfloatMath.log(x, precise(10)),
            (x, y) -> Math.log10(x)),
        new Subject(Op.POW, 0, 140, 1, ApfloatMath::pow, ElementaryFunctionsTest::realPower),
        new Subject(Op.CBRT, -1e9, 1e9, 0.8, (x, y) -> ApfloatMath.cbrt(x), (x, y) -> Math.cbrt(x)),
        new Subject(Op.SIN, -2e7, 2e7, 0.8, (x, y) -> ApfloatMath.sin(x), (x, y) -> Math.sin(x)),
        new Subject(Op.COS, -2e7, 2e7, 0.8, (x, y) -> ApfloatMath.cos(x), (x, y) -> Math.cos(x)),
        new Subject(Op.TAN, -2e7, 2e7, 1, (x, y) -> ApfloatMath.tan(x), (x, y) -> Math.tan(x)),
        new Subject(
            Op.SINC,
            -2e7,
            2e7,
            2,
            (x, y) -> ApfloatMath.sin(x).divide(x),
            (x, y) -> x == 0 ? 1 : Double.isInfinite(x) ? 0 : Math.sin(x) / x),
        new Subject(Op.ASIN, -1, 1, 0.8, (x, y) -> ApfloatMath.asin(x), (x, y) -> Math.asin(x)),
        new Subject(Op.ACOS, -1, 1, 0.8, (x, y) -> ApfloatMath.acos(x), (x, y) -> Math.acos(x)),
        new Subject(Op.ATAN, -1e9, 1e9, 0.8, (x, y) -> ApfloatMath.atan(x), (x, y) -> Math.atan(x)),
        new Subject(
            Op.ATAN2, -1e9, 1e9, 0.8, ApfloatMath::atan2, (x, y) -> Math.atan2(x + 0.0, y + 0.0)),
        new Subject(
            Op.ERF,
            -6.5,
            6.5,
            1.5,
            (x, y) -> erf(x),
            (x, y) -> org.apache.commons.numbers.gamma.Erf.value(x)));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theErrorStaysWithinItsBound(Subject f) {
    double[] x = arguments(f, 1, POINTS);
    double[] y = arguments(f, 2, POINTS);
    double worst = 0;
    for (int k = 0; k < x.length; k++) {
      Apfloat exact = f.exact.apply(precise(x[k]), precise(y[k]));
      double error = exact.subtract(precise(value(f.op, x[k], y[k]))).doubleValue();
      worst = Math.max(worst, Math.abs(error) / Math.ulp(exact.doubleValue()));
    }
    if (POINTS > 1000) {
      System.out.println(f + " " + worst);
    }
    assertThat(worst).isLessThan(f.ulps);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void zerosInfinitiesAndExtremesAreAsInTheJdk(Subject f) {
    for (double x : EDGES) {
      for (double y : f.op.arity() == 2 ? EDGES : new double[1]) {
        double expected = f.jdk.applyAsDouble(x, y);
        double actual = value(f.op, x, y);
        if (Double.isFinite(expected) && expected != 0) {
          assertThat(Math.abs(actual - expected))
              .as("%s at %s, %s", f, x, y)
              .isLessThanOrEqualTo(2 * Math.ulp(expected));
        } else {
          assertThat(String.valueOf(actual)).as("%s at %s, %s", f, x, y).isEqualTo("" + expected);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void vectorLoopsGiveTheBitsOfPlainOnes(Subject f) {
    double[] x =
        DoubleStream.concat(Arrays.stream(EDGES), Arrays.stream(arguments(f, 3, 3000))).toArray();
    double[] y =
        DoubleStream.concat(Arrays.stream(arguments(f, 4, 3000)), Arrays.stream(EDGES)).toArray();
    Formulas g = new Formulas("x", "y");
    Node other = g.graph.input(1);
    Node call = f.op.arity() == 1 ? g.of(f.op, g.x) : g.of(f.op, g.x, other);
    for (Node output : List.of(call, g.of(Op.SUB, g.of(Op.DIV, call, g.number(3)), other))) {
      Kernel kernel = g.compile(output);
      assertThat(Route.VECTOR.force(kernel).apply(x, y))
          .isEqualTo(Route.SCALAR.force(kernel).apply(x, y));
    }
  }

  @Test
  void aRepeatedJobKeepsItsBitsWhileTheLoopsAreCompiled() {
    Formulas f = new Formulas("x");
    Kernel kernel = f.compile(f.of(Op.MUL, f.of(Op.SIN, f.x), f.of(Op.ATAN, f.x)));
    double[] x = Formulas.evenlySpaced(-30, 30, 100_001);
    double[] first = Route.SCALAR.force(kernel).apply(x);
    for (int round = 0; round < 1000; round++) {
      assertThat(Arrays.mismatch(kernel.apply(x), first)).isEqualTo(-1);
    }
  }

  @Test
  void resultsThatAreDoublesAreExact() {
    for (int k = 0; k <= 22; k++) {
      double power = Double.parseDouble("1e" + k);
      assertThat(value(Op.LOG10, power, 0)).isEqualTo(k);
      assertThat(value(Op.POW, 10, k)).isEqualTo(power);
    }
    for (int k = 1; k < 1000; k++) {
      assertThat(value(Op.CBRT, -k * k * k, 0)).isEqualTo(-k);
      assertThat(value(Op.POW, k * k, 1.5)).isEqualTo(k * k * k);
      assertThat(value(Op.POW, 2, -k)).isEqualTo(Math.scalb(1.0, -k));
    }
  }

  @Test
  void sinesKeepTheirDigitsBesideTheirZeros() {
    for (int k = 1; k < 10_000_000; k += 1 + k / 1000) {
      double x = k * (Math.PI / 2);
      double expected = k % 2 == 0 ? StrictMath.sin(x) : StrictMath.cos(x);
      assertThat(Math.abs(value(k % 2 == 0 ? Op.SIN : Op.COS, x, 0) - expected))
          .isLessThanOrEqualTo(Math.ulp(expected));
    }
  }

  /** A third from the whole domain, a third from -3 to 3, and a third of every size up to 1. */
  private static double[] arguments(Subject f, long seed, int count) {
    Random random = new Random(seed);
    double[] x = new double[count];
    for (int k = 0; k < count; k++) {
      double reach =
          k % 3 == 0 ? Double.MAX_VALUE : k % 3 == 1 ? 3 : Math.exp(-20 * random.nextDouble());
      x[k] = random.nextDouble(Math.max(f.low, -reach), Math.min(f.high, reach));
    }
    return x;
  }

  /** The Maclaurin series, whose cancellation the spare digits absorb. */
  private static Apfloat erf(Apfloat x) {
    Apfloat sum = x;
    Apfloat power = x;
    for (int k = 1; k < 200; k++) {
      power = power.multiply(x).multiply(x).divide(precise(-k));
      sum = sum.add(power.divide(precise(2 * k + 1)));
    }
    return sum.multiply(precise(2)).divide(ApfloatMath.sqrt(ApfloatMath.pi(DIGITS)));
  }

  private static double realPower(double x, double y) {
    boolean real = x >= 0 || (x < 0 && (y % 1 == 0 || Math.pow(-x, y) == 0));
    return real ? Math.pow(x, y) : Double.NaN;
  }

  private static double value(Op op, double x, double y) {
    return RealFunctions.apply(op, x, y, 0, 0);
  }

  private static Apfloat precise(double x) {
    return new Apfloat(new BigDecimal(x), DIGITS);
  }
}
