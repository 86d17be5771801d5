package org.symplot.symbolic.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.uncertainty.Quantity;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Margins;
import org.symplot.symbolic.lti.TransferFunction;

/** The uncertainty that tolerances give to formulas, and to the figures of a system. */
public final class Propagation {
  private Propagation() {}

  /** Of a real formula, through its exact derivatives. */
  public static Quantity of(Expr formula, Tolerances tolerances) {
    return tolerances.quantities(model(formula, Map.of(), tolerances.names())).get(0);
  }

  /**
   * A formula at some points as a function of parameters, with its exact derivatives.
   *
   * @param columns the values of the other variables: one for each point, or one for all
   */
  public static Tolerances.Model model(
      Expr formula, Map<String, double[]> columns, List<String> parameters) {
    List<String> others =
        columns.keySet().stream().filter(name -> !parameters.contains(name)).toList();
    Equations compiled =
        new Equations(
            List.of(formula),
            Stream.concat(parameters.stream(), others.stream()).toList(),
            parameters.size());
    Function<Map<String, Double>, double[][]> inputs =
        values ->
            Stream.concat(
                    parameters.stream().map(name -> new double[] {values.getOrDefault(name, 0.0)}),
                    others.stream().map(columns::get))
                .toArray(double[][]::new);
    return new Tolerances.Model() {
      @Override
      public double[] at(Map<String, Double> values) {
        return compiled.kernel().apply(inputs.apply(values));
      }

      @Override
      public Optional<double[]> slopes(Map<String, Double> values, String name) {
        return Optional.of(compiled.slopes(inputs.apply(values))[parameters.indexOf(name)]);
      }
    };
  }

  /** Of any figure of a system, such as {@code g -> g.hinfNorm().value()}, by differences. */
  public static Quantity of(
      TransferFunction system, Tolerances tolerances, ToDoubleFunction<TransferFunction> figure) {
    return tolerances
        .quantities(values -> new double[] {figure.applyAsDouble(system.with(values))})
        .get(0);
  }

  /**
   * Of those of gainMargin, phaseCrossover, phaseMargin and gainCrossover that an open loop has.
   */
  public static Map<String, Quantity> margins(TransferFunction loop, Tolerances tolerances) {
    return named(
        List.of("gainMargin", "phaseCrossover", "phaseMargin", "gainCrossover"),
        loop,
        tolerances,
        system -> {
          Margins margins = system.margins();
          return new double[] {
            margins.gainMargin().map(Margins.Gain::ratio).orElse(Double.NaN),
            margins.gainMargin().map(Margins.Gain::frequency).orElse(Double.NaN),
            margins.phaseMargin().map(Margins.Phase::degrees).orElse(Double.NaN),
            margins.phaseMargin().map(Margins.Phase::frequency).orElse(Double.NaN)
          };
        });
  }

  /**
   * Of those of finalValue, riseTime, settlingTime, overshoot, peak and peakTime that a step has.
   */
  public static Map<String, Quantity> stepMetrics(TransferFunction system, Tolerances tolerances) {
    return named(
        List.of("finalValue", "riseTime", "settlingTime", "overshoot", "peak", "peakTime"),
        system,
        tolerances,
        one ->
            one.stepMetrics()
                .map(
                    m ->
                        new double[] {
                          m.finalValue(),
                          m.riseTime().orElse(Double.NaN),
                          m.settlingTime(),
                          m.overshoot().orElse(Double.NaN),
                          m.peak(),
                          m.peakTime()
                        })
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(6).toArray()));
  }

  /**
   * A figure that the nominal system has, and some within the tolerances lack, comes out as NaN.
   */
  private static Map<String, Quantity> named(
      List<String> names,
      TransferFunction system,
      Tolerances tolerances,
      Function<TransferFunction, double[]> figures) {
    double[] nominal = figures.apply(system.with(tolerances.values()));
    List<Quantity> all = tolerances.quantities(values -> figures.apply(system.with(values)));
    Map<String, Quantity> found = new LinkedHashMap<>();
    IntStream.range(0, names.size())
        .filter(k -> Double.isFinite(nominal[k]))
        .forEach(k -> found.put(names.get(k), all.get(k)));
    return Collections.unmodifiableMap(found);
  }
}
