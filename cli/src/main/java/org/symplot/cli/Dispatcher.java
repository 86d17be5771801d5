package org.symplot.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, runs it, and turns failures into exit statuses. */
@Command(
    name = "symplot",
    customSynopsis = "symplot COMMAND EXPRESSION... [name=low..high]... [options]",
    description = "Turns formulas and transfer functions into figures and numbers.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  symplot step \"(8s^2+18s+32)/(s^3+6s^2+14s+24)\" --method both -o step.png",
      "  symplot surface \"cos(x^2+y^2)\" x=-3..3 y=-3..3 -o ripple.png",
      "  symplot line \"sin(x)/x\" \"besselj(0, x)\" x=-4pi..4pi -o lines.png",
      "  symplot info \"2exp(-0.7s)/(3s+1)\"",
      "  symplot ilaplace \"K/(s(tau s + 1))\"",
      "  symplot eval \"20 log10(abs(1/(1 + j w)))\" --set w=2",
      "",
      "Run 'symplot COMMAND --help' for a command's options.",
      "Exit status: 0 done, 2 input refused, 1 any other failure."
    })
final class Dispatcher {
  private static final Map<String, Supplier<Action>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("eval", EvalCommand::new);
    COMMANDS.put("line", LineCommand::new);
    COMMANDS.put("polar", PolarCommand::new);
    COMMANDS.put("parametric", ParametricCommand::new);
    COMMANDS.put("contour", ContourCommand::new);
    COMMANDS.put("heatmap", HeatMapCommand::new);
    COMMANDS.put("implicit", ImplicitCommand::new);
    COMMANDS.put("vector", VectorCommand::new);
    COMMANDS.put("complex", ComplexCommand::new);
    COMMANDS.put("surface", SurfaceCommand::new);
    COMMANDS.put("spherical", SphericalCommand::new);
    COMMANDS.put("revolution", RevolutionCommand::new);
    COMMANDS.put("step", StepCommand::new);
    COMMANDS.put("impulse", ImpulseCommand::new);
    COMMANDS.put("ramp", RampCommand::new);
    COMMANDS.put("initial", InitialCommand::new);
    COMMANDS.put("respond", RespondCommand::new);
    COMMANDS.put("bode", BodeCommand::new);
    COMMANDS.put("sigma", SigmaCommand::new);
    COMMANDS.put("nyquist", NyquistCommand::new);
    COMMANDS.put("nichols", NicholsCommand::new);
    COMMANDS.put("pzmap", PoleZeroCommand::new);
    COMMANDS.put("rlocus", LocusCommand::new);
    COMMANDS.put("info", InfoCommand::new);
    COMMANDS.put("connect", ConnectCommand::new);
    COMMANDS.put("ilaplace", TransformCommand.InverseLaplace::new);
    COMMANDS.put("iztransform", TransformCommand.InverseZ::new);
    COMMANDS.put("laplace", TransformCommand.Laplace::new);
    COMMANDS.put("ztransform", TransformCommand.Z::new);
    COMMANDS.put("apart", TransformCommand.Apart::new);
    COMMANDS.put("design", DesignCommand::new);
    COMMANDS.put("data", DataCommand::new);
    COMMANDS.put("spectrum", SpectrumCommand::new);
    COMMANDS.put("deconvolve", DeconvolveCommand::new);
    COMMANDS.put("fit", FitCommand::new);
    COMMANDS.put("integrate", IntegrateCommand::new);
    COMMANDS.put("minimize", MinimizeCommand::new);
    COMMANDS.put("solve", SolveCommand::new);
    COMMANDS.put("ode", OdeCommand::new);
    COMMANDS.put("shell", ShellCommand::new);
    COMMANDS.put("run", RunCommand::new);
    COMMANDS.put("batch", () -> new BatchCommand(Dispatcher::run));
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Dispatcher() {}

  static int run(List<String> args, Terminal terminal) {
    try {
      return dispatch(args, terminal);
    } catch (ParameterException misuse) {
      terminal.error(describe(misuse));
      return Action.REFUSED;
    } catch (InputException refused) {
      terminal.error(String.valueOf(refused.getMessage()));
      return Action.REFUSED;
    } catch (UncheckedIOException failed) {
      terminal.error(String.valueOf(failed.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      terminal.error("Out of memory. Give fewer samples, or more memory with JAVA_OPTS=-Xmx8g.");
    } catch (RuntimeException | StackOverflowError fault) {
      terminal.error("This is a fault in Symplot. Please report it with the text below.");
      fault.printStackTrace(terminal.err());
    }
    return Action.FAILED;
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    CommandLine root = new CommandLine(new Dispatcher());
    // Building a command's model takes tens of milliseconds, so only the one named is built.
    boolean named = !args.isEmpty() && COMMANDS.containsKey(args.get(0));
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(args.get(0))) {
            root.addSubcommand(name, command.get());
          }
        });
    root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setUsageHelpWidth(100);
    if (args.isEmpty()) {
      root.usage(terminal.err());
      return Action.REFUSED;
    }
    ParseResult parsed = root.parseArgs(shielded(args, root.getSubcommands().get(args.get(0))));
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      terminal.out().println("symplot " + version());
    } else if (!chosen.isUsageHelpRequested()
        && chosen.commandSpec().userObject() instanceof Action action) {
      return action.run(terminal);
    } else {
      help(chosen.commandSpec(), terminal);
    }
    return Action.DONE;
  }

  private static void help(CommandSpec command, Terminal terminal) {
    if (command.userObject() instanceof Action action) {
      action.refusedOptions().forEach(name -> command.remove(command.findOption(name)));
    }
    command.usageMessage().footerHeading("%nExamples:%n");
    command.commandLine().usage(terminal.out());
  }

  /** Puts a space before a formula such as -x^2 or -omega, so that it is not read as an option. */
  private static String[] shielded(List<String> args, @Nullable CommandLine command) {
    String[] words = args.toArray(String[]::new);
    for (int i = 1; command != null && i < words.length; i++) {
      OptionSpec option = command.getCommandSpec().optionsMap().get(words[i]);
      if (option != null) {
        i += option.arity().min();
      } else if (words[i].matches("-(?!-|n[0-9]+$|[no]=).+")) {
        words[i] = " " + words[i];
      }
    }
    return words;
  }

  private static String describe(ParameterException misuse) {
    CommandLine command = misuse.getCommandLine();
    if (misuse instanceof UnmatchedArgumentException unknown && command.getParent() == null) {
      return "'"
          + unknown.getUnmatched().get(0)
          + "' is not a command. Start with one of "
          + String.join(", ", COMMANDS.keySet())
          + ", or with --help.";
    }
    return misuse.getMessage() + ". See '" + command.getCommandSpec().qualifiedName() + " --help'.";
  }

  private static String version() {
    try (InputStream text =
        Objects.requireNonNull(Dispatcher.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(
          "The version cannot be read. Build Symplot again.", unreadable);
    }
  }
}
