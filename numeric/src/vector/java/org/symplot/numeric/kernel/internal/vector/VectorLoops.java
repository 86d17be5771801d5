package org.symplot.numeric.kernel.internal.vector;

import java.util.EnumMap;
import java.util.Map;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.symplot.numeric.kernel.internal.Op;
import org.symplot.numeric.kernel.internal.VectorLoop;

/**
 * The functions that the JDK's vector math library has. Each has its own loop, because C2 turns an
 * operator into a vector call only where it is a constant.
 */
public final class VectorLoops implements VectorLoop.Library {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();

  @Override
  public int vectorLength() {
    return STEP;
  }

  @Override
  public Map<Op, VectorLoop> loops() {
    Map<Op, VectorLoop> loops = new EnumMap<>(Op.class);
    loops.put(Op.EXP, (a, b, out, n) -> exp(a, out, n));
    loops.put(Op.EXPM1, (a, b, out, n) -> expm1(a, out, n));
    loops.put(Op.LOG, (a, b, out, n) -> log(a, out, n));
    loops.put(Op.LOG1P, (a, b, out, n) -> log1p(a, out, n));
    loops.put(Op.LOG10, (a, b, out, n) -> log10(a, out, n));
    loops.put(Op.SIN, (a, b, out, n) -> sin(a, out, n));
    loops.put(Op.COS, (a, b, out, n) -> cos(a, out, n));
    loops.put(Op.TAN, (a, b, out, n) -> tan(a, out, n));
    loops.put(Op.ASIN, (a, b, out, n) -> asin(a, out, n));
    loops.put(Op.ACOS, (a, b, out, n) -> acos(a, out, n));
    loops.put(Op.ATAN, (a, b, out, n) -> atan(a, out, n));
    loops.put(Op.SINH, (a, b, out, n) -> sinh(a, out, n));
    loops.put(Op.COSH, (a, b, out, n) -> cosh(a, out, n));
    loops.put(Op.TANH, (a, b, out, n) -> tanh(a, out, n));
    loops.put(Op.CBRT, (a, b, out, n) -> cbrt(a, out, n));
    loops.put(Op.SINC, (a, b, out, n) -> sinc(a, out, n));
    loops.put(Op.ATAN2, VectorLoops::atan2);
    loops.put(Op.POW, VectorLoops::pow);
    return loops;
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

  private static void sinc(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = load(a, i);
      x.lanewise(VectorOperators.SIN)
          .div(x)
          .blend(1, x.eq(0))
          .blend(0, x.abs().eq(Double.POSITIVE_INFINITY))
          .intoArray(out, i);
    }
  }

  private static void atan2(double[] y, double[] x, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(y, i).add(0.0).lanewise(VectorOperators.ATAN2, load(x, i).add(0.0)).intoArray(out, i);
    }
  }

  private static void pow(double[] base, double[] exponent, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(base, i).lanewise(VectorOperators.POW, load(exponent, i)).intoArray(out, i);
    }
  }

  private static DoubleVector load(double[] array, int offset) {
    return DoubleVector.fromArray(SPECIES, array, offset);
  }
}
