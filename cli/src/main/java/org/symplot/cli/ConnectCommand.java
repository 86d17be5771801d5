package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.lti.Block;
import org.symplot.symbolic.lti.Interconnection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot connect BLOCK... --inputs NAMES --outputs NAMES [options]",
    description = {
      "Connect blocks by the names of their signals, and print the system.",
      "A block is \"NAME: INPUTS -> OUTPUTS: SYSTEM\", where the name may be left out, or a summing junction such as \"e = r - y\"."
    },
    footer =
        "  symplot connect \"C: e -> u: K\" \"P: u -> y: 1/(s(s+1))\" \"e = r - y\" --inputs r --outputs y --table")
final class ConnectCommand extends ReportCommand {
  private static final Pattern BLOCK =
      Pattern.compile("(?:([^:]*):)?([^:]+)(?:->|→)([^:]+):(.+)", Pattern.DOTALL);

  @Option(
      names = "--inputs",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The signals that come from outside.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--outputs",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The signals that are the result's outputs.")
  List<String> results = new ArrayList<>();

  @Option(names = "--dt", paramLabel = "TIME", description = SystemOptions.SAMPLING_TIME)
  @Nullable String samplingTime;

  @Option(names = "--table", description = "Also print the connection table.")
  boolean table;

  @Option(names = "--indices", description = "In the table, call blocks by their numbers.")
  boolean indices;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "The widest column of the table. The default is 32.")
  int width = 32;

  @Override
  Inputs.Words words() {
    return Inputs.Words.EQUATIONS;
  }

  @Override
  void report(Inputs inputs, Report report) {
    inputs.ranges(0, 0, "blocks and junctions only");
    List<Block> blocks = new ArrayList<>();
    for (String text : inputs.formulas(PlotCommand.MOST_FORMULAS)) {
      blocks.add(block(text, inputs));
    }
    Interconnection diagram = Interconnection.of(blocks, stripped(sources), stripped(results));
    String wiring =
        diagram.connectionTable(
            indices ? Interconnection.Labels.INDICES : Interconnection.Labels.NAMES, width);
    if (table) {
      report.print(wiring.stripTrailing() + "\n");
    }
    report.print(diagram.system().toString());
    report.field("text", Json.of(diagram.system().toString()));
    report.field("latex", Json.of(diagram.system().toLatex()));
    report.field("table", Json.of(wiring));
    report.warn(diagram.warnings());
  }

  private Block block(String text, Inputs inputs) {
    Matcher parts = BLOCK.matcher(text);
    if (parts.matches()) {
      String system = parts.group(4).strip();
      return new Block(
          parts.group(1) == null ? system : parts.group(1).strip(),
          inputs.system(system, samplingTime),
          stripped(List.of(parts.group(2).split(",", -1))),
          stripped(List.of(parts.group(3).split(",", -1))));
    }
    if (!text.contains("=")) {
      throw new InputException(
          "'"
              + text
              + "' is not a block. Write it as \"P: u -> y: 1/(s+1)\", or a junction as \"e = r - y\".");
    }
    return Block.junction(text);
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
