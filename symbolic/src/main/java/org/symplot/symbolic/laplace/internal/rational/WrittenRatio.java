package org.symplot.symbolic.laplace.internal.rational;

import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** A term with parameters over one denominator. Only factors that are written alike cancel. */
public record WrittenRatio(List<Term> above, List<Term> below) {
  public static WrittenRatio of(Term term) {
    if (term instanceof Call call) {
      if (call.is(Fn.PLUS)) {
        return sum(call.args().stream().map(WrittenRatio::of).toList());
      }
      if (call.is(Fn.TIMES)) {
        return call.args().stream().map(WrittenRatio::of).reduce(WrittenRatio::times).orElseThrow();
      }
      if (call.is(Fn.POWER) && call.arg(1) instanceof Num exponent && exponent.isInteger()) {
        WrittenRatio base = of(call.arg(0));
        return exponent.signum() < 0
            ? new WrittenRatio(/* above= */ base.below, /* below= */ base.above)
                .pow(exponent.negate())
            : base.pow(exponent);
      }
    }
    return new WrittenRatio(List.of(term), List.of());
  }

  public Term numerator() {
    return Terms.times(above);
  }

  public Term denominator() {
    return Terms.times(below);
  }

  private static WrittenRatio sum(List<WrittenRatio> terms) {
    List<Term> common = new ArrayList<>();
    terms.forEach(term -> common.addAll(without(term.below, common)));
    List<Term> parts =
        terms.stream()
            .map(term -> Terms.times(joined(term.above, without(common, term.below))))
            .toList();
    return new WrittenRatio(List.of(Terms.plus(parts)), common);
  }

  private WrittenRatio times(WrittenRatio other) {
    List<Term> top = joined(above, other.above);
    List<Term> bottom = joined(below, other.below);
    return new WrittenRatio(without(top, bottom), without(bottom, top));
  }

  private WrittenRatio pow(Num exponent) {
    return new WrittenRatio(
        above.stream().map(factor -> Terms.power(factor, exponent)).toList(),
        below.stream().map(factor -> Terms.power(factor, exponent)).toList());
  }

  private static List<Term> joined(List<Term> first, List<Term> second) {
    List<Term> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private static List<Term> without(List<Term> factors, List<Term> removed) {
    List<Term> rest = new ArrayList<>(factors);
    removed.forEach(rest::remove);
    return rest;
  }
}
