package org.symplot.cli;

import java.util.List;
import java.util.function.ToIntBiFunction;
import org.symplot.numeric.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    customSynopsis = "symplot batch FILE",
    description = {
      "Run the commands in a file, one a line, all in one JVM.",
      "Words are quoted as in a POSIX shell, and # starts a comment. A failing line is reported with its number, and the rest still run."
    },
    footerHeading = "%nExample of a file:%n",
    footer = {
      "  step '1/(s^2+s+1)' --title 'Second order' -o step.png",
      "  line 'sin(x)/x' x=-20..20 -o sinc.png"
    })
final class BatchCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The file, in UTF-8, or - for standard input.")
  String file = "";

  private final ToIntBiFunction<List<String>, Terminal> runner;

  BatchCommand(ToIntBiFunction<List<String>, Terminal> runner) {
    this.runner = runner;
  }

  /** The status is that of the worst line, where a failure is worse than a refusal. */
  @Override
  public int run(Terminal terminal) {
    // A batch waits for no window.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    int worst = DONE;
    BatchFile lines = BatchFile.read(file);
    while (lines.hasNext()) {
      String speaker = terminal.speaker() + ": line " + lines.number();
      int status = runNext(lines, new Terminal(terminal.out(), terminal.err(), speaker));
      worst = status == DONE || worst == FAILED ? worst : status;
    }
    return worst;
  }

  private int runNext(BatchFile lines, Terminal terminal) {
    List<String> words;
    try {
      words = lines.next();
    } catch (InputException unreadable) {
      terminal.error(String.valueOf(unreadable.getMessage()));
      return REFUSED;
    }
    if (!words.isEmpty() && words.get(0).matches("(.*/)?symplot")) {
      words = words.subList(1, words.size());
    }
    if (!words.isEmpty() && words.get(0).equals("batch")) {
      terminal.error("A batch file cannot run another. Copy its lines into this one.");
      return REFUSED;
    }
    return words.isEmpty() ? DONE : runner.applyAsInt(words, terminal);
  }
}
