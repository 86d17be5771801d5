package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * An exact rational function of atoms: names, delays, roots, and calls that it does not look into.
 * Immutable. Work on it belongs under a deadline.
 *
 * <p>It is a fraction times a monomial times powers of pairwise coprime multinomials. So it is in
 * lowest terms, and only sums multiply anything out. Powers of one base combine, as in i*i and
 * exp(-s)*exp(-2s), but factors are sought with rational coefficients only. The names e, i and j
 * are names like any other, until {@link Names#withConstants} has replaced them. To compare two
 * ratios, ask whether their difference {@link #isZero}.
 */
public final class Ratio {
  public static final Ratio ZERO = of(0);
  public static final Ratio ONE = of(1);

  private static final int MAX_BITS = (int) (Num.MAX_DIGITS / Math.log10(2));
  private static final int MAX_EXPANDED_POWER = 1000;

  /** A factor, whose exponent is negative in a denominator. */
  public record Power(Ratio base, int exponent) {}

  private final BigFraction number;
  private final Monomial monomial;
  private final Map<Multinomial, Integer> factors;

  private Ratio(BigFraction number, Monomial monomial, Map<Multinomial, Integer> factors) {
    boolean zero = number.signum() == 0;
    Monomial.Scaled reduced = (zero ? Monomial.ONE : monomial).reduced();
    this.number =
        reduced.number().equals(BigFraction.ONE) ? number : number.multiply(reduced.number());
    this.monomial = reduced.monomial();
    this.factors = zero ? Map.of() : Collections.unmodifiableMap(factors);
  }

  /**
   * The term in lowest terms.
   *
   * @throws InputException if it divides by zero or is too large
   */
  public static Ratio of(Term term) {
    return new RatioReader().read(term);
  }

  public static Ratio of(long number) {
    return of(new BigFraction(number));
  }

  public static Ratio of(BigFraction number) {
    return of(number, Monomial.ONE);
  }

  static Ratio of(BigFraction number, Monomial monomial) {
    return new Ratio(number, monomial, Map.of());
  }

  static Ratio of(Multinomial sum) {
    if (sum.isZero()) {
      return ZERO;
    }
    Monomial.Scaled content = sum.content();
    Map<Multinomial, Integer> factors =
        sum.terms().size() == 1 ? Map.of() : Map.of(sum.without(content), 1);
    return new Ratio(content.number(), content.monomial(), factors);
  }

  /** The polynomial with these coefficients, from the constant upwards. */
  public static Ratio polynomial(List<Ratio> coefficients, Ratio variable) {
    Ratio sum = ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      sum = sum.times(variable).plus(coefficients.get(k));
    }
    return sum;
  }

  BigFraction scale() {
    return number;
  }

  Monomial monomial() {
    return monomial;
  }

  Map<Multinomial, Integer> sums() {
    return factors;
  }

  Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>(monomial.atoms());
    factors.keySet().forEach(factor -> atoms.addAll(factor.atoms()));
    return atoms;
  }

  /** The number of terms in its sums. */
  int size() {
    return factors.keySet().stream().mapToInt(factor -> factor.terms().size()).sum();
  }

  public boolean isZero() {
    return number.signum() == 0;
  }

  /** The value, if it is a fraction. */
  public Optional<BigFraction> number() {
    return monomial.isOne() && factors.isEmpty() ? Optional.of(number) : Optional.empty();
  }

  public boolean dependsOn(Sym variable) {
    return atoms().stream().anyMatch(atom -> atom.dependsOn(variable));
  }

  /** Whether this is a ratio of polynomials in the variable. */
  public boolean isRationalIn(Sym variable) {
    return atoms().stream().allMatch(atom -> atom.is(variable) || !atom.dependsOn(variable))
        && hasWholePowersOf(variable);
  }

  boolean hasWholePowersOf(Sym variable) {
    Atom atom = Atom.of(variable);
    return Stream.concat(
            Stream.of(monomial),
            factors.keySet().stream().flatMap(f -> f.terms().keySet().stream()))
        .allMatch(part -> Num.of(part.power(atom)).isSmallInteger());
  }

  public Ratio negate() {
    return new Ratio(number.negate(), monomial, factors);
  }

  public Ratio plus(Ratio other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (number().isPresent() && other.number().isPresent()) {
      return of(number.add(other.number));
    }
    // With this/other = p/q in lowest terms, other/q holds every factor that the two share.
    Ratio quotient = dividedBy(other);
    Ratio q = quotient.denominator();
    Ratio roots = of(BigFraction.ONE, other.monomial.only(Atom::isRadicand));
    Multinomial sum = quotient.numerator().expanded().plus(q.expanded()).times(roots.expanded());
    return other.dividedBy(q).dividedBy(roots).times(of(sum));
  }

  public Ratio minus(Ratio other) {
    return plus(other.negate());
  }

  public Ratio times(Ratio other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Map<Multinomial, Integer> product = new LinkedHashMap<>(factors);
    for (Map.Entry<Multinomial, Integer> factor : other.factors.entrySet()) {
      Multinomial base = factor.getKey();
      for (Multinomial own : product.containsKey(base) ? Set.<Multinomial>of() : factors.keySet()) {
        Multinomial common =
            other.factors.containsKey(own) ? Multinomial.ONE : CommonDivisor.of(own, base);
        if (!common.equals(Multinomial.ONE)) {
          return split(own, common).times(other.split(base, common));
        }
      }
      product.merge(base, factor.getValue(), Integer::sum);
    }
    product.values().removeIf(power -> power == 0);
    return new Ratio(number.multiply(other.number), monomial.times(other.monomial), product);
  }

  /** The same ratio, with a divisor split off one factor. */
  private Ratio split(Multinomial factor, Multinomial divisor) {
    if (divisor.equals(factor)) {
      return this;
    }
    Map<Multinomial, Integer> rest = new LinkedHashMap<>(factors);
    Ratio parts =
        of(divisor)
            .times(of(factor.dividedBy(divisor).orElseThrow()))
            .pow(Objects.requireNonNull(rest.remove(factor)));
    rest.putAll(parts.factors);
    return new Ratio(number.multiply(parts.number), monomial.times(parts.monomial), rest);
  }

  public Ratio dividedBy(Ratio other) {
    return times(other.pow(-1));
  }

  public Ratio pow(int exponent) {
    if (isZero() && exponent < 0) {
      throw new InputException("A denominator is zero everywhere. Check its coefficients.");
    }
    if (exponent == 0) {
      return ONE;
    }
    long bits =
        Math.max(number.getNumerator().abs().bitLength(), number.getDenominator().bitLength()) - 1L;
    if (Math.abs(exponent) > 1 && bits * Math.abs(exponent) > MAX_BITS) {
      throw Num.tooLarge();
    }
    Map<Multinomial, Integer> powers = new LinkedHashMap<>();
    factors.forEach((base, power) -> powers.put(base, limited((long) power * exponent)));
    return new Ratio(number.pow(exponent), monomial.pow(exponent), powers);
  }

  private static int limited(long power) {
    if (Math.abs(power) > MAX_EXPANDED_POWER) {
      RootModel.requireOrder(Math.abs(power));
    }
    return (int) power;
  }

  /** What stands above {@link #denominator}. It has whole coefficients and stays factored. */
  public Ratio numerator() {
    Map<Multinomial, Integer> above = new LinkedHashMap<>(factors);
    above.values().removeIf(power -> power < 0);
    return new Ratio(
        new BigFraction(number.getNumerator()), monomial.times(monomial.below()), above);
  }

  /** The denominator in lowest terms. It has whole coefficients and stays factored. */
  public Ratio denominator() {
    Map<Multinomial, Integer> below = new LinkedHashMap<>(factors);
    below.values().removeIf(power -> power > 0);
    below.replaceAll((base, power) -> -power);
    return new Ratio(new BigFraction(number.getDenominator()), monomial.below(), below);
  }

  /** A numerator or denominator, multiplied out. */
  Multinomial expanded() {
    Multinomial product = Multinomial.of(number.getNumerator(), monomial);
    for (Map.Entry<Multinomial, Integer> factor : factors.entrySet()) {
      for (int k = 0; k < factor.getValue(); k++) {
        product = product.times(factor.getKey());
      }
    }
    return product;
  }

  /** The coefficients of a polynomial in the variable, from the constant upwards; none for zero. */
  public List<Ratio> coefficients(Sym variable) {
    if (!isRationalIn(variable) || denominator().dependsOn(variable)) {
      throw new IllegalArgumentException(this + " is not a polynomial in " + variable.name());
    }
    List<Ratio> coefficients = new ArrayList<>();
    numerator()
        .expanded()
        .collected(atom -> atom.is(variable))
        .forEach(
            (power, part) -> {
              int degree = limited(power.power(Atom.of(variable)).longValue());
              coefficients.addAll(Collections.nCopies(degree - coefficients.size(), ZERO));
              coefficients.add(of(part).dividedBy(denominator()));
            });
    return List.copyOf(coefficients);
  }

  /**
   * The factors as they stand, whose product this is. The first is a fraction; each other is a
   * power of an atom, or a sum. They are coprime, but need not be irreducible or square-free.
   */
  public List<Power> factors() {
    List<Power> all = new ArrayList<>(List.of(new Power(of(number), 1)));
    for (Atom atom : monomial.atoms()) {
      BigFraction power = monomial.power(atom);
      boolean whole = !atom.isExponential() && Num.of(power).isSmallInteger();
      Ratio base = of(BigFraction.ONE, Monomial.of(atom, whole ? BigFraction.ONE : power.abs()));
      all.add(new Power(base, whole ? power.intValue() : power.signum()));
    }
    factors.forEach((base, power) -> all.add(new Power(of(base), power)));
    return List.copyOf(all);
  }

  /** The same ratio, with factors that are irreducible over the rationals. */
  public Ratio factored() {
    Ratio product = of(number, monomial);
    for (Map.Entry<Multinomial, Integer> factor : factors.entrySet()) {
      for (Map.Entry<Multinomial, Integer> part : Embedding.factors(factor.getKey()).entrySet()) {
        product = product.times(of(part.getKey()).pow(part.getValue() * factor.getValue()));
      }
    }
    return product;
  }

  /** The factors, each collected by powers of the variable. */
  public Term toTerm(Sym variable) {
    return new RatioWriter(variable).write(this);
  }

  /** The factors, each collected by powers of z if that occurs and s does not, and else of s. */
  public Term toTerm() {
    Sym s = new Sym("s");
    return toTerm(dependsOn(s) ? s : new Sym("z"));
  }

  @Override
  public String toString() {
    return TextPrinter.text(toTerm());
  }
}
