package org.symplot;

import org.symplot.figure.Aspect;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.series.RootLocusSeries;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for root loci. */
abstract class LocusEntries extends PoleEntries {
  LocusEntries() {}

  /** The closed-loop poles of an open loop L, the roots of 1 + K L, as K grows from 0. */
  public static RootLocusSeries rootLocus(TransferFunction loop) {
    return RootLocusSeries.of(loop);
  }

  /** The root locus of an open loop, from its text. */
  public static RootLocusSeries rootLocus(String loop) {
    return rootLocus(tf(loop));
  }

  /**
   * The poles of a system, or the roots of a characteristic polynomial, as any of its parameters
   * runs through a range. No loop is closed.
   */
  public static RootLocusSeries rootLocus(TransferFunction system, Range parameter) {
    return RootLocusSeries.over(system, parameter);
  }

  /** The locus over a parameter, from the text of a system or a characteristic polynomial. */
  public static RootLocusSeries rootLocus(String system, Range parameter) {
    return rootLocus(tf(system), parameter);
  }

  /** The {@link #designView(TransferFunction, double)} of an open loop, from its text. */
  public static Figure designView(String loop, double gain) {
    return designView(tf(loop), gain);
  }

  /**
   * The root locus of an open loop L with a gain K marked, the Bode plot of K L with its margins,
   * and the step response of the closed loop. The gain is the figure's parameter {@code gain}.
   */
  public static Figure designView(TransferFunction loop, double gain) {
    if (loop.inputs() * loop.outputs() > 1 || loop.names().contains("gain")) {
      throw new InputException(
          "The design view needs a single path without a parameter named gain. Select a path, or"
              + " rename the parameter.");
    }
    TransferFunction open = loop.series(TransferFunction.parse("gain", loop.timeBase()));
    return Figure.row(
            Figure.column(
                Figure.of(rootLocus(loop).markGain("gain").label(""))
                    .title("Root locus")
                    .aspect(Aspect.AUTOMATIC),
                Figure.of(step(open.feedback()).label("")).title("Closed-loop step")),
            Figure.of(bode(open).margins().label("")).title("Open loop"))
        .with("gain", gain)
        .size(1200, 800);
  }
}
