package org.symplot.symbolic.response.internal;

import java.util.List;
import java.util.function.Supplier;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * One path of a system and what drives it. A response is a sum of these.
 *
 * @param shape refuses while a parameter has no value
 */
public record Drive(Term system, Supplier<Shape> shape, Excitation input) {
  /** The drive whose response is the real or the imaginary part of this one's. */
  public Drive part(boolean imaginary, Sym variable) {
    Term term = Names.withConstants(system, List.of());
    Term minusI = Terms.negate(Const.I);
    Term mirror = conjugate(term);
    Term part =
        imaginary
            ? Terms.times(Num.HALF, minusI, Terms.minus(term, mirror))
            : Terms.times(Num.HALF, Terms.plus(term, mirror));
    if (!List.of(variable.name()).containsAll(Names.variables(term))) {
      return new Drive(part, shape, input);
    }
    Shape exact =
        shape.get() instanceof Shape.ComplexRational complex
            ? new Shape.Rational(imaginary ? complex.imaginary() : complex.real())
            : Shape.of(part, variable);
    return new Drive(exact.toTerm(variable), () -> exact, input);
  }

  private static Term conjugate(Term term) {
    if (term instanceof Call call) {
      return call.map(Drive::conjugate);
    }
    return term == Const.I ? Terms.negate(term) : term;
  }

  /** Refuses a system whose output would come before its input. */
  public void requireCausal(TimeBase base) {
    Shape found = shape.get();
    if (base.isDiscrete() && found instanceof Shape.ComplexRational complex) {
      DiscreteResponses.requireCausal(complex.real());
      DiscreteResponses.requireCausal(complex.imaginary());
    } else if (base.isDiscrete() && found instanceof Shape.Rational rational) {
      DiscreteResponses.requireCausal(rational.function());
    }
  }

  void requireReal() {
    Shape found = shape.get();
    if (found instanceof Shape.ComplexRational
        || (found instanceof Shape.Irrational other && !Compiled.isReal(other.term()))) {
      throw new InputException(
          "The system has complex coefficients, so its response is complex. Take the response's"
              + " realPart() or imaginaryPart(); on the command line, give --part re or --part im.");
    }
  }
}
