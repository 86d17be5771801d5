package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Label;

/** Titles that show the values of parameters, written as {name}. */
final class Titles {
  private Titles() {}

  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 8 ? rounded.toPlainString() : rounded.toString();
  }

  static boolean shows(Settings settings, String name) {
    return settings
        .own()
        .title()
        .filter(title -> title.text().contains("{" + name + "}"))
        .isPresent();
  }

  static Settings filled(Settings settings, Pass pass) {
    Optional<Label> title = settings.own().title();
    if (title.isEmpty()) {
      return settings;
    }
    Map<String, Double> values = new HashMap<>(settings.parameters());
    values.putAll(pass.revisions.parameters());
    String text = title.get().text();
    Optional<String> latex = title.get().latex();
    for (Map.Entry<String, Double> value : values.entrySet()) {
      String number = number(value.getValue()).replace('-', '−');
      text = text.replace("{" + value.getKey() + "}", number);
      latex = latex.map(source -> source.replace("\\{" + value.getKey() + "\\}", number));
    }
    return settings.withTitle(new Label(text, latex));
  }
}
