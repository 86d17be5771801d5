package org.symplot.symbolic.internal.symja;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.symplot.numeric.InputException;

/**
 * For whole arguments, Symja works some functions out exactly, in loops that never look for an
 * interrupt. A deadline could not stop those, so they are refused before they start.
 */
final class ArgumentLimits {
  private static final int MAX_DEGREE = 300;
  private static final int MAX_FACTORS = 10_000;
  private static final int MAX_SIEVED = 1_000_000;

  private ArgumentLimits() {}

  static void check(String name, List<Complex> args) {
    switch (name) {
      case "BernoulliB", "LegendreQ" -> require(name, args.stream().limit(1).toList(), MAX_DEGREE);
      case "BetaRegularized",
          "CatalanNumber",
          "Factorial2",
          "Hypergeometric2F1Regularized",
          "Multinomial" ->
          require(name, args, MAX_FACTORS);
      case "PrimePi" -> require(name, args, MAX_SIEVED);
      default -> {}
    }
  }

  private static void require(String name, List<Complex> args, int most) {
    for (Complex arg : args) {
      if (arg.norm() > most && (arg.isMathematicalInteger() || name.equals("PrimePi"))) {
        throw new InputException(
            name
                + " is given "
                + arg.getReal()
                + ", and the limit for that argument is "
                + most
                + ". Use a smaller one, or an asymptotic formula.");
      }
    }
  }
}
