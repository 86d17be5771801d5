package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Wiring;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Sym;

/**
 * A block diagram, in which each output feeds every input that has the same name. Immutable.
 *
 * <pre>{@code
 * Interconnection.of(
 *         List.of(new Block("C", c, "e", "u"), new Block("P", p, "u", "y"), Block.junction("e = r - y")),
 *         List.of("r"),
 *         List.of("y", "u"))
 *     .system();
 * }</pre>
 */
public final class Interconnection {
  /** What the connection table calls a block. */
  public enum Labels {
    /** Its name. */
    NAMES,
    /** Its place in the list, as in "system 0". */
    INDICES
  }

  private static final int MAX_SIGNALS = 500;

  private final List<Block> blocks;
  private final List<String> inputs;
  private final List<String> outputs;

  /** The external inputs, then the outputs of the blocks. */
  private final List<String> signals = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();
  private final TransferFunction system;

  private Interconnection(List<Block> blocks, List<String> inputs, List<String> outputs) {
    this.blocks = List.copyOf(blocks);
    this.inputs = List.copyOf(inputs);
    this.outputs = List.copyOf(outputs);
    if (blocks.isEmpty() || inputs.isEmpty() || outputs.isEmpty()) {
      throw new InputException(
          "The diagram lacks blocks, inputs or outputs. Give at least one of each.");
    }
    checkSignals();
    TimeBase timeBase =
        TransferFunction.sharedTimeBase(blocks.stream().map(Block::system).toList());
    system = TransferFunction.computed(timeBase, () -> solve(new Sym(timeBase.variable())));
  }

  /**
   * Connects blocks, exactly.
   *
   * @param inputs the signals that come from outside, in the order of the result's inputs
   * @param outputs the signals that are the result's outputs
   * @throws InputException if a signal has no source or two, or a loop has no solution
   */
  public static Interconnection of(List<Block> blocks, List<String> inputs, List<String> outputs) {
    return new Interconnection(blocks, inputs, outputs);
  }

  private void checkSignals() {
    Map<String, String> sources = new LinkedHashMap<>();
    inputs.forEach(signal -> drive(sources, signal, "an external input"));
    blocks.forEach(
        block ->
            block.outputs().forEach(signal -> drive(sources, signal, "the block " + block.name())));
    signals.addAll(sources.keySet());
    if (signals.size() > MAX_SIGNALS) {
      throw new InputException(
          "The diagram has "
              + signals.size()
              + " signals, and the limit is "
              + MAX_SIGNALS
              + ". Connect it in parts.");
    }
    Set<String> used = new LinkedHashSet<>(blockInputs());
    used.addAll(outputs);
    List<String> open = used.stream().filter(signal -> !sources.containsKey(signal)).toList();
    if (!open.isEmpty()) {
      throw new InputException(
          "Nothing drives "
              + listed(open)
              + ". Make each unconnected signal an external input or the output of a block."
              + Spelling.nearest(open.get(0), signals)
                  .map(near -> " Did you mean " + near + "?")
                  .orElse(""));
    }
    sources.forEach(
        (signal, source) -> {
          if (!used.contains(signal)) {
            warnings.add(
                "The signal "
                    + signal
                    + ", from "
                    + source
                    + ", is not connected to anything. Feed it to a block or make it an output.");
          }
        });
  }

  private static void drive(Map<String, String> sources, String signal, String source) {
    String earlier = sources.put(signal, source);
    if (earlier != null) {
      throw new InputException(
          "The signal "
              + signal
              + " is driven twice, by "
              + earlier
              + " and by "
              + source
              + ". Rename one, and add them with a junction.");
    }
  }

  private List<String> blockInputs() {
    return blocks.stream().flatMap(block -> block.inputs().stream()).toList();
  }

  /** The external inputs pass a unit gain, so that every signal is an output of one system. */
  private LinearSystem solve(Sym variable) {
    LinearSystem entry = LinearSystem.gain(RatioMatrix.identity(inputs.size()));
    LinearSystem all =
        blocks.stream().map(block -> block.system().exact()).reduce(entry, LinearSystem::append);
    RatioMatrix inner = picking(blockInputs());
    Wiring wiring =
        new Wiring(
            RatioMatrix.zero(inputs.size(), signals.size()).above(inner),
            entry.transfer().above(RatioMatrix.zero(inner.rows(), inputs.size())),
            picking(outputs));
    RatioMatrix gains = all.transfer().times(wiring.internal());
    gains.components().forEach(loop -> checkLoop(gains.principal(loop), loop, variable));
    return all.wired(wiring).orElseThrow();
  }

  private RatioMatrix picking(List<String> names) {
    return new RatioMatrix(
        names.size(),
        signals.size(),
        (i, j) -> Ratio.of(names.get(i).equals(signals.get(j)) ? 1 : 0));
  }

  private void checkLoop(RatioMatrix gains, List<Integer> loop, Sym variable) {
    String names = listed(loop.stream().map(signals::get).toList());
    Ratio difference = RatioMatrix.identity(loop.size()).minus(gains).determinantUpToSign();
    if (difference.isZero()) {
      throw new InputException(
          "The algebraic loop through "
              + names
              + " has no solution, because its gain is exactly 1. Change a gain or a sign, or add a lag.");
    }
    if (difference.isRationalIn(variable)
        && difference.numerator().coefficients(variable).size()
            < difference.denominator().coefficients(variable).size()) {
      warnings.add(
          "The algebraic loop through "
              + names
              + " has a direct gain of exactly 1, so its signals are improper and cannot be simulated. Change a gain or add a lag.");
    }
  }

  private static String listed(List<String> names) {
    return (names.size() == 1 ? "the signal " : "the signals ") + String.join(", ", names);
  }

  /** The system from the external inputs to the external outputs. */
  public TransferFunction system() {
    return system;
  }

  /** Signals that lead nowhere, loops that make signals improper, and cancelled unstable poles. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), Cancellations.warnings(blocks).stream()).toList();
  }

  /** The connection table with the blocks' names and columns of at most 32 characters. */
  public String connectionTable() {
    return connectionTable(Labels.NAMES, 32);
  }

  /**
   * A line for each signal, with its source and destinations. A junction that subtracts it is
   * marked (-).
   *
   * @param columnWidth the most characters in a cell, at least 4; a longer one ends in "..."
   */
  public String connectionTable(Labels labels, int columnWidth) {
    List<List<String>> rows = new ArrayList<>();
    for (String signal : signals) {
      String source = "input";
      List<String> destinations = new ArrayList<>();
      for (int k = 0; k < blocks.size(); k++) {
        Block block = blocks.get(k);
        String label = labels == Labels.NAMES ? block.name() : "system " + k;
        source = block.outputs().contains(signal) ? label : source;
        int port = block.inputs().indexOf(signal);
        if (port >= 0) {
          destinations.add(block.subtracts(port) ? "(-) " + label : label);
        }
      }
      if (outputs.contains(signal)) {
        destinations.add("output");
      }
      rows.add(List.of(signal, source, String.join(", ", destinations)));
    }
    return TextTable.of(List.of("signal", "source", "destination"), rows, columnWidth);
  }

  @Override
  public String toString() {
    return connectionTable();
  }
}
