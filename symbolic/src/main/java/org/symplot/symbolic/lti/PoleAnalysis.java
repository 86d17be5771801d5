package org.symplot.symbolic.lti;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.analysis.internal.Growth;
import org.symplot.symbolic.analysis.internal.Root;
import org.symplot.symbolic.analysis.internal.SmithMcMillan;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** Poles, zeros and stability of a system of any size, with or without a realisation. */
final class PoleAnalysis {
  private PoleAnalysis() {}

  static Channel channel(TransferFunction path) {
    return new Channel(path.shape(), path.timeBase());
  }

  static boolean isSinglePath(TransferFunction system) {
    return system.inputs() * system.outputs() == 1;
  }

  /** Row by row. */
  static List<Channel> channels(TransferFunction system) {
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    return IntStream.range(0, system.outputs() * system.inputs())
        .mapToObj(k -> channel(system.select(k / system.inputs(), k % system.inputs())))
        .toList();
  }

  /** The matrix, with e and i as numbers. */
  static RatioMatrix ratios(TransferFunction system) {
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    return system.entries().map(term -> Names.withConstants(term, List.of())).ratios();
  }

  static List<Root> poles(TransferFunction system) {
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    Optional<SymbolicStateSpace> states = system.realization();
    if (states.isPresent()) {
      return characteristic(states.get()).zeros();
    }
    return isSinglePath(system)
        ? channel(system).poles()
        : Root.of(polePolynomial(system), 1, system.timeBase().isDiscrete());
  }

  static List<Root> zeros(TransferFunction system) {
    if (isSinglePath(system)) {
      return channel(system).zeros();
    }
    RationalFunction zeros =
        new SmithMcMillan(ratios(system), system.timeBase()).zeroPolynomial(polePolynomial(system));
    return Root.of(zeros, 1, system.timeBase().isDiscrete());
  }

  private static RationalFunction polePolynomial(TransferFunction system) {
    SmithMcMillan form = new SmithMcMillan(ratios(system), system.timeBase());
    return form.isSmall()
        ? form.polePolynomial()
        : characteristic(system.minimalRealization())
            .rationalPart()
            .orElseGet(form::polePolynomial);
  }

  private static Channel characteristic(SymbolicStateSpace states) {
    Sym variable = new Sym(states.timeBase().variable());
    return new Channel(
        Shape.of(Trees.term(states.characteristicPolynomial()), variable), states.timeBase());
  }

  static Stability stability(TransferFunction system) {
    return switch (growth(system)) {
      case DECAYS -> Stability.STABLE;
      case LASTS -> Stability.MARGINAL;
      case GROWS -> Stability.UNSTABLE;
    };
  }

  private static Growth growth(TransferFunction system) {
    TransferFunction judged = system;
    Optional<SymbolicStateSpace> states = system.realization();
    if (states.isPresent()) {
      List<Root> modes = poles(system);
      if (Growth.of(modes) != Growth.GROWS || modes.stream().anyMatch(mode -> mode.side() > 0)) {
        return Growth.of(modes);
      }
      // A repeated eigenvalue grows only in a Jordan block, which is a repeated pole of (sI − A)⁻¹.
      judged = states.get().resolvent();
    }
    return channels(judged).stream().map(Channel::growth).reduce(Growth.DECAYS, Growth::worse);
  }

  /** Each as often as it occurs, by real and then imaginary part. */
  static Stream<Root> listed(List<Root> roots) {
    return roots.stream()
        .sorted(
            Comparator.comparingDouble((Root root) -> root.value().real())
                .thenComparing(root -> root.value().im()))
        .flatMap(root -> Collections.nCopies(root.multiplicity(), root).stream());
  }
}
