package org.symplot.symbolic.internal.syntax;

/**
 * A word of a formula.
 *
 * @param text its plain spelling: {@code **} and {@code .^} are both {@code ^}
 * @param start where it starts in the source
 * @param end where it ends in the source, exclusive
 */
record Token(Kind kind, String text, int start, int end) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    /** A raised whole number, as in s⁻¹. */
    SUPERSCRIPT,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }
}
