package org.symplot.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.symbolic.Expr;

/** Numbers as a report shows them: six digits on the screen, and all of them in JSON. */
final class Numbers {
  private static final MathContext SHOWN = new MathContext(6);

  private Numbers() {}

  static String text(double value) {
    return Expr.number(
            Double.isFinite(value) ? new BigDecimal(value).round(SHOWN).doubleValue() : value)
        .toString();
  }

  static String text(Complex value) {
    return text(value, value.getImaginary() < 0 ? " - " : " + ");
  }

  /** A conjugate pair stands once, and so does a repeated root. */
  static String roots(List<Complex> roots) {
    List<String> parts = new ArrayList<>();
    for (Complex root : roots.stream().distinct().toList()) {
      int count = Collections.frequency(roots, root);
      boolean paired =
          root.getImaginary() != 0 && Collections.frequency(roots, root.conj()) == count;
      if (!paired || root.getImaginary() > 0) {
        parts.add(
            (paired ? text(root, " ± ") : text(root))
                + (count > 1 ? " (" + count + " times)" : ""));
      }
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }

  static Json pair(Complex value) {
    return Json.array(List.of(value.getReal(), value.getImaginary()), Json::of);
  }

  /** A real number as itself, and any other as a pair. */
  static Json json(Complex value) {
    return value.getImaginary() == 0 || !value.isFinite()
        ? Json.of(value.isFinite() ? value.getReal() : Double.NaN)
        : pair(value);
  }

  private static String text(Complex value, String sign) {
    String real = text(value.getReal());
    return value.getImaginary() == 0
        ? real
        : real + sign + text(Math.abs(value.getImaginary())) + "j";
  }
}
