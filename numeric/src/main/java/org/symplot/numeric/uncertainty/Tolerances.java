package org.symplot.numeric.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erf;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/**
 * Named parameters with their uncertainties, and how those are propagated: to first order, or by
 * Monte Carlo. A name is one quantity wherever it appears. Immutable.
 */
public final class Tolerances {
  /** No parameter. */
  public static final Tolerances NONE = new Tolerances(List.of(), List.of(), Optional.empty());

  private static final int DRAWS = 200;
  private static final int MOST_DRAWS = 10_000;

  private record Parameter(String name, double value, double uncertainty, boolean uniform) {}

  private record Link(int first, int second, double correlation) {}

  /** Results as a function of the parameters, which may know its own derivatives. */
  @FunctionalInterface
  public interface Model {
    /** The results. For Monte Carlo it is called on several threads. */
    double[] at(Map<String, Double> values);

    /** Their exact derivatives by one parameter. Without them, differences serve. */
    default Optional<double[]> slopes(Map<String, Double> values, String name) {
      return Optional.empty();
    }
  }

  private final List<Parameter> parameters;
  private final List<Link> links;
  private final Optional<MonteCarlo> trials;

  private Tolerances(List<Parameter> parameters, List<Link> links, Optional<MonteCarlo> trials) {
    this.parameters = parameters;
    this.links = links;
    this.trials = trials;
  }

  /** The values of an estimate, by these names. */
  public static Tolerances of(List<String> names, Estimate estimate) {
    Tolerances all = NONE;
    double[] u = estimate.uncertainties();
    double[][] matrix = estimate.covariance().toMatrix();
    for (int i = 0; i < u.length; i++) {
      all = all.normal(names.get(i), estimate.values()[i], u[i]);
      for (int j = 0; j < i; j++) {
        all =
            u[i] * u[j] > 0
                ? all.correlated(
                    names.get(i),
                    names.get(j),
                    Math.max(-1, Math.min(1, matrix[i][j] / u[i] / u[j])))
                : all;
      }
    }
    return all;
  }

  /** With a normally distributed parameter and its standard uncertainty. */
  public Tolerances normal(String name, double value, double uncertainty) {
    return with(new Parameter(name, value, uncertainty, false));
  }

  /** With a parameter that lies evenly within a distance of its value. */
  public Tolerances uniform(String name, double value, double halfWidth) {
    return with(new Parameter(name, value, halfWidth / Math.sqrt(3), true));
  }

  private Tolerances with(Parameter added) {
    if (names().contains(added.name)
        || !(added.uncertainty >= 0 && Double.isFinite(added.value + added.uncertainty))) {
      throw new InputException(
          added.name
              + " is given twice, or its uncertainty is negative or not finite. Give it one finite value and uncertainty.");
    }
    return new Tolerances(
        Stream.concat(parameters.stream(), Stream.of(added)).toList(), links, trials);
  }

  /** With a correlation from −1 to 1 between two of the parameters. */
  public Tolerances correlated(String first, String second, double correlation) {
    Link link = new Link(names().indexOf(first), names().indexOf(second), correlation);
    if (Math.min(link.first, link.second) < 0
        || first.equals(second)
        || !(Math.abs(correlation) <= 1)) {
      throw new InputException(
          "Give a correlation from −1 to 1 between two different ones of " + names() + ".");
    }
    return new Tolerances(
        parameters, Stream.concat(links.stream(), Stream.of(link)).toList(), trials);
  }

  /** Propagated by trials in place of derivatives. */
  public Tolerances by(MonteCarlo method) {
    return new Tolerances(parameters, links, Optional.of(method));
  }

  /** The parameters, in the order in which they were given. */
  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The value of each. */
  public Map<String, Double> values() {
    return parameters.stream()
        .collect(Collectors.toUnmodifiableMap(Parameter::name, Parameter::value));
  }

  private Covariance matrix(ToDoubleFunction<Link> correlation, ToDoubleFunction<Parameter> scale) {
    int count = parameters.size();
    double[] u = parameters.stream().mapToDouble(scale).toArray();
    double[][] matrix = new double[count][count];
    IntStream.range(0, count).forEach(i -> matrix[i][i] = u[i] * u[i]);
    for (Link link : links) {
      matrix[link.first][link.second] =
          correlation.applyAsDouble(link) * u[link.first] * u[link.second];
      matrix[link.second][link.first] = matrix[link.first][link.second];
    }
    return Covariance.of(matrix);
  }

