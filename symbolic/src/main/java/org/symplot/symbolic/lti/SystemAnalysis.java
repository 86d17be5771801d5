package org.symplot.symbolic.lti;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Extremum;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.analysis.internal.Outline;
import org.symplot.symbolic.analysis.internal.RestValue;
import org.symplot.symbolic.analysis.internal.Root;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;

/** What a {@link TransferFunction} tells about its poles, stability and frequency response. */
abstract class SystemAnalysis extends SystemConversions {
  SystemAnalysis() {}

  private <T> T find(String what, Function<TransferFunction, T> method) {
    return TimeLimit.on("Finding the " + what, () -> method.apply(self()));
  }

  /**
   * The poles, each as often as it occurs, by real and then imaginary part. Those of a system with
   * a realisation are its eigenvalues, hidden ones included.
   *
   * @throws InputException if a delay in a loop makes them infinitely many
   */
  public List<Complex> poles() {
    return PoleAnalysis.listed(find("poles", PoleAnalysis::poles)).map(Root::toComplex).toList();
  }

  /** The zeros in lowest terms, listed as the poles are; for a matrix, the transmission zeros. */
  public List<Complex> zeros() {
    return PoleAnalysis.listed(find("zeros", PoleAnalysis::zeros)).map(Root::toComplex).toList();
  }

  /** The damping ratio, natural frequency and time constant of each of the {@link #poles}. */
  public List<Damping> damping() {
    return PoleAnalysis.listed(find("poles", PoleAnalysis::poles))
        .map(pole -> Damping.of(pole, self().timeBase()))
        .toList();
  }

  /**
   * The limit of a single path as s falls to 0, or z to 1. An integrator makes it ±infinity.
   *
   * @throws InputException if it is not real; see {@link #complexDcGain}
   */
  public double dcGain() {
    Complex gain = complexDcGain();
    if (Math.abs(gain.getImaginary()) > 0) {
      throw new InputException("The DC gain is not real. Ask for complexDcGain.");
    }
    return gain.getReal();
  }

  /** As {@link #dcGain}, for a path whose coefficients may be complex. */
  public Complex complexDcGain() {
    return find("DC gain", system -> PoleAnalysis.channel(system).dcGain());
  }

  /** The {@link #dcGain} of every path, as a new array with a row for each output. */
  public double[][] dcGains() {
    TransferFunction system = self();
    double[][] gains = new double[system.outputs()][system.inputs()];
    for (int i = 0; i < gains.length; i++) {
      for (int j = 0; j < gains[i].length; j++) {
        gains[i][j] = system.select(i, j).dcGain();
      }
    }
    return gains;
  }

  /** The {@link #dcGain} as a formula in the parameters; a list of rows for a matrix. */
  public Expr dcGainExpr() {
    return find(
        "DC gain",
        system ->
            Trees.expr(
                system.entries().map(term -> RestValue.of(term, system.timeBase())).toTerm()));
  }

  /** The verdict on the poles, and on every mode of a realisation. It is exact on the boundary. */
  public Stability stability() {
    return find("stability", PoleAnalysis::stability);
  }

  /** Whether every mode decays. */
  public boolean isStable() {
    return stability() == Stability.STABLE;
  }

  /** The gain, phase and delay margins of a single path, taken as an open loop. */
  public Margins margins() {
    return find("margins", FrequencyAnalysis::margins);
  }

  /** The least distance from −1 of a single path, taken as an open loop. */
  public Extremum stabilityMargin() {
    return find("stability margin", FrequencyAnalysis::stabilityMargin);
  }

  /**
   * How often the Nyquist curve runs clockwise round −1; empty if it passes through it. Poles on
   * the boundary are passed on their unstable side. For a square matrix it is det(I + L) round 0.
   */
  public OptionalInt encirclements() {
    return find("encirclements", FrequencyAnalysis::encirclements);
  }

  /** The {@link #bandwidth(double)} for a drop of 3 dB, which is slightly less than to 1/√2. */
  public OptionalDouble bandwidth() {
    return bandwidth(3);
  }

  /**
   * The first frequency at which the gain is this many dB below the DC gain. It is infinite if the
   * gain never drops so far, and empty if the DC gain is zero or infinite.
   */
  public OptionalDouble bandwidth(double drop) {
    return find("bandwidth", system -> FrequencyAnalysis.bandwidth(system, drop));
  }

  /**
   * The root of the energy of the impulse response, or in discrete time of the unit pulse response.
   * It is infinite if the system is not stable, or is continuous and has feedthrough.
   */
  public double h2Norm() {
    return find("H2 norm", FrequencyAnalysis::h2Norm);
  }

  /** The largest gain or singular value, with its frequency; infinite unless it is stable. */
  public Extremum hinfNorm() {
    return find("H-infinity norm", FrequencyAnalysis::hinfNorm);
  }

  /**
   * The phase of a single path in degrees, on the same continuous branch whatever the frequencies.
   * It starts from 90° for each zero at s = 0 or z = 1, −90° for each pole there, and −180° for a
   * negative gain. It jumps by −180° at any other pole on the boundary, and by 180° at a zero.
   */
  public double[] phase(double... frequencies) {
    return find("phase", system -> FrequencyAnalysis.phase(system, frequencies));
  }

  /** The time before which nothing reaches the output of a single continuous path. */
  public double deadTime() {
    return find("dead time", system -> PoleAnalysis.channel(system).delay());
  }

  /**
   * The ascending frequencies at which the response of a single path changes its character: the
   * sizes of its poles and zeros in s, and the reciprocals of its delays. A function that is
   * neither rational, delayed nor of fractional order has none that are known.
   */
  public List<Double> cornerFrequencies() {
    return find(
        "corner frequencies",
        system ->
            new Outline(PoleAnalysis.channel(system))
                .corners()
                .filter(w -> w > 0 && Double.isFinite(w))
                .distinct()
                .sorted()
                .boxed()
                .toList());
  }

  /**
   * Where the poles and zeros of a single path lie along the stability boundary, by ascending
   * frequency up to the highest. Of the endless roots that delays in a sum have, those near the
   * boundary are given. Other irrational functions have none that are known.
   */
  public List<Resonance> resonances(double highest) {
    if (!(highest >= 0 && Double.isFinite(highest))) {
      throw new InputException("The frequency " + highest + " is not usable. Give a positive one.");
    }
    return find(
        "resonances",
        system ->
            new Outline(PoleAnalysis.channel(system))
                .resonances(highest).stream()
                    .map(root -> new Resonance(root.getImaginary(), Math.abs(root.getReal())))
                    .sorted(Comparator.comparingDouble(Resonance::frequency))
                    .toList());
  }

  /** The {@link #stepMetrics(StepThresholds)} for a rise from 10% to 90% and a band of 2%. */
  public Optional<StepMetrics> stepMetrics() {
    return stepMetrics(StepThresholds.DEFAULT);
  }

  /** The metrics of a single path's step response; empty if that has no final value. */
  public Optional<StepMetrics> stepMetrics(StepThresholds thresholds) {
    return find("step metrics", system -> StepAnalysis.of(system, thresholds));
  }

  /** The Routh table and the conditions for stability. Parameters count as real. */
  public RouthTable routhTable() {
    return find("Routh table", ParametricAnalysis::routhTable);
  }

  /** The ascending intervals in which the only parameter makes the system stable. */
  public List<ParameterInterval> stableRange(String parameter) {
    return find("stable range", system -> ParametricAnalysis.stableRange(system, parameter));
  }
}
