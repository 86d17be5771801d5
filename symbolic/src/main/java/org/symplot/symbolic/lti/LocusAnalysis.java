package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.locus.internal.Locus;
import org.symplot.symbolic.locus.internal.ParameterLocus;

/** Sets up the locus of a system. Call it under the time limit. */
final class LocusAnalysis {
  private LocusAnalysis() {}

  /**
   * The poles that a single path has before anything cancels: those of its realisation, or else of
   * the factors that it is written as.
   */
  static List<Complex> modes(TransferFunction loop) {
    if (loop.realization().isPresent()) {
      return loop.poles();
    }
    if (!hasFewRoots(loop.shape())) {
      return List.of();
    }
    List<Complex> modes = new ArrayList<>();
    for (Term factor : Terms.operands(Fn.TIMES, loop.entry())) {
      Shape shape = Shape.of(Delays.isExponential(factor) ? Num.ONE : factor, loop.variable());
      if (hasFewRoots(shape)) {
        PoleAnalysis.listed(new Channel(shape, loop.timeBase()).poles())
            .forEach(pole -> modes.add(pole.toComplex()));
      }
    }
    return modes;
  }

  private static boolean hasFewRoots(Shape shape) {
    return shape instanceof Shape.Delayed delayed
        ? delayed.rationalPart().isPresent()
        : !(shape instanceof Shape.Irrational);
  }

  /** The largest pole or zero of a rational loop behind a delay, and 0 for any other loop. */
  static double largestRoot(TransferFunction loop) {
    return loop.shape() instanceof Shape.Delayed && hasFewRoots(loop.shape())
        ? Stream.concat(loop.poles().stream(), loop.zeros().stream())
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0)
        : 0;
  }

  static void requireOnly(TransferFunction system, String parameter, double low, double high) {
    if (!system.names().contains(parameter)) {
      throw new InputException(
          "The system has no parameter "
              + parameter
              + (system.parameters().isEmpty()
                  ? ". Write it into the system, as in feedback(" + parameter + "*L)."
                  : ". Name one of " + system.parameters() + "."));
    }
    TransferFunction.requireValues(
        system.parameters().stream().filter(name -> !name.equals(parameter)).toList(),
        system.timeBase());
    if (!Double.isFinite(high - low) || !(high - low > 1e-9 * Math.max(-low, high))) {
      throw new InputException(
          "The range of "
              + parameter
              + " cannot be used. Give two finite ends that differ within nine digits, the lower"
              + " one first.");
    }
  }

  static Locus over(TransferFunction system, ParameterLocus range, double radius) {
    if (system.realization().isPresent()) {
      return range.ofRoots(
          Trees.term(system.realization().get().characteristicPolynomial()), radius);
    }
    return PoleAnalysis.isSinglePath(system) && range.hasNoPoles(system.entry())
        ? range.ofRoots(system.entry(), radius)
        : range.ofPoles(system.entries().stream().toList(), radius);
  }
}
