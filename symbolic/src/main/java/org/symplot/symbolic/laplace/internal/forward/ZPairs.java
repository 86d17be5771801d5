package org.symplot.symbolic.laplace.internal.forward;

import static org.symplot.symbolic.laplace.internal.exact.Variables.N;
import static org.symplot.symbolic.laplace.internal.exact.Variables.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Angles;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** The z transforms of waves. Each power of n is −z times a derivative by z. */
final class ZPairs extends Forward {
  private static final int SUMMED = 400;

  ZPairs() {
    super(N, Z);
  }

  @Override
  List<Term> terms(List<Wave> waves, Term shape, Findings findings) {
    List<Term> terms = new ArrayList<>();
    for (Wave wave : waves) {
      int power =
          Specials.whole(wave.power())
              .filter(n -> n >= 0 && n <= RootModel.MAX_ORDER && wave.special().equals(Num.ONE))
              .orElseThrow(() -> new UnknownTransform(shape));
      Ratio radius = wave.base().times(Ratio.of(Tidy.exp(wave.rate().toTerm())));
      findings.addRate(radius);
      Ratio transform = geometric(wave, radius);
      for (int k = 0; k < power; k++) {
        transform =
            Ratio.of(
                Terms.times(Num.MINUS_ONE, Z, Derivative.of(transform.toTerm(Z), Z.name(), 1)));
      }
      terms.add(written(transform.times(wave.weight())));
    }
    return terms;
  }

  private static Ratio geometric(Wave wave, Ratio radius) {
    Ratio z = Ratio.of(Z);
    Term angle = Tidy.term(wave.frequency());
    Ratio x = radius.times(Ratio.of(Angles.exact(Fn.COS.of(angle))));
    Ratio y = radius.times(Ratio.of(Angles.exact(Fn.SIN.of(angle))));
    Ratio below = y.isZero() ? z.minus(x).pow(2) : z.times(z.minus(x).minus(x)).plus(radius.pow(2));
    return z.times(wave.sine() ? y : z.minus(x)).dividedBy(below);
  }

  @Override
  Term impulse(Term shape, int order) {
    return Tidy.term(atZero(shape));
  }

  @Override
  Term delay(Term start) {
    return Tidy.power(Z, Terms.negate(start));
  }

  @Override
  boolean holds(Term shape, Term transform, double fastest) {
    double z = 8 * fastest;
    double[] samples = IntStream.range(0, SUMMED).asDoubleStream().toArray();
    return sumsTo(
        shape, samples, Arrays.stream(samples).map(n -> Math.pow(z, -n)).toArray(), transform, z);
  }
}
