package org.symplot.symbolic.laplace.internal.rational;

import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Term;

/** Words the refusal of a term that is not a rational function. */
final class RationalShape {
  private RationalShape() {}

  static InputException notRational(Term part) {
    return new InputException(
        "The function is not a ratio of polynomials, because of "
            + quote(part)
            + ". Use a rational approximation of that part.");
  }

  static String quote(Term term) {
    return Spelling.shorten(TextPrinter.text(term));
  }
}
