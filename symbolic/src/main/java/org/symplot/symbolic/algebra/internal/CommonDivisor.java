package org.symplot.symbolic.algebra.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Greatest common divisors of multinomials that have no content. */
final class CommonDivisor {
  private CommonDivisor() {}

  /**
   * A general method takes exponential time in the number of atoms. So the atoms that the divisor
   * cannot hold are taken out first, and the case that one divides the other is tried.
   */
  static Multinomial of(Multinomial a, Multinomial b) {
    if (a.equals(b)) {
      return a;
    }
    if (a.terms().size() == 1 || b.terms().size() == 1) {
      return Multinomial.ONE;
    }
    Embedding embedding = new Embedding(List.of(a, b));
    Set<Atom> possible = embedding.atomsOfCommonFactors(a, b);
    if (possible.isEmpty()) {
      return Multinomial.ONE;
    }
    if (!possible.containsAll(a.atoms()) || !possible.containsAll(b.atoms())) {
      return Stream.of(a, b)
          .flatMap(sum -> sum.collected(atom -> !possible.contains(atom)).values().stream())
          .map(Multinomial::primitive)
          .sorted(Comparator.comparingInt(part -> part.terms().size()))
          .reduce(CommonDivisor::of)
          .orElseThrow();
    }
    if (a.dividedBy(b).isPresent()) {
      return b;
    }
    return b.dividedBy(a).isPresent() ? a : embedding.gcd(a, b).primitive();
  }
}
