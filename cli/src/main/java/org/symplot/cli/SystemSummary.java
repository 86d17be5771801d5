package org.symplot.cli;

import static org.symplot.cli.Numbers.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Extremum;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Damping;
import org.symplot.symbolic.lti.Margins;
import org.symplot.symbolic.lti.ParameterInterval;
import org.symplot.symbolic.lti.Stability;
import org.symplot.symbolic.lti.StepMetrics;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * What {@code info} tells of a system. A figure that cannot be computed is null, with a warning.
 */
final class SystemSummary {
  private final TransferFunction system;
  private final Report report;
  private final String unit;
  private int answered;
  private Optional<InputException> firstRefusal = Optional.empty();

  SystemSummary(TransferFunction system, Report report) {
    this.system = system;
    this.report = report;
    this.unit =
        system.timeBase().isDiscrete() && system.timeBase().samplingTime().isEmpty()
            ? " rad/sample"
            : " rad/s";
  }

  void write() {
    row("System", system.toString());
    if (!system.parameters().isEmpty()) {
      writeParametric();
    } else {
      writeRoots();
      writeGains();
      if (system.inputs() * system.outputs() == 1) {
        writeLoop();
        writeStep();
      }
    }
    if (answered == 0) {
      throw firstRefusal.orElseThrow();
    }
  }

  private void writeParametric() {
    item(
        "DC gain",
        system::dcGainExpr,
        Expr::toString,
        "dcGainFormula",
        gain -> Json.of(gain.toString()));
    item(
        "Stable if",
        () -> system.routhTable().conditions().stream().map(side -> side + " > 0").toList(),
        all -> joined(all, Function.identity(), " and ", "always"),
        "stableIf",
        all -> Json.array(all, Json::of));
    if (system.parameters().size() == 1) {
      String name = system.parameters().get(0);
      item(
          "Stable range of " + name,
          () -> system.stableRange(name),
          all -> joined(all, ParameterInterval::toString, ", ", "none"),
          "stableRange",
          all -> Json.array(all, interval -> Json.of(interval.toString())));
    }
  }

  private void writeRoots() {
    Function<List<Complex>, Json> pairs = roots -> Json.array(roots, Numbers::pair);
    List<Complex> poles =
        item("Poles", system::poles, Numbers::roots, "poles", pairs).orElse(List.of());
    item("Zeros", system::zeros, Numbers::roots, "zeros", pairs);
    for (Damping mode :
        poles.isEmpty() ? List.<Damping>of() : system.damping().stream().distinct().toList()) {
      Complex pole = mode.pole();
      if (pole.getImaginary() > 0 || (pole.getImaginary() < 0 && !poles.contains(pole.conj()))) {
        row(
            "Oscillation",
            "damping ratio "
                + text(mode.ratio())
                + ", natural frequency "
                + text(mode.naturalFrequency())
                + unit);
      }
    }
    item("Stability", system::stability, SystemSummary::verdict, "stable", SystemSummary::json);
  }

  private void writeGains() {
    if (system.inputs() * system.outputs() == 1) {
      item("DC gain", system::complexDcGain, Numbers::text, "dcGain", Numbers::json);
      item(
          "Bandwidth",
          system::bandwidth,
          width -> optional(width, unit),
          "bandwidth",
          SystemSummary::json);
    } else {
      item(
          "DC gain",
          this::dcGains,
          rows ->
              rows.stream()
                  .map(row -> row.stream().map(Numbers::text).toList())
                  .toList()
                  .toString(),
          "dcGain",
          rows -> Json.array(rows, row -> Json.array(row, Numbers::json)));
    }
    item("H2 norm", system::h2Norm, Numbers::text, "h2Norm", Json::of);
    item(
        "H-infinity norm",
        system::hinfNorm,
        this::extremum,
        "hinfNorm",
        peak -> Json.of(peak.value()));
  }

  private List<List<Complex>> dcGains() {
    return IntStream.range(0, system.outputs())
        .mapToObj(
            i ->
                IntStream.range(0, system.inputs())
                    .mapToObj(j -> system.select(i, j).complexDcGain())
                    .toList())
        .toList();
  }

