package org.symplot.numeric.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;

/** Holds enclosures of random formulas on random boxes to the kernel's values. */
class RandomIntervalTest {

  private static final double[] NUMBERS = {-2, -1, -0.5, 0.3, 0.5, 1, 2, 3};
  private static final double[] ORDERS = {-3, -2.5, -1, -0.3, 0, 0.5, 1, 2, 4.2, 7, 25};
  private static final double[] DEGREES = {0, 1, 2, 3, 6, 13, 40, -1, -4};

  /** A node with its text, for the report of a failure. */
  private record Term(Node node, String text) {}

  private final Random random = new Random(4);
  private Formulas f = new Formulas("x", "y");

  @ParameterizedTest
  @EnumSource
  void everyOperationIsEnclosedForRealAndComplexArguments(Op op) {
    List<String> faults = new ArrayList<>();
    for (int trial = 0; trial < 16; trial++) {
      faults.addAll(faults(outer(simple(op, trial), trial), 12));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void soAreNestedFormulas() {
    List<String> faults = new ArrayList<>();
    for (int trial = 0; trial < 240; trial++) {
      f = new Formulas("x", "y");
      faults.addAll(faults(nested(3, List.of(x(), y())), 6));
    }
    assertThat(faults).isEmpty();
  }

  /** A thousandth of the box must give a hundredth of the width, at a random point. */
  @ParameterizedTest
  @EnumSource
  void enclosuresShrinkWithTheBox(Op op) {
    int values = 0;
    List<String> blunt = new ArrayList<>();
    for (int trial = 0; trial < 60; trial++) {
      Term inner = simple(op, trial);
      Term term = outer(inner, trial);
      Kernel kernel = f(term);
      double[] point = {random.nextDouble(-3, 3), random.nextDouble(-3, 3)};
      double size = 1 + f(of(Op.ABS, inner)).at(point);
      boolean real = f(of(Op.IM, term)).at(point) == 0;
      if (real && Double.isFinite(size)) {
        IntervalEvaluator evaluator = Intervals.of(kernel).evaluator();
        double wide = width(evaluator, point, 1e-4);
        double narrow = width(evaluator, point, 1e-7);
        Enclosure y = evaluator.output(0);
        boolean proven =
            y.isDefined()
                && y.isContinuous()
                && y.slopeHigh(0) - y.slopeLow(0) < 1e-2 * (size + Math.abs(y.slopeLow(0)));
        values++;
        if (!proven || narrow > wide / 100 + 1e-9 * size) {
          blunt.add(term.text() + " at " + Arrays.toString(point));
        }
      }
    }
    assertThat(values).isGreaterThan(2);
    assertThat(blunt).isEmpty();
  }

  private static double width(IntervalEvaluator evaluator, double[] point, double radius) {
    evaluator.boundWithSlopes(
        new double[] {point[0] - radius, point[1] - radius},
        new double[] {point[0] + radius, point[1] + radius});
    return evaluator.output(0).high() - evaluator.output(0).low();
  }

  private Kernel f(Term term) {
    return f.compile(term.node());
  }

  private List<String> faults(Term term, int boxes) {
    BoxCheck check = new BoxCheck(f(term), random);
    double[] low = new double[2];
    double[] high = new double[2];
    for (int box = 0; box < boxes; box++) {
      // An input that stays as it was lets the evaluator skip steps.
      for (int k = box == 0 ? 0 : random.nextInt(2); k < 2; k++) {
        double width =
            random.nextInt(6) == 0
                ? 0
                : Math.scalb(8.0, -random.nextInt(random.nextBoolean() ? 6 : 20));
        double anchor =
            random.nextInt(3) == 0
                ? random.nextInt(-2, 3)
                : random.nextGaussian() * (random.nextInt(5) == 0 ? 10 : 2);
        low[k] = anchor - width * random.nextInt(3) / 2;
        high[k] = low[k] + width;
      }
      List<String> faults = check.faults(low, high);
      if (!faults.isEmpty()) {
        return List.of(term.text() + ": " + faults.get(0) + "\n");
      }
    }
    return List.of();
  }

  /** The operation on x or on x + iy. */
  private Term simple(Op op, int trial) {
    f = new Formulas("x", "y");
    Term z =
        trial % 2 == 0 || op.needsRealArguments() || op == Op.YNM
            ? x()
            : of(Op.ADD, x(), imaginary(y()));
    return applied(op, z, () -> random.nextBoolean() ? y() : pick(NUMBERS));
  }

  /** One of the three functions that make a number real, or one that does not. */
  private Term outer(Term term, int trial) {
    return of(List.of(Op.RE, Op.IM, Op.ABS, Op.CONJ).get(trial / 2 % 4), term);
  }

  private Term nested(int depth, List<Term> leaves) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return random.nextInt(4) == 0 ? pick(NUMBERS) : leaves.get(random.nextInt(leaves.size()));
    }
    Supplier<Term> inner = () -> nested(depth - 1, leaves);
    Term first = inner.get();
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 ->
          of(List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV).get(random.nextInt(4)), first, inner.get());
      case 4 -> of(List.of(Op.RE, Op.IM, Op.ABS).get(random.nextInt(3)), first);
      case 5 -> of(Op.ADD, first, imaginary(inner.get()));
      case 6 -> {
        int exponent = random.nextInt(-3, 6);
        yield new Term(f.graph.power(first.node(), exponent), "(" + first.text() + ")^" + exponent);
      }
      case 7 -> loop(depth, leaves);
      default -> applied(Op.values()[random.nextInt(Op.values().length)], first, inner);
    };
  }

  private Term loop(int depth, List<Term> leaves) {
    Term from = number(random.nextInt(-2, 2));
    Term to =
        random.nextBoolean() ? number(2) : of(Op.FLOOR, leaves.get(random.nextInt(leaves.size())));
    boolean product = random.nextInt(3) == 0;
    StringBuilder text = new StringBuilder(product ? "product(" : "sum(");
    UnaryOperator<Node> body =
        index -> {
          List<Term> inside = new ArrayList<>(leaves);
          inside.add(new Term(index, "k" + depth));
          Term term = nested(depth - 1, inside);
          text.append(term.text());
          return term.node();
        };
    Node loop =
        product
            ? f.graph.product(from.node(), to.node(), body)
            : f.graph.sum(from.node(), to.node(), body);
    return new Term(loop, text + ", k" + depth + ", " + from.text() + ", " + to.text() + ")");
  }

  private Term applied(Op op, Term z, Supplier<Term> other) {
    Term degree = number(Math.abs(DEGREES[random.nextInt(DEGREES.length)]));
    return switch (op) {
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K -> of(op, pick(ORDERS), z);
      case CHEBYSHEV_T, CHEBYSHEV_U -> of(op, pick(DEGREES), z);
      case HERMITE -> of(op, degree, z);
      case LEGENDRE -> of(op, pick(DEGREES), number(random.nextInt(-2, 4)), z);
      case LAGUERRE, GEGENBAUER -> of(op, degree, pick(ORDERS), z);
      case JACOBI -> of(op, degree, pick(ORDERS), pick(ORDERS), z);
      case YNM -> of(op, degree, number(random.nextInt(-3, 4)), z, other.get());
      case SELECT -> of(op, of(Op.LESS, other.get(), z), z, other.get());
      default ->
          op.arity() == 1
              ? of(op, z)
              : random.nextBoolean() ? of(op, z, other.get()) : of(op, other.get(), z);
    };
  }

  private Term of(Op op, Term... args) {
    Node node = f.of(op, Arrays.stream(args).map(Term::node).toArray(Node[]::new));
    return new Term(
        node, op + "(" + String.join(", ", Arrays.stream(args).map(Term::text).toList()) + ")");
  }

  private Term imaginary(Term term) {
    return of(Op.MUL, new Term(f.i, "i"), term);
  }

  private Term pick(double[] values) {
    return number(values[random.nextInt(values.length)]);
  }

  private Term number(double value) {
    return new Term(f.number(value), Double.toString(value));
  }

  private Term x() {
    return new Term(f.x, "x");
  }

  private Term y() {
    return new Term(f.graph.input(1), "y");
  }
}
