package org.symplot.symbolic.laplace.internal.rational;

import java.util.HashMap;
import java.util.Map;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Loops;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** Reads a term, whose only name is the variable, as a rational function. */
public final class RationalReader {
  private final Sym variable;
  private final Map<Term, RationalFunction> known = new HashMap<>();

  private RationalReader(Sym variable) {
    this.variable = variable;
  }

  /**
   * The function in lowest terms.
   *
   * @throws InputException if it is not rational, not real or too large
   */
  public static RationalFunction read(Term term, Sym variable) {
    RationalFunction function = new RationalReader(variable).function(term);
    RootModel.requireOrder(Math.max(function.numeratorDegree(), function.denominatorDegree()));
    return function;
  }

  private RationalFunction function(Term term) {
    RationalFunction function = known.get(term);
    if (function == null) {
      function = convert(term);
      known.put(term, function);
    }
    return function;
  }

  private RationalFunction convert(Term term) {
    if (term.equals(variable)) {
      return RationalFunction.VARIABLE;
    }
    if (term instanceof Num number) {
      return RationalFunction.of(Scalar.of(number.value()));
    }
    if (term == Const.PI) {
      return RationalFunction.of(Scalar.pi());
    }
    if (term instanceof Call call) {
      if (call.is(Fn.PLUS)) {
        return RationalFunction.sum(call.args().stream().map(this::function).toList());
      }
      if (call.is(Fn.TIMES)) {
        return call.args().stream()
            .map(this::function)
            .reduce(RationalFunction::times)
            .orElseThrow();
      }
      if (call.is(Fn.POWER) && !varies(call.arg(1)) && !isComplex(call)) {
        return power(call);
      }
      if (call.bindsIndex() && varies(call)) {
        return function(Loops.unrolled(call).orElseThrow(RationalReader::unwritable));
      }
    }
    return constant(term);
  }

  private RationalFunction power(Call call) {
    if (function(call.arg(1)).gain() instanceof Scalar.Exact exact && exact.isRational()) {
      Num exponent = Num.of(exact.ratio());
      Num twice = Num.of(exact.ratio().multiply(2));
      if (varies(call) && exponent.isInteger()) {
        if (!exponent.isSmallInteger()) {
          RootModel.requireOrder((long) Math.abs(exponent.toDouble()));
        }
        return function(call.arg(0)).pow(exponent.numerator().intValueExact());
      }
      if (!varies(call)
          && twice.isInteger()
          && Math.abs(exponent.toDouble()) <= 2 * RootModel.MAX_ORDER) {
        RationalFunction base = function(call.arg(0));
        if (exponent.isInteger()) {
          return base.pow(exponent.numerator().intValueExact());
        }
        if (base.gain().signum() >= 0) {
          return RationalFunction.of(base.gain().sqrt()).pow(twice.numerator().intValueExact());
        }
      }
    }
    return constant(call);
  }

  private RationalFunction constant(Term term) {
    if (varies(term)) {
      throw RationalShape.notRational(term);
    }
    return RationalFunction.of(Constants.value(term));
  }

  private static InputException unwritable() {
    return new InputException(
        "A sum or product in a system needs whole limits, ascending and fewer than "
            + Loops.MAX_TERMS
            + " apart. Change its limits or write it out.");
  }

  /** A power of a complex constant may be real, as i^2 is. */
  private boolean isComplex(Term term) {
    return !varies(term) && Names.contains(term, part -> part == Const.I);
  }

  private boolean varies(Term term) {
    return Names.free(term).contains(variable.name());
  }
}