  private void writeLoop() {
    report.print("As an open loop");
    // Margins do not tell on which side of -1 the loop is.
    item(
        "  Closed loop",
        () -> system.feedback().stability(),
        SystemSummary::verdict,
        "closedLoopStable",
        SystemSummary::json);
    Optional<Margins> margins =
        item(
            "  Gain margins",
            system::margins,
            all ->
                joined(
                    all.gainMargins().stream().limit(6).toList(), this::gainMargin, ", ", "none"),
            "gainMargin",
            all -> json(all.gainMargin().map(Margins.Gain::ratio)));
    Optional<Margins.Phase> phase = margins.flatMap(Margins::phaseMargin);
    report.field(
        "phaseCrossover", json(margins.flatMap(Margins::gainMargin).map(Margins.Gain::frequency)));
    report.field("phaseMargin", json(phase.map(Margins.Phase::degrees)));
    report.field("gainCrossover", json(phase.map(Margins.Phase::frequency)));
    report.field("delayMargin", json(margins.map(Margins::delayMargin)));
    margins.ifPresent(
        all -> {
          row(
              "  Phase margins",
              joined(
                  all.phaseMargins(),
                  each -> text(each.degrees()) + "° at " + text(each.frequency()) + unit,
                  ", ",
                  "none"));
          row("  Delay margin", text(all.delayMargin()));
        });
    item(
        "  Distance from -1",
        system::stabilityMargin,
        this::extremum,
        "stabilityMargin",
        least -> Json.of(least.value()));
    item(
        "  Encirclements",
        system::encirclements,
        SystemSummary::turns,
        "encirclements",
        count -> count.isEmpty() ? Json.NONE : json -> json.writeNumber(count.getAsInt()));
  }

  private void writeStep() {
    item(
            "Step response",
            system::stepMetrics,
            all ->
                all.map(step -> "final value " + text(step.finalValue())).orElse("no final value"),
            "step",
            all -> all.map(SystemSummary::json).orElse(Json.NONE))
        .flatMap(Function.identity())
        .ifPresent(
            step -> {
              row("  Rise time", optional(step.riseTime(), " (10% to 90%)"));
              row("  Settling time", text(step.settlingTime()) + " (2%)");
              row("  Overshoot", optional(step.overshoot(), "%"));
              row("  Undershoot", optional(step.undershoot(), "%"));
              row(
                  "  Peak",
                  text(step.peak())
                      + (Double.isFinite(step.peakTime())
                          ? " at t = " + text(step.peakTime())
                          : ", approached only"));
            });
  }

  /** Adds a row and a field. */
  private <T> Optional<T> item(
      String label,
      Supplier<T> compute,
      Function<T, String> shown,
      String field,
      Function<T, Json> saved) {
    try {
      T value = compute.get();
      row(label, shown.apply(value));
      report.field(field, saved.apply(value));
      answered++;
      return Optional.of(value);
    } catch (InputException refused) {
      row(label, "not computed");
      report.field(field, Json.NONE);
      report.warn(List.of(label.strip() + ": " + refused.getMessage()));
      firstRefusal = firstRefusal.or(() -> Optional.of(refused));
      return Optional.empty();
    }
  }

  private void row(String label, String value) {
    report.print(String.format(Locale.ROOT, "%-19s %s", label, value));
  }

  private String gainMargin(Margins.Gain margin) {
    return text(margin.ratio())
        + " ("
        + text(margin.decibels())
        + " dB) at "
        + text(margin.frequency())
        + unit;
  }

  private String extremum(Extremum at) {
    return text(at.value())
        + (Double.isNaN(at.frequency()) ? "" : " at " + text(at.frequency()) + unit);
  }

  private static String verdict(Stability stability) {
    return stability.name().toLowerCase(Locale.ROOT);
  }

  private static String turns(OptionalInt count) {
    return count.isEmpty() ? "the curve passes through -1" : count.getAsInt() + " clockwise";
  }

  private static String optional(OptionalDouble value, String suffix) {
    return value.isEmpty() ? "none" : text(value.getAsDouble()) + suffix;
  }

  private static <T> String joined(
      List<T> items, Function<T, String> shown, String separator, String ifEmpty) {
    return items.isEmpty()
        ? ifEmpty
        : items.stream().map(shown).collect(Collectors.joining(separator));
  }

  private static Json json(Stability stability) {
    return json -> json.writeBoolean(stability == Stability.STABLE);
  }

  private static Json json(OptionalDouble value) {
    return Json.of(value.orElse(Double.NaN));
  }

  private static Json json(Optional<Double> value) {
    return Json.of(value.orElse(Double.NaN));
  }

  private static Json json(StepMetrics step) {
    Map<String, Json> fields = new LinkedHashMap<>();
    fields.put("riseTime", json(step.riseTime()));
    fields.put("settlingTime", Json.of(step.settlingTime()));
    fields.put("overshoot", json(step.overshoot()));
    fields.put("undershoot", json(step.undershoot()));
    fields.put("peak", Json.of(step.peak()));
    fields.put("peakTime", Json.of(step.peakTime()));
    fields.put("finalValue", Json.of(step.finalValue()));
    return Json.object(fields);
  }
}
