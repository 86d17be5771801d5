package org.symplot.symbolic.laplace.internal.forward;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Line;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** Writes a signal as smooth shapes that are switched on, or sampled by an impulse. */
final class Switches {
  static final int STEP = -1;

  private static final int MAX_PARTS = 1000;

  /** shape × a step, or × the derivative of an impulse of the given order, at the start. */
  record Part(Ratio start, int order, Term shape) {
    Part scaled(Term factor) {
      return new Part(start, order, Tidy.product(factor, shape));
    }
  }

  private final Sym variable;
  private final boolean discrete;
  private final Conditions conditions;
  private final Set<String> warnings = new LinkedHashSet<>();

  Switches(Sym variable, boolean discrete, Conditions conditions) {
    this.variable = variable;
    this.discrete = discrete;
    this.conditions = conditions;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<Part> of(Term term) {
    if (!(term instanceof Call call) || !Names.contains(term, this::switches)) {
      return always(term);
    }
    if (!(call.head() instanceof Fn fn)) {
      throw new UnknownTransform(term);
    }
    Term x = call.arg(0);
    Term last = call.arg(call.args().size() - 1);
    boolean two = call.args().size() == 2;
    return switch (fn) {
      case PLUS -> merged(call.args().stream().flatMap(arg -> of(arg).stream()).toList());
      case TIMES, AND -> product(call.args().stream().map(this::of).toList());
      case OR -> not(product(call.args().stream().map(arg -> not(of(arg))).toList()));
      case NOT -> not(of(x));
      case POWER -> product(Collections.nCopies(count(last, call), of(x)));
      case HEAVISIDE -> step(x, two ? last : Num.HALF);
      case LESS, LESS_EQUAL -> step(Terms.minus(last, x), fn == Fn.LESS ? Num.ZERO : Num.ONE);
      case GREATER, GREATER_EQUAL ->
          step(Terms.minus(x, last), fn == Fn.GREATER ? Num.ZERO : Num.ONE);
      case EQUAL, KRONECKER -> sample(two ? Terms.minus(x, last) : x);
      case NOT_EQUAL -> not(sample(Terms.minus(x, last)));
      case DIRAC -> impulse(call, two ? count(last, call) : 0);
      case SIGN -> of(Terms.minus(Fn.GREATER.of(x, Num.ZERO), Fn.LESS.of(x, Num.ZERO)));
      case ABS -> of(Terms.times(x, Fn.SIGN.of(x)));
      case MIN, MAX -> {
        Term rest = two ? last : Terms.call(fn, call.args().subList(1, call.args().size()));
        yield pieces(List.of(x, (fn == Fn.MIN ? Fn.LESS : Fn.GREATER).of(x, rest), rest));
      }
      case PIECEWISE -> pieces(call.args());
      default -> throw new UnknownTransform(term);
    };
  }

  private boolean switches(Term term) {
    return term instanceof Call call
        && call.head() instanceof Fn fn
        && (fn.isCondition()
            || Stream.of(
                    Fn.HEAVISIDE,
                    Fn.DIRAC,
                    Fn.KRONECKER,
                    Fn.SIGN,
                    Fn.ABS,
                    Fn.MIN,
                    Fn.MAX,
                    Fn.PIECEWISE)
                .anyMatch(term::is))
        && Parts.varies(term, variable);
  }

  private static int count(Term number, Call whole) {
    return Specials.whole(Ratio.of(number))
        .filter(n -> n >= 0 && n <= RootModel.MAX_ORDER)
        .orElseThrow(() -> new UnknownTransform(whole));
  }

  private static List<Part> always(Term shape) {
    return merged(List.of(new Part(Ratio.ZERO, STEP, shape)));
  }

  private static List<Part> not(List<Part> test) {
    return merged(
        Stream.concat(always(Num.ONE).stream(), test.stream().map(p -> p.scaled(Num.MINUS_ONE)))
            .toList());
  }

  private List<Part> pieces(List<Term> args) {
    List<Part> sum = new ArrayList<>();
    List<Part> open = always(Num.ONE);
    for (int k = 0; k + 1 < args.size(); k += 2) {
      List<Part> test = of(args.get(k + 1));
      sum.addAll(product(List.of(open, test, of(args.get(k)))));
      open = product(List.of(open, not(test)));
    }
    sum.addAll(product(List.of(open, of(args.get(args.size() - 1)))));
    return merged(sum);
  }

  private Line line(Term argument) {
    Line line =
        Line.of(argument, variable)
            .filter(l -> !l.slope().isZero())
            .orElseThrow(() -> new UnknownTransform(argument));
    if (discrete && line.root().number().isEmpty()) {
      throw new InputException(
          "The sample at which "
              + Parts.quote(argument)
              + " is zero must be a plain number. Give its parameters values.");
    }
    return line;
  }

  private boolean rises(Line line) {
    if (conditions.takePositive(line.slope())) {
      return true;
    }
    if (conditions.takePositive(line.slope().negate())) {
      return false;
    }
    throw new UnknownTransform(line.slope().toTerm());
  }

  /** Whether a time is after 0. One with parameters is taken to be, unless it plainly is not. */
  private boolean isLate(Ratio time) {
    if (time.isZero() || conditions.takePositive(time)) {
      return !time.isZero();
    }
    if (conditions.takePositive(time.negate())) {
      return false;
    }
    throw new UnknownTransform(time.toTerm());
  }

  /** 1 where the argument is positive. The value at its zero matters to a sequence only. */
  private List<Part> step(Term argument, Term edge) {
    Line line = line(argument);
    if (!rises(line)) {
      return not(step(Terms.negate(argument), Terms.minus(Num.ONE, edge)));
    }
    if (!discrete) {
      return List.of(new Part(isLate(line.root()) ? line.root() : Ratio.ZERO, STEP, Num.ONE));
    }
    BigFraction root = line.root().number().orElseThrow();
    BigInteger first =
        root.signum() <= 0
            ? BigInteger.ZERO
            : root.getNumerator()
                .add(root.getDenominator())
                .subtract(BigInteger.ONE)
                .divide(root.getDenominator());
    List<Part> parts =
        new ArrayList<>(List.of(new Part(Ratio.of(new BigFraction(first)), STEP, Num.ONE)));
    sample(argument).forEach(part -> parts.add(part.scaled(Terms.minus(edge, Num.ONE))));
    if (parts.size() > 1 && edge.equals(Num.HALF)) {
      warnings.add(
          "heaviside is 1/2 where its argument is 0, here at n = "
              + first
              + ". For a unit step sequence write (n >= "
              + first
              + "), or give heaviside the second argument 1.");
    }
    return merged(parts);
  }

  private List<Part> sample(Term argument) {
    Ratio root = line(argument).root();
    return discrete
            && root.number().map(Num::of).filter(n -> n.isInteger() && n.signum() >= 0).isPresent()
        ? List.of(new Part(root, 0, Num.ONE))
        : List.of();
  }

  private List<Part> impulse(Call dirac, int order) {
    if (discrete) {
      throw new InputException(
          "A sequence has no Dirac impulse. Write kronecker(n) for the unit pulse.");
    }
    Line line = line(dirac.arg(0));
    Ratio scale = line.slope().pow(-order - 1);
    Part part = new Part(line.root(), order, Tidy.term(rises(line) ? scale : scale.negate()));
    return line.root().isZero() || isLate(line.root()) ? List.of(part) : List.of();
  }

  private List<Part> product(List<List<Part>> factors) {
    List<Part> product = always(Num.ONE);
    for (List<Part> factor : factors) {
      product =
          merged(
              product.stream()
                  .flatMap(a -> factor.stream().flatMap(b -> times(a, b).stream()))
                  .toList());
    }
    return product;
  }

  private Optional<Part> times(Part a, Part b) {
    Ratio gap = b.start.minus(a.start);
    Part later = isLate(gap) ? b : a;
    Part impulse = a.order == STEP ? b : a;
    if (a.order != STEP && b.order != STEP && gap.isZero() && !discrete) {
      throw new InputException(
          "The product of two Dirac impulses at one time has no meaning. Remove one.");
    }
    Term shape = Terms.times(a.shape, b.shape);
    if (impulse.order == STEP || gap.isZero()) {
      return Optional.of(new Part(later.start, impulse.order, shape));
    }
    return later.order != STEP && (a.order == STEP || b.order == STEP)
        ? Optional.of(new Part(later.start, later.order, shape))
        : Optional.empty();
  }

  private static List<Part> merged(List<Part> parts) {
    Map<List<Term>, Part> alike = new LinkedHashMap<>();
    for (Part part : parts) {
      alike.merge(
          List.of(Tidy.expanded(part.start), Num.of(part.order)),
          part,
          (a, b) -> new Part(a.start, a.order, Terms.plus(a.shape, b.shape)));
    }
    if (alike.size() > MAX_PARTS) {
      throw new InputException(
          "The signal switches more than "
              + MAX_PARTS
              + " times, which is the limit. Work with its samples.");
    }
    return alike.values().stream().filter(part -> !part.shape.equals(Num.ZERO)).toList();
  }
}
