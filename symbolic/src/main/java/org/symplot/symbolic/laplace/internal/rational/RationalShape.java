package org.symplot.symbolic.laplace.internal.rational;

import java.math.MathContext;
import java.util.Set;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** Refuses a term that no values of its parameters can make a rational function. */
public final class RationalShape {
  private final Sym variable;

  private RationalShape(Sym variable) {
    this.variable = variable;
  }

  public static void require(Term term, Sym variable) {
    RationalShape shape = new RationalShape(variable);
    if (shape.advance(term) > 0) {
      throw new InputException(
          "The system is not causal: a factor such as exp(T*s) with T > 0 answers before its input"
              + " arrives. Check the sign of the exponent.");
    }
    shape.visit(term);
  }

  static InputException notRational(Term part) {
    return new InputException(
        "The system is not a ratio of polynomials in s, because of "
            + quote(part)
            + ". Delays and fractional powers are not supported; use a rational approximation,"
            + " such as (1 - T*s/2)/(1 + T*s/2) for exp(-T*s).");
  }

  static String quote(Term term) {
    return Spelling.shorten(TextPrinter.text(term));
  }

  private void visit(Term term) {
    if (!(term instanceof Call call) || !varies(call)) {
      return;
    }
    if (call.is(Fn.PLUS) || call.is(Fn.TIMES)) {
      call.args().forEach(this::visit);
    } else if (call.bindsIndex() || (call.is(Fn.POWER) && mayBeWhole(call.arg(1)))) {
      visit(call.arg(0));
    } else {
      throw notRational(call);
    }
  }

  private boolean mayBeWhole(Term exponent) {
    return exponent instanceof Num number ? number.isInteger() : !varies(exponent);
  }

  /** The T of the factor exp(T s) that dominates for large s, or NaN where it is not known. */
  private double advance(Term term) {
    if (!(term instanceof Call call) || !varies(call)) {
      return 0;
    }
    if (call.is(Fn.PLUS)) {
      return call.args().stream().mapToDouble(this::advance).max().orElseThrow();
    }
    if (call.is(Fn.TIMES)) {
      return call.args().stream().mapToDouble(this::advance).sum();
    }
    if (call.is(Fn.POWER) && call.arg(1) instanceof Num exponent) {
      return exponent.toDouble() * advance(call.arg(0));
    }
    if (call.is(Fn.EXP) && Names.free(call).equals(Set.of(variable.name()))) {
      visit(call.arg(0));
      RationalFunction exponent = RationalReader.read(call.arg(0), variable);
      if (exponent.numeratorDegree() == 1 && exponent.denominatorDegree() == 0) {
        return BigComplex.toDouble(exponent.gain().toDecimal(MathContext.DECIMAL64));
      }
    }
    return Double.NaN;
  }

  private boolean varies(Term term) {
    return Names.free(term).contains(variable.name());
  }
}
