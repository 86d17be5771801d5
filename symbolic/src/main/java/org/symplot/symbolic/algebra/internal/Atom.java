package org.symplot.symbolic.algebra.internal;

import java.math.BigInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * The power base^unit, which the algebra does not look into. The unit is 1 for a name, and -s for
 * the delay exp(-s), of which exp(-0.7s) is the power 0.7.
 *
 * @param key a text by which atoms are ordered
 */
record Atom(Term base, Term unit, String key) implements Comparable<Atom> {
  /** Its square root is the imaginary unit. */
  static final Atom MINUS_ONE = of(Num.MINUS_ONE);

  static Atom of(Term base) {
    return of(base, Num.ONE);
  }

  static Atom of(Term base, Term unit) {
    return new Atom(base, unit, key(base) + " " + key(unit));
  }

  private static String key(Term term) {
    if (term instanceof Call call) {
      return call.args().stream()
          .map(Atom::key)
          .collect(Collectors.joining(",", "~" + call.head().text() + "(", ")"));
    }
    if (term instanceof Num number) {
      return "#" + number.numerator() + "/" + number.denominator();
    }
    return term instanceof Sym name ? name.name() : "$" + term;
  }

  boolean isExponential() {
    return !unit.equals(Num.ONE);
  }

  /** Whether this is a whole number, of which only roots are kept as atoms. */
  boolean isRadicand() {
    return base instanceof Num number && number.isInteger() && !isExponential();
  }

  BigInteger radicand() {
    return ((Num) base).numerator();
  }

  boolean is(Sym variable) {
    return base.equals(variable) && !isExponential();
  }

  boolean dependsOn(Sym variable) {
    return Names.free(base).contains(variable.name()) || Names.free(unit).contains(variable.name());
  }

  @Override
  public int compareTo(Atom other) {
    return key.compareTo(other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom atom && key.equals(atom.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
