package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * A system known by its values at some frequencies, measured or computed. Immutable: every array is
 * copied on the way in and out. Inputs and outputs count from 0.
 *
 * <p>Its algebra takes any other model, which is evaluated at this one's frequencies.
 */
public final class FrequencyResponseData implements LinearModel {
  private final double[] frequencies;
  private final ComplexArray[][] values;
  private final TimeBase timeBase;
  private final boolean interpolates;

  FrequencyResponseData(
      double[] frequencies, ComplexArray[][] values, TimeBase timeBase, boolean interpolates) {
    this.frequencies = frequencies;
    this.values = values;
    this.timeBase = timeBase;
    this.interpolates = interpolates;
  }

  /** A continuous system with one input and one output. */
  public static FrequencyResponseData of(double[] frequencies, ComplexArray values) {
    return of(frequencies, new ComplexArray[][] {{values}}, TimeBase.CONTINUOUS);
  }

  /** The system with these values by output and input, at distinct frequencies in any order. */
  public static FrequencyResponseData of(
      double[] frequencies, ComplexArray[][] values, TimeBase timeBase) {
    Sequences.requireFinite(frequencies, "frequency");
    if (frequencies.length == 0
        || Arrays.stream(frequencies).map(w -> w + 0.0).distinct().count() < frequencies.length) {
      throw new InputException(
          "There is no frequency, or one occurs twice. Give each once, with the mean of its values.");
    }
    if (values.length == 0
        || Arrays.stream(values)
            .anyMatch(row -> row.length == 0 || row.length != values[0].length)) {
      throw new InputException(
          "The values form no matrix. Give a row for each output, with an entry for each input.");
    }
    return new FrequencyResponseData(
        frequencies.clone(),
        map(values, entry -> checked(entry, frequencies.length)),
        timeBase,
        false);
  }

  private static ComplexArray checked(ComplexArray entry, int count) {
    if (entry.re().length != count) {
      throw new InputException(
          "There are "
              + entry.re().length
              + " values for "
              + count
              + " frequencies. Give one for each.");
    }
    Sequences.requireFinite(entry.re(), "real part");
    Sequences.requireFinite(entry.im(), "imaginary part");
    return copy(entry);
  }

  private static ComplexArray copy(ComplexArray entry) {
    return new ComplexArray(entry.re().clone(), entry.im().clone());
  }

  private static ComplexArray[][] map(ComplexArray[][] values, UnaryOperator<ComplexArray> change) {
    return Arrays.stream(values)
        .map(row -> Arrays.stream(row).map(change).toArray(ComplexArray[]::new))
        .toArray(ComplexArray[][]::new);
  }

  /**
   * The same data, which also has values between its frequencies. The logarithm of the magnitude
   * and the phase are linear in the logarithm of the frequency, as straight lines on a Bode plot.
   */
  public FrequencyResponseData interpolated() {
    return new FrequencyResponseData(frequencies, values, timeBase, true);
  }

  /** The frequencies in rad/s, in the order in which they were given. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The value from one input to one output at each frequency. */
  public ComplexArray values(int output, int input) {
    return copy(select(output, input).values[0][0]);
  }

  /**
   * The value at each frequency of a system with one input and one output.
   *
   * @throws InputException if it has more
   */
  public ComplexArray values() {
    if (inputs() * outputs() != 1) {
      throw new InputException(
          "The system has "
              + Notation.ports(this)
              + ". Ask for the values from one input to one output.");
    }
    return values(0, 0);
  }

  /** The singular values, the largest first, each with a value for every frequency. */
  public double[][] singularValues() {
    double[][] sizes = new double[Math.min(inputs(), outputs())][frequencies.length];
    for (int k = 0; k < frequencies.length; k++) {
      int at = k;
      DMatrixRMaj real =
          Matrices.realForm(
              outputs(),
              inputs(),
              (i, j) -> values[i][j].re()[at],
              (i, j) -> values[i][j].im()[at]);
      double scale = Math.max(Double.MIN_NORMAL, Matrices.largest(real));
      // The real form has each singular value twice.
      double[] twice = SingularOps_DDRM.singularValues(Matrices.times(1 / scale, real));
      for (int rank = 0; rank < sizes.length; rank++) {
        sizes[rank][k] = scale * twice[2 * rank];
      }
    }
    return sizes;
  }

  ComplexArray[][] entries() {
    return values;
  }

  @Override
  public TimeBase timeBase() {
    return timeBase;
  }

  @Override
  public int inputs() {
    return values[0].length;
  }

  @Override
  public int outputs() {
    return values.length;
  }

  /** The system from one input to one output. */
  public FrequencyResponseData select(int output, int input) {
    return select(new int[] {output}, new int[] {input});
  }

