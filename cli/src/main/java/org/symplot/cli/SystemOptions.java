package org.symplot.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Option;

/** The options of every command that takes systems. */
final class SystemOptions {
  static final String SAMPLING_TIME = "The system is in z, with this sampling time.";

  static final String GRID = "A panel for each path from an input to an output.";

  static final String DAMPING = "Lines of constant damping and natural frequency.";

  private static final Pattern PATH = Pattern.compile("([0-9]{1,6}), ?([0-9]{1,6})");

  @Option(names = "--dt", paramLabel = "TIME", description = SAMPLING_TIME)
  @Nullable String samplingTime;

  @Option(
      names = "--select",
      paramLabel = "OUTPUT,INPUT",
      description = "One path of a larger system, counted from 1.")
  @Nullable String path;

  TransferFunction read(Inputs inputs, String text) {
    TransferFunction system = inputs.system(text, samplingTime);
    if (path == null) {
      return system;
    }
    Matcher numbers = PATH.matcher(path);
    int output = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
    int input = output > 0 ? Integer.parseInt(numbers.group(2)) : 0;
    if (output > system.outputs() || input < 1 || input > system.inputs()) {
      throw new InputException(
          "'--select "
              + path
              + "' is not a path of this system. Give one from 1,1 to "
              + system.outputs()
              + ","
              + system.inputs()
              + ".");
    }
    return system.select(output - 1, input - 1);
  }
}