  /**
   * Seeded values of all parameters, for a scatter: 200 sets, or after {@link #by} those of its
   * trials, up to the first 10,000.
   */
  public List<Map<String, Double>> draws() {
    RandomGenerator usual = new Random(1);
    return trials
        .map(method -> method.streams(MOST_DRAWS))
        .orElseGet(() -> Stream.generate(() -> usual).limit(DRAWS))
        .map(sampler())
        .toList();
  }

  /** What draws all parameters at once. Uniform ones are correlated through a Gaussian copula. */
  public Function<RandomGenerator, Map<String, Double>> sampler() {
    // These are the correlations of normal variables that give the wanted ones after the change.
    Covariance unit =
        matrix(
            link -> {
              boolean a = parameters.get(link.first).uniform;
              boolean b = parameters.get(link.second).uniform;
              double r = link.correlation;
              return a && b
                  ? 2 * Math.sin(Math.PI * r / 6)
                  : a || b ? Math.max(-1, Math.min(1, r * Math.sqrt(Math.PI / 3))) : r;
            },
            parameter -> 1);
    return random -> {
      double[] z = unit.draw(random);
      Map<String, Double> drawn = new HashMap<>();
      for (int i = 0; i < z.length; i++) {
        Parameter p = parameters.get(i);
        drawn.put(
            p.name,
            p.value
                + p.uncertainty
                    * (p.uniform ? Math.sqrt(3) * Erf.value(z[i] / Math.sqrt(2)) : z[i]));
      }
      return drawn;
    };
  }

  /** The results of a model with their uncertainties. By Monte Carlo, the values are the means. */
  public Estimate propagate(Model model) {
    if (parameters.isEmpty()) {
      return Estimate.exact(model.at(Map.of()));
    }
    return trials
        .map(method -> simulate(method, model).estimate())
        .orElseGet(() -> linear(model, slopes(model)));
  }

  private Outcome simulate(MonteCarlo method, Model model) {
    Function<RandomGenerator, Map<String, Double>> sampler = sampler();
    return method.updating(random -> model.at(sampler.apply(random)));
  }

  private Estimate linear(Model model, double[][] slopes) {
    return Estimate.of(
            parameters.stream().mapToDouble(Parameter::value).toArray(),
            matrix(Link::correlation, Parameter::uncertainty))
        .withSlopes(model.at(values()), slopes);
  }

  private double[][] slopes(Model model) {
    return parameters.stream()
        .map(
            p ->
                p.uncertainty == 0
                    ? new double[model.at(values()).length]
                    : model
                        .slopes(values(), p.name)
                        .orElseGet(
                            () ->
                                Estimate.slope(
                                    x -> {
                                      Map<String, Double> moved = new HashMap<>(values());
                                      moved.put(p.name, x);
                                      return model.at(moved);
                                    },
                                    p.value,
                                    p.uncertainty)))
        .toArray(double[][]::new);
  }

  /** Each result of a model with its interval and its budget. */
  public List<Quantity> quantities(Model model) {
    if (parameters.isEmpty()) {
      return Arrays.stream(model.at(Map.of()))
          .mapToObj(v -> new Quantity(v, 0, v, v, Map.of()))
          .toList();
    }
    double[][] slopes = slopes(model);
    Optional<Outcome> outcome = trials.map(method -> simulate(method, model));
    Estimate estimate = outcome.map(Outcome::estimate).orElseGet(() -> linear(model, slopes));
    double[] values = estimate.values();
    double[] u = estimate.uncertainties();
    double[] low =
        outcome
            .map(o -> o.low(Quantity.COVERAGE))
            .orElse(LinearMap.table(u.length, i -> values[i] - 2 * u[i]));
    double[] high =
        outcome
            .map(o -> o.high(Quantity.COVERAGE))
            .orElse(LinearMap.table(u.length, i -> values[i] + 2 * u[i]));
    Covariance covariance = matrix(Link::correlation, Parameter::uncertainty);
    List<Quantity> quantities = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int result = i;
      double[] row = LinearMap.table(slopes.length, k -> slopes[k][result]);
      double[] weighted = covariance.times(row);
      double variance = LinearMap.dot(row, weighted);
      Map<String, Double> budget = new LinkedHashMap<>();
      IntStream.range(0, row.length)
          .forEach(
              k -> budget.put(names().get(k), variance > 0 ? row[k] * weighted[k] / variance : 0));
      quantities.add(new Quantity(values[i], u[i], low[i], high[i], budget));
    }
    return List.copyOf(quantities);
  }

  /** Each parameter with its standard uncertainty. */
  @Override
  public String toString() {
    return parameters.stream()
            .map(p -> p.name + " = " + Numerals.plusMinus(p.value, p.uncertainty))
            .toList()
        + trials.map(method -> " by " + method).orElse("");
  }
}
