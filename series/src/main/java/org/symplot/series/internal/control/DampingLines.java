package org.symplot.series.internal.control;

import static org.symplot.series.internal.control.Captions.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Limits;
import org.symplot.numeric.lti.TimeBase;

/**
 * The lines on which a pair of poles has one damping ratio, natural frequency, peak time or
 * settling time. Those of the z plane are the images under z = exp(sT), up to the Nyquist
 * frequency.
 */
public final class DampingLines {
  /** An envelope falls to 2% in about this many time constants. */
  private static final double TIME_CONSTANTS = 4;

  /** Automatic lines enter the panel at least this many points apart. */
  private static final double SPACING = 42;

  /** Round damping ratios, the most wanted first. */
  private static final double[] RATIOS =
      DoubleStream.concat(
              DoubleStream.of(0.5, 0.7, 0.3, 0.9, 0.1, 0.8, 0.2, 0.4, 0.6),
              IntStream.rangeClosed(2, 8)
                  .mapToDouble(digits -> Math.pow(10, digits))
                  .flatMap(
                      unit ->
                          DoubleStream.of(5, 2, 1)
                              .flatMap(k -> DoubleStream.of(k / unit, (unit - k) / unit))))
          .toArray();

  private final TimeBase timeBase;
  private final Frame frame;
  private final double period;

  /** The distance from the origin to the farthest corner of the panel. */
  private final double reach;

  public DampingLines(TimeBase timeBase, Frame frame) {
    this.timeBase = timeBase;
    this.frame = frame;
    this.period = timeBase.samplingTime().orElse(1);
    this.reach = Math.hypot(farthest(Channel.X), farthest(Channel.Y));
  }

  public List<Ruling> damping(double ratio) {
    Complex direction = Complex.ofCartesian(-ratio, Math.sqrt((1 - ratio) * (1 + ratio)));
    String label = "ζ = " + (ratio > 0.999 && ratio < 1 ? Double.toString(ratio) : number(ratio));
    if (!timeBase.isDiscrete()) {
      return pair(t -> direction.multiply((1 - t) * reach), label);
    }
    // The label starts at a quarter of the Nyquist frequency, where the spirals are far apart.
    double end = Math.min(40, Math.PI / direction.getImaginary()) / period;
    List<Ruling> parts =
        new ArrayList<>(pair(t -> direction.multiply((0.45 + 0.55 * t) * end), ""));
    parts.addAll(pair(t -> direction.multiply(0.45 * (1 - t) * end), label));
    return parts;
  }

  public List<Ruling> frequency(double frequency) {
    return frequency(frequency, number(frequency) + (isCounted() ? " rad/sample" : " rad/s"));
  }

  private List<Ruling> frequency(double frequency, String label) {
    double widest =
        Math.asin(timeBase.isDiscrete() ? Math.min(1, Math.PI / (frequency * period)) : 1);
    // The label goes on the lower half, since those of the damping ratios are on the upper.
    return pair(t -> Complex.ofPolar(frequency, Math.PI + (1 - t) * widest), label);
  }

  public List<Ruling> peakTime(double time) {
    double depth = timeBase.isDiscrete() ? 12 / period : reach;
    return pair(
        t -> Complex.ofCartesian(-depth * (timeBase.isDiscrete() ? t * t : 1 - t), Math.PI / time),
        "peak at " + time(time));
  }

  public List<Ruling> settlingTime(double time) {
    double height = timeBase.isDiscrete() ? Math.PI / period : reach;
    return pair(
        t -> Complex.ofCartesian(-TIME_CONSTANTS / time, -height * (1 - t)),
        "settles in " + time(time));
  }

  /** Damping ratios and natural frequencies that are spread evenly over the panel. */
  public List<Ruling> automatic() {
    List<Ruling> lines = new ArrayList<>();
    if (timeBase.isDiscrete()) {
      int stride = unitLength() < 130 ? 2 : 1;
      for (int k = 1; k < 10; k += stride) {
        lines.addAll(damping(k / 10.0));
      }
      for (int k = stride; k <= 10; k += stride) {
        lines.addAll(
            frequency(k * Math.PI / 10 / period, (k == 10 ? "" : number(k / 10.0)) + "π/T"));
      }
      return lines;
    }
    List<Complex> entries = new ArrayList<>();
    entry(damping(0)).ifPresent(entries::add);
    entry(damping(1)).ifPresent(entries::add);
    for (double ratio : RATIOS) {
      List<Ruling> line = damping(ratio);
      Optional<Complex> entry =
          entry(line).filter(at -> entries.stream().allMatch(e -> e.subtract(at).abs() > SPACING));
      if (entry.isPresent()) {
        entries.add(entry.get());
        lines.addAll(line);
      }
    }
    double nearest = Math.hypot(nearest(Channel.X), nearest(Channel.Y));
    double step = roundStep((reach - nearest) / 8);
    for (int k = 1; k <= 9; k++) {
      lines.addAll(frequency((Math.floor(nearest / step) + k) * step));
    }
    return lines;
  }

  private Optional<Complex> entry(List<Ruling> halves) {
    return halves.stream()
        .flatMap(half -> new RulingTrace(half, frame).entry().stream())
        .findFirst();
  }

  /**
   * Both halves of a line given in s. If the labelled one is out of view, the other is labelled.
   */
  private List<Ruling> pair(DoubleFunction<Complex> inS, String label) {
    Ruling half =
        new Ruling(timeBase.isDiscrete() ? t -> inS.apply(t).multiply(period).exp() : inS, label);
    return label.isEmpty() || new RulingTrace(half, frame).entry().isPresent()
        ? List.of(half, half.mirrored())
        : List.of(new Ruling(half.mirrored().path(), label));
  }

  private boolean isCounted() {
    return timeBase.equals(TimeBase.DISCRETE);
  }

  private String time(double time) {
    return Captions.time(time, timeBase);
  }

  private double unitLength() {
    return frame.length(Channel.X)
        * (frame.axis(Channel.X).fraction(1) - frame.axis(Channel.X).fraction(0));
  }

  private double farthest(Channel channel) {
    Limits limits = frame.axis(channel).limits();
    return Math.max(Math.abs(limits.low()), Math.abs(limits.high()));
  }

  private double nearest(Channel channel) {
    Limits limits = frame.axis(channel).limits();
    return Math.max(0, Math.max(limits.low(), -limits.high()));
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(k -> k * power)
        .filter(s -> s >= least)
        .findFirst()
        .orElse(10 * power);
  }
}
