package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;
import org.symplot.symbolic.laplace.internal.exact.Signs;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.exact.Variables;
import org.symplot.symbolic.laplace.internal.table.FormulaValues;
import org.symplot.symbolic.laplace.internal.table.Table;

/** The function of t that has a given transform in s. Thread-safe. */
public final class InverseLaplace implements Solution {
  public static final String IMPULSES =
      "The result has Dirac impulses, which its values and a curve leave out. See the formula for"
          + " the whole result.";

  private static final int READ_BACK = 16;

  /** A formula that is right for t ≥ 0, and the delay after which it acts. */
  private record Piece(Delayed source, Term formula) {}

  private final Term transform;
  private final double horizon;
  private final Conditions conditions = new Conditions();
  private final RationalForms forms = new RationalForms(Form.TIME, S);
  private final Supplier<Term> writer;
  private final UnaryOperator<double[]> values;
  private final boolean impulsive;
  private final boolean endless;

  /** The time over which the formula is tried in doubles, or 0. */
  private final double span;

  private @Nullable Term formula;

  private InverseLaplace(Term transform, double horizon) {
    this.transform = transform;
    this.horizon = horizon;
    boolean plain = Seeds.parameters(transform, S).isEmpty() && !ComplexParts.isComplex(transform);
    if (plain && Parts.isRational(transform, S)) {
      ClosedForm closed = forms.closedForm(transform);
      writer = () -> forms.of(transform, closed);
      values = closed::at;
      impulsive = closed.impulses().degree() >= 0;
      endless = false;
      span = 3 / closed.rates().min().orElse(1);
      return;
    }
    boolean delayed = Delayed.occursIn(transform);
    Loop loop =
        delayed
            ? Loop.of(transform, conditions)
            : new Loop(List.of(new Delayed(Ratio.ZERO, Ratio.ONE)), List.of());
    endless = !loop.returns().isEmpty();
    if (endless && !Double.isFinite(horizon)) {
      throw new InputException(
          "A loop with a delay has endless echoes, so its closed form needs a horizon. Give the"
              + " last time that matters, as in t=0..10 (the argument horizon in Java).");
    }
    if (plain && delayed && loop.isRational()) {
      Echoes echoes = loop.echoes(horizon);
      writer = () -> sum(pieces(loop, true));
      values = new EchoSum(echoes)::at;
      impulsive = echoes.haveImpulses();
      span =
          endless
              ? horizon
              : 2 * loop.direct().stream().mapToDouble(d -> Signs.size(d.time())).max().orElse(0);
      return;
    }
    List<Piece> pieces = pieces(loop, delayed);
    writer = () -> sum(pieces);
    span = 0;
    values = plain ? times -> evaluate(pieces, times) : this::noValues;
    impulsive = pieces.stream().anyMatch(piece -> Impulses.occurIn(piece.formula));
  }

  /**
   * Inverts a transform.
   *
   * @param horizon the last time that matters to a loop with a delay; infinite if there is none
   * @throws InputException if it is not causal, or no closed form is known
   */
  public static InverseLaplace of(Term transform, double horizon) {
    if (Parts.varies(transform, T)) {
      throw Variables.taken(T, S);
    }
    Term term = Delayed.withExponentials(Names.withConstants(transform, List.of()));
    return TimeLimit.on("Finding the closed form", () -> new InverseLaplace(term, horizon));
  }

  private List<Piece> pieces(Loop loop, boolean delayed) {
    Loop.Unrolled unrolled = loop.unroll(horizon);
    List<Piece> pieces = new ArrayList<>();
    for (Delayed echo : unrolled.echoes()) {
      Term part = delayed ? echo.coefficient().toTerm() : transform;
      Term inverse =
          Parts.isRational(part, S) ? forms.of(part) : Table.invert(part, forms::of, conditions);
      conditions.excludePoles(inverse, T);
      if (Table.needsPositiveTime(inverse)) {
        conditions.add((echo.delay().isZero() ? Fn.GREATER : Fn.NOT_EQUAL).of(T, echo.time()));
      }
      pieces.add(new Piece(echo, inverse));
    }
    unrolled
        .next()
        .ifPresent(
            next ->
                conditions.add(
                    Fn.LESS.of(
                        T,
                        next.delay()
                            .number()
                            .<Term>map(x -> new Num(x, true))
                            .orElse(next.time()))));
    return pieces;
  }

  /** An impulse is shifted, and everything else is also switched on. */
  private static Term sum(List<Piece> pieces) {
    List<Term> terms = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.source.delay().isZero()) {
        terms.add(piece.formula);
        continue;
      }
      List<Term> delays = Terms.operands(Fn.PLUS, piece.source.time());
      Term since = Terms.plus(T, Terms.plus(delays.stream().map(Terms::negate).toList()));
      Term regular = Impulses.without(piece.formula);
      terms.add(Parts.substitute(Impulses.only(piece.formula), T, since));
      // Before the delay a root of the time would be imaginary, and its exponential overflow.
      Term elapsed = Table.needsPositiveTime(regular) ? Fn.ABS.of(since) : since;
      terms.add(Tidy.product(Parts.substitute(regular, T, elapsed), Fn.HEAVISIDE.of(since)));
    }
    return Terms.plus(terms);
  }

  private static double[] evaluate(List<Piece> pieces, double[] times) {
    double[] y = new double[times.length];
    for (Piece piece : pieces) {
      BigFraction arrival = piece.source.moment();
      int start = Times.firstFrom(times, Echoes.earliest(arrival));
      double[] since = Echoes.since(arrival, Arrays.copyOfRange(times, start, times.length));
      double[] part = FormulaValues.at(Impulses.without(piece.formula), since);
      for (int i = 0; i < part.length; i++) {
        y[start + i] += part[i];
      }
    }
    return y;
  }

  private double[] noValues(double[] times) {
    throw Refusals.noValues(transform, S);
  }

  /** The formula in t, for t ≥ 0. At a jump after a delay it gives the mean of both sides. */
  @Override
  public synchronized Term toTerm() {
    if (formula == null) {
      formula = TimeLimit.on("Finding the closed form", writer);
    }
    return formula;
  }

  @Override
  public synchronized List<Term> conditions() {
    // They are found along with the formula.
    formula = toTerm();
    return conditions.toList();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(impulsive ? List.of(IMPULSES) : List.of());
    if (span > 0) {
      double[] t = Times.scattered(0, span, READ_BACK);
      warnings.addAll(Readback.warnings(toTerm(), T, t, at(t)));
    }
    return List.copyOf(warnings);
  }

  /** The values without Dirac terms: zero before t = 0, and at a jump the limit from the right. */
  @Override
  public double[] at(double[] times) {
    return Times.inOrder(
        times,
        t -> {
          if (endless && t.length > 0 && t[t.length - 1] > horizon + 4 * Math.ulp(horizon)) {
            throw new InputException(
                "The time "
                    + t[t.length - 1]
                    + " is beyond the horizon "
                    + horizon
                    + ", up to which the echoes were summed. Give a later horizon.");
          }
          return endless
              ? TimeLimit.on("Summing the echoes", () -> values.apply(t))
              : values.apply(t);
        });
  }
}
