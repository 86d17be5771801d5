package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Coefficients;

/** The square roots of one calculation, none of which lies in the field of those before it. */
public final class Tower implements Coefficients<Surd> {
  /** Each root doubles the work of a product and of a search for a square. */
  private static final int MAX_ROOTS = 8;

  private final List<Surd.Radical> roots = new ArrayList<>();
  private int levels;

  /** The value of a term, in which square roots are principal. */
  public Surd read(Term term) {
    if (term == Const.I) {
      return principal(Surd.of(-1), term);
    }
    if (term instanceof Call call) {
      if (call.is(Fn.PLUS) || call.is(Fn.TIMES)) {
        return call.args().stream()
            .map(this::read)
            .reduce(call.is(Fn.PLUS) ? Surd::plus : Surd::times)
            .orElseThrow();
      }
      if (call.is(Fn.POWER) && Terms.times(call.arg(1), Num.of(2)) instanceof Num twice) {
        int count = twice.isSmallInteger() ? twice.numerator().intValue() : Integer.MAX_VALUE;
        if (Math.abs(count) <= 4 * RootModel.MAX_ORDER) {
          Surd base = read(call.arg(0));
          return count % 2 == 0
              ? base.pow(count / 2)
              : principal(base, Terms.sqrt(Tidy.fractions(call.arg(0)))).pow(count);
        }
      }
    }
    return Surd.of(Ratio.of(term));
  }

  /** Where the sign of a root would depend on parameters, it stays a symbol of its own. */
  private Surd principal(Surd square, Term written) {
    for (Surd.Radical root : roots) {
      if (root.written().equals(written)) {
        return root.value();
      }
    }
    Term value = square.toTerm();
    if (Names.free(value).isEmpty() && Signs.of(value) > 0) {
      return adjoin(square);
    }
    if (written != Const.I && Names.free(value).isEmpty() && Signs.of(value) < 0) {
      return adjoin(square.negate()).times(read(Const.I));
    }
    return inField(square).isPresent() || roots.size() == MAX_ROOTS
        ? Surd.of(Ratio.of(written))
        : keep(radical(square, written));
  }

  /** A square root, of either sign if that depends on parameters, which later numbers may hold. */
  Surd adjoin(Surd square) {
    int before = levels;
    Surd root = root(square);
    if (root instanceof Surd.Sum sum && sum.level() > before) {
      keep(sum.root());
    }
    return root;
  }

  private Surd keep(Surd.Radical root) {
    if (roots.size() == MAX_ROOTS) {
      throw new NoExactForm();
    }
    roots.add(root);
    return root.value();
  }

  Surd.Radical radical(Surd square, Term written) {
    return new Surd.Radical(++levels, square, written);
  }

  /** A square root for one use. It is positive, unless that depends on parameters. */
  @Override
  public Surd root(Surd square) {
    Surd root = inField(square).or(() -> sine(square)).orElseGet(() -> newRoot(square));
    return Signs.of(root.toTerm()) < 0 ? root.negate() : root;
  }

  /** The root of 1 − cos(x)² is written sin(x). */
  private Optional<Surd> sine(Surd square) {
    for (Call cosine : Parts.calls(square.toTerm(), Fn.COS)) {
      Surd rest = Surd.ONE.minus(Surd.of(Ratio.of(cosine)).pow(2));
      Optional<Surd> scale = inField(square.dividedBy(rest));
      if (scale.isPresent()) {
        return Optional.of(radical(rest, Fn.SIN.of(cosine.arg(0))).value().times(scale.get()));
      }
    }
    return Optional.empty();
  }

  private Surd newRoot(Surd square) {
    Surd outside = Surd.of(Square.of(square.content()).outside());
    Surd inside = square.dividedBy(outside.pow(2));
    Term radicand =
        inside instanceof Surd.Plain plain ? Tidy.expanded(plain.ratio()) : inside.toTerm();
    Term written = radicand.equals(Num.MINUS_ONE) ? Const.I : Terms.sqrt(radicand);
    return radical(inside, written).value().times(outside);
  }

  /** A square root that the roots so far can express, if there is one. */
  Optional<Surd> inField(Surd square) {
    return inField(square, roots.size());
  }

  /** (x + y √d)² is a + b √d if 2x² is a ± √(a² − b² d), and 2xy is b. */
  private Optional<Surd> inField(Surd square, int count) {
    if (square.isZero()) {
      return Optional.of(square);
    }
    if (count == 0) {
      return square instanceof Surd.Plain plain
          ? Square.of(plain.ratio()).exact().map(Surd::of)
          : Optional.empty();
    }
    Surd.Radical top = roots.get(count - 1);
    Surd a = square.without(top);
    Surd b = square.with(top);
    if (b.isZero()) {
      return inField(a, count - 1)
          .or(() -> inField(a.dividedBy(top.square()), count - 1).map(top.value()::times));
    }
    return inField(a.pow(2).minus(b.pow(2).times(top.square())), count - 1)
        .flatMap(
            norm ->
                inField(a.plus(norm).half(), count - 1)
                    .or(() -> inField(a.minus(norm).half(), count - 1)))
        .map(x -> Surd.of(top, x, b.half().dividedBy(x)));
  }

  @Override
  public Surd of(long value) {
    return Surd.of(value);
  }

  @Override
  public Surd plus(Surd a, Surd b) {
    return a.plus(b);
  }

  @Override
  public Surd times(Surd a, Surd b) {
    return a.times(b);
  }

  @Override
  public Surd divide(Surd a, Surd b) {
    return a.dividedBy(b);
  }

  @Override
  public Surd negate(Surd a) {
    return a.negate();
  }

  @Override
  public boolean isZero(Surd a) {
    return a.isZero();
  }

  @Override
  public Term write(Surd a) {
    return a.toTerm();
  }

  @Override
  public Term angle(Surd x, Surd y, Surd radius) {
    return Angles.of(x, y, radius);
  }
}
