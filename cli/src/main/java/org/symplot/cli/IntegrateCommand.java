package org.symplot.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.symplot.numeric.InputException;
import org.symplot.numeric.table.Table;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Integral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot integrate FORMULA x=LOW..HIGH... | FILE [options]",
    description = {
      "Integrate a formula over one to four ranges, or the samples of a file.",
      "Times in ms, µs, ns, ps, min or h are taken in seconds."
    },
    footer = {
      "  symplot integrate \"exp(-x^2)\" x=-inf..inf",
      "  symplot integrate x*y x=0..1 y=0..x"
    })
final class IntegrateCommand extends SolverCommand {
  @Mixin TableOptions tables = new TableOptions();

  @Override
  Inputs.Words words() {
    return Inputs.Words.FILES;
  }

  @Override
  void report(Inputs inputs, Report report) {
    List<String> all = inputs.formulas(Integer.MAX_VALUE);
    Integral integral;
    if (all.size() == 1 && TableOptions.isFile(all.get(0))) {
      List<Table.Column> columns = tables.columns(all.get(0));
      integral = Integral.ofSamples(columns.get(0).seconds(), columns.get(1).values());
    } else {
      Map<Boolean, List<String>> parts =
          all.stream()
              .collect(Collectors.partitioningBy(word -> word.matches("(?s)[^=]+=.*\\.\\..*")));
      List<String> formulas = parts.getOrDefault(false, List.of());
      if (formulas.size() != 1) {
        throw new InputException(
            "This command takes one formula and its ranges. Write them as \"x^2\" x=0..1.");
      }
      integral =
          Integral.of(
              inputs.read(formulas.get(0)),
              parts.getOrDefault(true, List.of()).stream()
                  .map(word -> over(word, inputs))
                  .toArray(Integral.Over[]::new));
    }
    report.print(withError(integral.value(), integral.error()));
    report.field("value", Json.of(integral.value()));
    report.field("error", Json.of(integral.error()));
    report.warn(tables.warnings());
  }

  private static Integral.Over over(String word, Inputs inputs) {
    String[] sides = word.split("=", 2);
    List<Expr> ends = inputs.ends(sides[1]);
    return new Integral.Over(Expr.symbol(sides[0].strip()).toString(), ends.get(0), ends.get(1));
  }
}
