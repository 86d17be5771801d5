package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * A {@link Walk} along a ratio of quasi-polynomials, which finds the crossings and peaks within
 * each step by root finding on the logarithm and its slope.
 */
final class Sweep {
  /** A logarithm this near a level cannot be told from it. */
  private static final double NOISE = 1e-13;

  /** The logarithm of −L and its slope. */
  private record Node(double frequency, Complex log, Complex slope) {
    static Node of(double frequency, Quasi.Jet above, Quasi.Jet below) {
      Complex log = above.log().subtract(below.log());
      double angle = Math.IEEEremainder(log.getImaginary() + Math.PI, 2 * Math.PI);
      return new Node(
          frequency,
          Complex.ofCartesian(log.getReal(), angle),
          above.slope().subtract(below.slope()));
    }

    Point toPoint() {
      return new Point(frequency, Math.exp(log.getReal()), log.getImaginary());
    }
  }

  private final Quasi numerator;
  private final Quasi denominator;
  private final Walk walk;
  private final Node start;
  private Node before;
  private Node after;

  /** The last node that was clearly off the level, since the last hop. */
  private @Nullable Node clear;

  /** Starts with the step from the point at frequency 0, if that is finite. */
  Sweep(Quasi numerator, Quasi denominator, Point origin, double lowest) {
    this.numerator = numerator;
    this.denominator = denominator;
    walk = new Walk(lowest, numerator, denominator);
    after = Node.of(lowest, walk.jet(0), walk.jet(1));
    Complex log = Complex.ofCartesian(Math.log(origin.magnitude()), origin.angleFromMinusOne());
    start = origin.isFinite() ? new Node(0, log, Complex.ZERO) : after;
    before = start;
  }

  private Node node(double frequency) {
    return frequency == 0
        ? start
        : Node.of(frequency, numerator.at(frequency), denominator.at(frequency));
  }

  double from() {
    return before.frequency;
  }

  double to() {
    return after.frequency;
  }

  void advance() {
    walk.advance();
    before = after;
    after = Node.of(walk.frequency(), walk.jet(0), walk.jet(1));
  }

  /** Where in this step the magnitude has a value. A sweep serves one level, step after step. */
  List<Point> magnitudeCrossings(double magnitude) {
    return crossings(Complex::getReal, Math.log(magnitude));
  }

  /** Where in this step the value is real and negative. */
  List<Point> phaseCrossings() {
    return crossings(Complex::getImaginary, 0);
  }

  private List<Point> crossings(ToDoubleFunction<Complex> part, double level) {
    ToDoubleFunction<Node> offset = node -> part.applyAsDouble(node.log) - level;
    // One step changes the logarithm by less than 1.
    if (walk.hopped() || Math.abs(offset.applyAsDouble(after)) > 1) {
      clear = null;
      return List.of();
    }
    List<Point> points = new ArrayList<>();
    Optional<Node> turn = turningPoint(part);
    List<Node> nodes = turn.map(t -> List.of(before, t, after)).orElse(List.of(before, after));
    for (Node node : nodes) {
      double value = offset.applyAsDouble(node);
      if (Math.abs(value) > NOISE) {
        if (clear != null && offset.applyAsDouble(clear) * value < 0) {
          double root =
              Brent.root(w -> offset.applyAsDouble(node(w)), clear.frequency, node.frequency);
          points.add(node(root).toPoint());
        }
        clear = node;
      } else if (clear != null && turn.equals(Optional.of(node))) {
        points.add(node.toPoint());
        clear = null;
      }
    }
    return points;
  }

  private Optional<Node> turningPoint(ToDoubleFunction<Complex> part) {
    double first = part.applyAsDouble(before.slope);
    if (first == 0 || Math.signum(first) == Math.signum(part.applyAsDouble(after.slope))) {
      return Optional.empty();
    }
    return Optional.of(node(Brent.root(w -> part.applyAsDouble(node(w).slope), from(), to())));
  }

  /** The higher of a point and the peak within this step. */
  Point higher(Point best) {
    Optional<Point> peak = Optional.empty();
    if (walk.hopped()) {
      peak = walk.passed(1).map(this::atPole);
    } else if (before.slope.getReal() > 0 && after.toPoint().magnitude() > best.magnitude() / 3) {
      peak = turningPoint(Complex::getReal).map(Node::toPoint);
    }
    return peak.filter(p -> p.magnitude() > best.magnitude() * (1 + NOISE)).orElse(best);
  }

  private Point atPole(Cluster pole) {
    int cancelled = numerator.orderAt(pole.centre(), pole.multiplicity());
    if (pole.side() == 0 && cancelled < pole.multiplicity()) {
      return Point.ofSize(pole.centre().imaginary(), Double.POSITIVE_INFINITY);
    }
    BigComplex s = new BigComplex(BigDecimal.ZERO, pole.centre().im());
    BigComplex above = numerator.expand(s, cancelled + 1, Quasi.PRECISE).coefficients[cancelled];
    BigComplex below = denominator.expand(s, cancelled + 1, Quasi.PRECISE).coefficients[cancelled];
    return Point.of(s.imaginary(), above.dividedBy(below, Quasi.PRECISE));
  }
}
