package org.symplot.numeric.kernel.internal.vector;

import static org.symplot.numeric.kernel.internal.vector.Lanes.STEP;
import static org.symplot.numeric.kernel.internal.vector.Lanes.load;

import jdk.incubator.vector.VectorOperators;
import org.symplot.numeric.kernel.internal.Op;

/**
 * The elementary functions that the JDK's vector math library has. Each has its own loop, because
 * C2 turns an operator into a vector call only where it is a constant.
 */
final class Transcendentals {
  private Transcendentals() {}

  /** Applies a function of one argument, or returns false if there is no loop for it. */
  static boolean apply(Op op, double[] a, double[] out, int n) {
    switch (op) {
      case EXP -> exp(a, out, n);
      case EXPM1 -> expm1(a, out, n);
      case LOG -> log(a, out, n);
      case LOG1P -> log1p(a, out, n);
      case LOG10 -> log10(a, out, n);
      case SIN -> sin(a, out, n);
      case COS -> cos(a, out, n);
      case TAN -> tan(a, out, n);
      case ASIN -> asin(a, out, n);
      case ACOS -> acos(a, out, n);
      case ATAN -> atan(a, out, n);
      case SINH -> sinh(a, out, n);
      case COSH -> cosh(a, out, n);
      case TANH -> tanh(a, out, n);
      case CBRT -> cbrt(a, out, n);
      default -> {
        return false;
      }
    }
    return true;
  }

  static void atan2(double[] y, double[] x, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(y, i).add(0.0).lanewise(VectorOperators.ATAN2, load(x, i).add(0.0)).intoArray(out, i);
    }
  }

  /** For bases that are not negative and finite exponents only. */
  static void pow(double[] base, double[] exponent, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(base, i).lanewise(VectorOperators.POW, load(exponent, i)).intoArray(out, i);
    }
  }

  private static void exp(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.EXP).intoArray(out, i);
    }
  }

  private static void expm1(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.EXPM1).intoArray(out, i);
    }
  }

  private static void log(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.LOG).intoArray(out, i);
    }
  }

  private static void log1p(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.LOG1P).intoArray(out, i);
    }
  }

  private static void log10(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.LOG10).intoArray(out, i);
    }
  }

  private static void sin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.SIN).intoArray(out, i);
    }
  }

  private static void cos(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.COS).intoArray(out, i);
    }
  }

  private static void tan(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.TAN).intoArray(out, i);
    }
  }

  private static void asin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.ASIN).intoArray(out, i);
    }
  }

  private static void acos(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.ACOS).intoArray(out, i);
    }
  }

  private static void atan(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.ATAN).intoArray(out, i);
    }
  }

  private static void sinh(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.SINH).intoArray(out, i);
    }
  }

  private static void cosh(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.COSH).intoArray(out, i);
    }
  }

  private static void tanh(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.TANH).intoArray(out, i);
    }
  }

  private static void cbrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).lanewise(VectorOperators.CBRT).intoArray(out, i);
    }
  }
}
