package org.symplot.numeric.lti.internal.statespace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Tableau;

/**
 * The zeros, poles and gain of a system with one input and one output, checked against its values.
 *
 * <p>Deflation finds zeros only to within rounding of the fastest mode. Where that is not enough,
 * Weierstrass's iteration refines them on the numerator G(s) Π(s − pole), whose values are accurate
 * on every scale.
 */
public record Factors(List<Complex> zeros, List<Complex> poles, double gain) {
  /** The excess over the tolerance at which a result is refused: an error of about 1e-6. */
  private static final double REFUSED = 1e6;

  private static final int MAX_STEPS = 150;

  public static Factors of(Quadruple system) {
    InvariantZeros deflation = new InvariantZeros(system);
    Factors best = new Factors(deflation.values(), Eigenvalues.of(system.a()), deflation.gain());
    Probes probes =
        new Probes(
            system,
            Stream.concat(best.zeros.stream(), best.poles.stream()).toList(),
            Tableau.TOLERANCE);
    double excess = probes.excess(probes.valuesOf(best::at));
    if (excess > 1 && !best.zeros.isEmpty()) {
      Factors refined = best.refined(new Resolvent(system, new double[0]));
      double after = probes.excess(probes.valuesOf(refined::at));
      best = after < excess ? refined : best;
      excess = Math.min(excess, after);
    }
    if (excess > REFUSED) {
      throw new InputException(
          "The zeros and poles cannot be found from these matrices in doubles: they do not"
              + " reproduce the model's response. Build the model from its zeros and poles, or as"
              + " an exact transfer function.");
    }
    return best;
  }

  private Complex at(Complex s) {
    return product(s, zeros, -1);
  }

  /** The value with these zeros but one, summed as logarithms so that no part overflows. */
  private Complex product(Complex s, List<Complex> roots, int without) {
    Complex log = Complex.ofCartesian(Math.log(Math.abs(gain)), 0);
    for (int k = 0; k < poles.size(); k++) {
      log = log.subtract(s.subtract(poles.get(k)).log());
      log = k < roots.size() && k != without ? log.add(s.subtract(roots.get(k)).log()) : log;
    }
    return log.exp().multiply(Math.signum(gain));
  }

  private Factors refined(Resolvent resolvent) {
    double slowest = poles.stream().mapToDouble(Probes::speed).filter(x -> x > 0).min().orElse(1);
    // The start is off the real axis, so that two real zeros can become a pair, and the reverse.
    List<Complex> roots = new ArrayList<>();
    zeros.forEach(
        z ->
            roots.add(
                z.add(Complex.ofPolar(1e-5 * (Probes.speed(z) + slowest), 1.0 + roots.size()))));
    ComplexArray[][] value = Sweep.allocate(1, 1, 1);
    boolean moving = true;
    for (int step = 0; moving && step < MAX_STEPS; step++) {
      moving = false;
      for (int k = 0; k < roots.size(); k++) {
        Complex z = roots.get(k);
        if (resolvent.at(z.getReal(), z.getImaginary(), value, 0)) {
          Complex change = Probes.at(value[0][0], 0).divide(product(z, roots, k));
          roots.set(k, change.isFinite() ? z.subtract(change) : z);
          moving |= change.abs() > 1e-14 * z.abs();
        }
      }
      Progress.checkCancelled();
    }
    return new Factors(paired(roots), poles, gain);
  }

  /** Makes each root real, or the exact conjugate of another, whichever moves it less. */
  private static List<Complex> paired(List<Complex> roots) {
    List<Complex> left = new ArrayList<>(roots);
    List<Complex> all = new ArrayList<>();
    while (!left.isEmpty()) {
      Complex mirror = left.get(0).conj();
      Complex mate =
          Collections.min(left, Comparator.comparingDouble(z -> z.subtract(mirror).abs()));
      Complex mean = mate.add(mirror).divide(2);
      if (left.remove(0).equals(mate)) {
        all.add(mean);
      } else {
        left.remove(mate);
        all.addAll(List.of(mean, mean.conj()));
      }
    }
    return all.stream().sorted(Eigenvalues.ORDER).toList();
  }
}
