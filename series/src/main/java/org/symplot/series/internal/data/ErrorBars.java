package org.symplot.series.internal.data;

import java.util.Arrays;
import java.util.List;
import org.symplot.figure.Frame;
import org.symplot.numeric.InputException;

/** The errors of a list along one axis, as distances below and above each point. */
public final class ErrorBars {
  /** Half the length of a cap, in points. */
  private static final double CAP = 3.5;

  private final int axis;
  private final double[] below;
  private final double[] above;

  /** One distance stands for that of every point. */
  public ErrorBars(int axis, double[] below, double[] above, int size) {
    this.axis = axis;
    this.below = Columns.repeated(below, size, "errors");
    this.above = Columns.repeated(above, size, "errors");
    if (Arrays.stream(below).anyMatch(e -> e < 0) || Arrays.stream(above).anyMatch(e -> e < 0)) {
      throw new InputException(
          "An error is negative. Give errors as distances from the point, also those below it.");
    }
  }

  public int axis() {
    return axis;
  }

  public List<String> warnings() {
    return Columns.missing("error bars", below, above);
  }

  /** The two ends and a gap for each point. */
  public double[][] bars(double[][] points) {
    Points bars = new Points(points.length);
    for (int k = 0; k < below.length; k++) {
      bars.lift().add(end(points, k, -below[k])).add(end(points, k, above[k]));
    }
    return bars.columns();
  }

  /** A stroke across each end, of one length on the picture. */
  public double[][] caps(Frame frame, double[][] points) {
    Picture picture = new Picture(frame);
    double[] across = new double[points.length];
    across[axis == 0 ? 1 : 0] = CAP;
    Points caps = new Points(points.length);
    for (int k = 0; k < below.length; k++) {
      for (double offset : new double[] {-below[k], above[k]}) {
        double[] place = picture.place(end(points, k, offset));
        if (offset != 0 && Vectors.isFinite(place)) {
          caps.lift()
              .add(picture.point(Vectors.minus(place, across)))
              .add(picture.point(Vectors.plus(place, 1, across)));
        }
      }
    }
    return caps.columns();
  }

  /** Where bars reach zero or below, what a logarithmic axis can show of them: down to its end. */
  public double[][] bottomless(Frame frame, double[][] points) {
    Points bars = new Points(points.length);
    double bottom = frame.axis(Picture.AXES.get(axis)).value(0);
    for (int k = 0; k < below.length; k++) {
      double[] low = end(points, k, -below[k]);
      if (low[axis] <= 0
          && !Double.isFinite(frame.axis(Picture.AXES.get(axis)).fraction(low[axis]))) {
        low[axis] = bottom;
        bars.lift().add(low).add(end(points, k, above[k]));
      }
    }
    return bars.columns();
  }

  private double[] end(double[][] points, int index, double offset) {
    double[] end = Vectors.row(points, index);
    end[axis] += Double.isFinite(below[index] + above[index]) ? offset : Double.NaN;
    return end;
  }
}
