package org.symplot.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.symplot.numeric.InputException;
import picocli.CommandLine.Option;

/** The starting values of a solver. */
final class StartOptions {
  @Option(
      names = "--start",
      paramLabel = "NAME=VALUE",
      description = "Where an unknown starts. Repeat it for each.")
  List<String> starts = new ArrayList<>();

  Map<String, Double> read(Inputs inputs) {
    Map<String, Double> start = new LinkedHashMap<>();
    for (String text : starts) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2
          || start.put(sides[0].strip().replace('′', '\''), inputs.number(sides[1])) != null) {
        throw new InputException(
            "'--start " + text + "' gives no new unknown a value. Write it once, as x=1.");
      }
    }
    return start;
  }
}