  /** The system between these inputs and outputs, in this order. */
  public FrequencyResponseData select(int[] outputs, int[] inputs) {
    Connections.requireIndices(outputs, outputs(), "output");
    Connections.requireIndices(inputs, inputs(), "input");
    ComplexArray[][] part = new ComplexArray[outputs.length][inputs.length];
    for (int i = 0; i < outputs.length; i++) {
      for (int j = 0; j < inputs.length; j++) {
        part[i][j] = values[outputs[i]][inputs[j]];
      }
    }
    return new FrequencyResponseData(frequencies, part, timeBase, interpolates);
  }

  /** The point must lie on the imaginary axis, or in discrete time on the unit circle. */
  @Override
  public Complex[][] at(Complex point) {
    boolean discrete = timeBase.isDiscrete();
    if (!(Math.abs(discrete ? point.abs() - 1 : point.getReal()) <= 1e-12 * point.abs())) {
      throw new InputException(
          "Frequency-response data has no value at "
              + point
              + ". Give a point on the "
              + (discrete ? "unit circle." : "imaginary axis."));
    }
    double w = point.getImaginary();
    if (discrete) {
      // Of the frequencies that the point stands for, take the one nearest to the data's middle.
      double period = 2 * Math.PI / Frequencies.interval(timeBase);
      var range = Arrays.stream(frequencies).summaryStatistics();
      w = point.arg() / Frequencies.interval(timeBase);
      w += period * Math.rint(((range.getMin() + range.getMax()) / 2 - w) / period);
    }
    return Frequencies.matrix(frequencyResponse(w).values, 0);
  }

  /** The frequencies must be among this system's own, or between them if it is interpolated. */
  @Override
  public FrequencyResponseData frequencyResponse(double... wanted) {
    if (Arrays.equals(wanted, frequencies)) {
      return this;
    }
    Sequences.requireFinite(wanted, "frequency");
    Resampling resampling = new Resampling(frequencies, wanted, interpolates);
    return new FrequencyResponseData(
        wanted.clone(), map(values, resampling::apply), timeBase, interpolates);
  }

  /** This system's outputs drive the next: the matrix product next × this. */
  public FrequencyResponseData series(LinearModel next) {
    Connections.requireSeries(this, next);
    return combine(next, PointwiseAlgebra.SERIES);
  }

  /** The sum of both systems. */
  public FrequencyResponseData parallel(LinearModel other) {
    Connections.requireParallel(this, other);
    return combine(other, PointwiseAlgebra.SUM);
  }

  /** This system less the other. */
  public FrequencyResponseData minus(LinearModel other) {
    Connections.requireParallel(this, other);
    return combine(other, PointwiseAlgebra.DIFFERENCE);
  }

  /** The matrix product of this system and the inverse of the other. */
  public FrequencyResponseData dividedBy(LinearModel other) {
    Connections.require(
        other.inputs() == inputs() && other.outputs() == inputs(),
        this,
        other,
        "the second as many inputs and outputs as the first has inputs");
    return combine(other, PointwiseAlgebra.QUOTIENT);
  }

  /** The outputs are subtracted from the inputs. */
  public FrequencyResponseData feedback() {
    return feedback(Connections.gain(Matrices.identity(outputs()), timeBase));
  }

  /** The outputs pass through another system, and are subtracted from the inputs. */
  public FrequencyResponseData feedback(LinearModel back) {
    Connections.requireLoop(this, back);
    return combine(back, PointwiseAlgebra.NEGATIVE_FEEDBACK);
  }

  /** The outputs pass through another system, and are added to the inputs. */
  public FrequencyResponseData positiveFeedback(LinearModel back) {
    Connections.requireLoop(this, back);
    return combine(back, PointwiseAlgebra.POSITIVE_FEEDBACK);
  }

  /** Both systems side by side, with this one's inputs and outputs first. */
  public FrequencyResponseData append(LinearModel other) {
    return combine(other, PointwiseAlgebra.APPEND);
  }

  /** Without a sampling time, a frequency is an angle, and the other system's time scales it. */
  private FrequencyResponseData combine(LinearModel other, PointwiseAlgebra operation) {
    TimeBase shared = timeBase.sharedWith(other.timeBase());
    double[] theirs = inUnitsOf(other.timeBase());
    ComplexArray[][] result =
        operation.apply(frequencies, values, other.frequencyResponse(theirs).values);
    return new FrequencyResponseData(inUnitsOf(shared), result, shared, interpolates);
  }

  private double[] inUnitsOf(TimeBase base) {
    double factor = Frequencies.interval(timeBase) / Frequencies.interval(base);
    return Arrays.stream(frequencies).map(w -> w * factor).toArray();
  }

  @Override
  public String toLatex() {
    return Notation.LATEX.of(this);
  }

  @Override
  public String toString() {
    return Notation.TEXT.of(this);
  }
}
