package org.symplot.symbolic.internal.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Head;

/** How the names of variables and functions are typeset. */
final class LatexNames {
  private static final String LETTERS = "αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau"
                  + " upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi"
                  + " Psi Omega")
              .split(" ", -1));
  private static final Pattern SUBSCRIPTED = Pattern.compile("([^_]+?)(?:_(.+)|([0-9]+))");

  private LatexNames() {}

  /** Greek names become letters; what follows an underscore, or final digits, a subscript. */
  static String variable(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    Matcher parts = SUBSCRIPTED.matcher(plain);
    if (!parts.matches()) {
      return word(plain);
    }
    return word(parts.group(1)) + "_{" + word(parts.group(parts.group(2) == null ? 3 : 2)) + "}";
  }

  static String function(Head head) {
    String upright = "\\operatorname{" + head.text() + "}";
    if (!(head instanceof Fn fn)) {
      return upright;
    }
    return switch (fn) {
      case SIN, COS, TAN, COT, SEC, CSC, SINH, COSH, TANH, COTH, ARG, MIN, MAX -> "\\" + fn.text();
      case ASIN, ACOS, ATAN -> "\\arc" + fn.text().substring(1);
      case LOG -> "\\ln";
      case LOG10 -> "\\log_{10}";
      case LOG2 -> "\\log_{2}";
      case RE -> "\\operatorname{Re}";
      case IM -> "\\operatorname{Im}";
      case GAMMA -> "\\Gamma";
      case HEAVISIDE -> "\\theta";
      case BESSEL_J -> "J";
      case BESSEL_Y, YNM -> "Y";
      case BESSEL_I -> "I";
      case BESSEL_K -> "K";
      case CHEBYSHEV_T -> "T";
      case CHEBYSHEV_U -> "U";
      case HERMITE -> "H";
      case LEGENDRE, JACOBI -> "P";
      case LAGUERRE -> "L";
      case GEGENBAUER -> "C";
      default -> upright;
    };
  }

  private static String word(String word) {
    if (GREEK.contains(word)) {
      return "\\" + word;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      int letter = LETTERS.indexOf(c);
      text.append(letter >= 0 ? "\\" + GREEK.get(letter) + " " : c == '_' ? "\\_" : c);
    }
    String typeset = text.toString().strip();
    return word.length() == 1 || word.matches("[0-9]+") ? typeset : "\\mathit{" + typeset + "}";
  }
}
