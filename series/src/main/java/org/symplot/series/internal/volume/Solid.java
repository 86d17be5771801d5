package org.symplot.series.internal.volume;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Inequalities joined by "and" and "or", as one function that is negative where they hold. */
sealed interface Solid {
  /** The function at points, from the outputs' values, which it may overwrite. */
  double[] values(double[][] outputs);

  /** The function from one number for each output. It increases with each, so bounds carry over. */
  double value(IntToDoubleFunction outputs);

  /** An output is below zero. Where it has no value, it is not. */
  record Below(int output, boolean orEqual) implements Solid {
    @Override
    public double[] values(double[][] outputs) {
      double[] values = outputs[output];
      for (int i = 0; i < values.length; i++) {
        values[i] = signed(values[i]);
      }
      return values;
    }

    @Override
    public double value(IntToDoubleFunction outputs) {
      return signed(outputs.applyAsDouble(output));
    }

    private double signed(double value) {
      if (value == 0 && orEqual) {
        return -Double.MIN_NORMAL;
      }
      return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
  }

  /** The intersection of all the parts, or else their union. */
  record Joined(boolean all, List<Solid> parts) implements Solid {
    @Override
    public double[] values(double[][] outputs) {
      double[] values = parts.get(0).values(outputs);
      for (Solid part : parts.subList(1, parts.size())) {
        double[] more = part.values(outputs);
        for (int i = 0; i < values.length; i++) {
          values[i] = join(values[i], more[i]);
        }
      }
      return values;
    }

    @Override
    public double value(IntToDoubleFunction outputs) {
      double value = parts.get(0).value(outputs);
      for (int k = 1; k < parts.size(); k++) {
        value = join(value, parts.get(k).value(outputs));
      }
      return value;
    }

    private double join(double a, double b) {
      return all ? Math.max(a, b) : Math.min(a, b);
    }
  }
}
