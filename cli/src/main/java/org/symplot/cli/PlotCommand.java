package org.symplot.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.Display;
import org.symplot.backend.Output;
import org.symplot.backend.Server;
import org.symplot.figure.Figure;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.scene.Scene;
import org.symplot.series.StyledSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes a figure: the options that all such have, and the saving. */
abstract class PlotCommand extends FormulaCommand {
  static final int MOST_FORMULAS = 1000;

  /** A longer formula makes no heading. */
  private static final int LONGEST_TITLE = 120;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Save as png, svg, pdf, html, gif, csv, json, stl, obj or ply. Repeat it for several files.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = {"-n", "--samples"},
      paramLabel = "N",
      description = "Exactly N evenly spaced samples per range. Without it sampling is automatic.")
  @Nullable Integer samples;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A name in place of the formula. Repeat it for each series.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "COLOUR",
      description = "A name or RRGGBB in place of the palette's. Repeat it for each series.")
  List<String> colours = new ArrayList<>();

  @Option(names = "--opacity", paramLabel = "SHARE", description = "From 0, invisible, to 1.")
  @Nullable Double opacity;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "jfreechart, software, jogl, web or data, in place of the usual one.")
  @Nullable String backend;

  @Mixin FigureOptions decoration = new FigureOptions();

  @Mixin LiveOptions live = new LiveOptions();

  /** The figure, before the common options are applied. */
  abstract Figure figure(Inputs inputs);

  /** Whether the figure has a number of samples to choose. */
  boolean takesSamples() {
    return true;
  }

  @Override
  public final List<String> refusedOptions() {
    return Stream.concat(
            super.refusedOptions().stream(), takesSamples() ? Stream.empty() : Stream.of("-n"))
        .toList();
  }

  /** Prints what the command has to say besides the figure. */
  void report(Terminal terminal) {}

  /** One series for each name, with the label, colour and opacity that were given for it. */
  final <S extends StyledSeries<S>> List<S> styled(List<String> names, IntFunction<S> make) {
    if (Math.max(labels.size(), colours.size()) > names.size()) {
      throw new InputException(
          "There are more labels or colours than series. Give each series at most one.");
    }
    List<S> all = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      S series =
          make.apply(k)
              .label(
                  k < labels.size() ? decoration.label(labels.get(k)) : typeset("", names.get(k)));
      series = k < colours.size() ? series.colour(colours.get(k)) : series;
      all.add(opacity == null ? series : series.opacity(opacity));
    }
    return all;
  }

  /** A figure with a series for each formula. */
  final <S extends StyledSeries<S>> Figure each(Inputs inputs, Function<Expr, S> make) {
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    return figureOf(styled(texts, k -> make.apply(inputs.read(texts.get(k)))), inputs);
  }

  /** A figure of series, with the bands of any uncertain parameters. */
  static Figure figureOf(List<? extends StyledSeries<?>> series, Inputs inputs) {
    Tolerances tolerances = inputs.tolerances();
    return Figure.of(
        tolerances.names().isEmpty()
            ? series
            : series.stream().map(one -> one.uncertain(tolerances)).toList());
  }

  /** A figure of one series, whose components are the formulas. */
  final <S extends StyledSeries<S>> Figure single(Inputs inputs, S series) {
    return Figure.of(styled(List.of(inputs.tuple()), k -> series));
  }

  /** With its only series named in the heading, for plots whose axes do not name it. */
  final Figure headed(Figure figure, String name) {
    return headed(figure, typeset("", name));
  }

  final Figure headed(Figure figure, Label name) {
    Label heading = labels.isEmpty() ? name : decoration.label(labels.get(0));
    return heading.text().length() <= LONGEST_TITLE ? figure.title(heading) : figure;
  }

  /**
   * A formula after some words, which are mathematics if they end in an equals sign. What is no
   * plain formula, such as a system with a sampling time, stays text.
   */
  static Label typeset(String words, String formula) {
    try {
      String start = words.isEmpty() || words.endsWith("= ") ? words : "\\text{" + words + "}";
      return Label.of(words + formula, start + Expr.parse(formula).toLatex());
    } catch (InputException other) {
      return Label.of(words + formula);
    }
  }

  /** As in G(s) = 1/(s + 1), for a system as it was written. */
  static Label equation(String symbol, TransferFunction system, String text) {
    return typeset(symbol + "(" + system.timeBase().variable() + ") = ", text);
  }

  /** With the number of samples, if one was given. */
  final <S> S sampled(S series, BiFunction<S, Integer, S> withCount) {
    return samples == null ? series : withCount.apply(series, samples);
  }

  @Override
  void run(Inputs inputs, Terminal terminal) {
    Inputs.refuseUnless(samples == null || takesSamples(), "-n", "this command");
    Backends backends =
        backend == null ? Backends.AUTOMATIC : Backends.preferring(Backends.named(backend));
    List<Output> files =
        outputs.stream()
            .filter(file -> !live.isFilm(file))
            .map(file -> Output.to(file, backends))
            .toList();
    // Files must not depend on a display, which DISPLAY may name in vain.
    if (!outputs.isEmpty() || live.serve) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
    // Fonts load while the series are sampled. As a task it keeps a failure to itself, which the
    // save then meets and reports.
    ForkJoinPool.commonPool().execute(ForkJoinTask.adapt(() -> files.forEach(Output::prepare)));
    Figure plain = live.decorate(decoration.decorate(figure(inputs), inputs), inputs);
    Figure figure = backend == null ? plain : plain.backend(backend);
    Scene scene = figure.scene();
    Set<String> warnings = new LinkedHashSet<>(scene.warnings());
    report(terminal);
    outputs.stream()
        .filter(live::isFilm)
        .forEach(file -> warnings.addAll(live.animation(figure, inputs).save(file)));
    files.forEach(file -> file.write(scene));
    reminder.dismiss();
    terminal.warn(List.copyOf(warnings));
    if (live.serve) {
      serve(backends.serve(scene, live.port), terminal);
    } else if (outputs.isEmpty()) {
      show(scene, backends, terminal);
    }
  }

  private static void serve(Server server, Terminal terminal) {
    try (server) {
      terminal.out().println(server.address());
      server.await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void show(Scene scene, Backends backends, Terminal terminal) {
    Backend shower = backends.windowOf(scene);
    try (Display window = shower.show(scene)) {
      window.await();
    } catch (InputException noDisplay) {
      terminal.error(
          "Nothing was saved, and there is no display for a window. Add -o figure.png for the"
              + " picture, or .csv or .json for the numbers.");
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
