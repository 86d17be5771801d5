package org.symplot.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Quantity;
import org.symplot.numeric.uncertainty.Tolerances;

/** Reads the uncertainty in {@code --set a=1.5±0.1}, and prints what comes of it. */
final class Uncertainties {
  private static final Pattern SIGN = Pattern.compile("±|\\+/?-");
  private static final Pattern SIZE = Pattern.compile("(.*?)(%?)\\s*(:uniform)?\\s*");

  private Uncertainties() {}

  static boolean isIn(String value) {
    return SIGN.matcher(value).find();
  }

  static Tolerances add(
      Tolerances known, String name, String text, ToDoubleFunction<String> number) {
    String[] parts = SIGN.split(text, -1);
    Matcher size = SIZE.matcher(parts[parts.length - 1]);
    if (parts.length != 2 || !size.matches() || size.group(1).isBlank()) {
      throw new InputException(
          "'" + text + "' is not a value with an uncertainty. Write it as 1.5±0.1 or 1.5+-5%.");
    }
    double value = number.applyAsDouble(parts[0]);
    double u =
        number.applyAsDouble(size.group(1)) * (size.group(2).isEmpty() ? 1 : Math.abs(value) / 100);
    return size.group(3) == null ? known.normal(name, value, u) : known.uniform(name, value, u);
  }

  /** Prints a quantity with its budget, and gives it as JSON. */
  static Json report(String name, Quantity quantity, Report report) {
    report.print(
        (name
                + ": "
                + Numbers.text(quantity.value())
                + " ± "
                + Numbers.text(quantity.uncertainty()))
            + (", 95% from "
                + Numbers.text(quantity.low())
                + " to "
                + Numbers.text(quantity.high()))
            + quantity.budget().entrySet().stream()
                .map(
                    share ->
                        String.format(
                            Locale.ROOT, "%s %.1f%%", share.getKey(), 100 * share.getValue()))
                .collect(Collectors.joining(", ", " (", ")")));
    Map<String, Json> fields = new LinkedHashMap<>();
    fields.put("value", Json.of(quantity.value()));
    fields.put("uncertainty", Json.of(quantity.uncertainty()));
    fields.put("low", Json.of(quantity.low()));
    fields.put("high", Json.of(quantity.high()));
    fields.put("budget", Json.of(quantity.budget()));
    return Json.object(fields);
  }
}
