package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.SystemReader;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * A part of a block diagram: a system, with the name of the signal at each input and output.
 *
 * @param name what messages and the connection table call it
 */
public record Block(
    String name, TransferFunction system, List<String> inputs, List<String> outputs) {
  /** Refuses names that do not match the system's inputs and outputs in number. */
  public Block {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    if (inputs.size() != system.inputs() || outputs.size() != system.outputs()) {
      throw new InputException(
          "The block "
              + name
              + " is "
              + system.outputs()
              + " by "
              + system.inputs()
              + ", outputs by inputs, but it names the outputs "
              + outputs
              + " and the inputs "
              + inputs
              + ". Give one name for each.");
    }
    if (Stream.concat(inputs.stream(), outputs.stream()).anyMatch(String::isBlank)) {
      throw new InputException("A signal of the block " + name + " has an empty name. Name it.");
    }
  }

  /** A block with one input and one output. */
  public Block(String name, TransferFunction system, String input, String output) {
    this(name, system, List.of(input), List.of(output));
  }

  /**
   * A summing junction, named by its equation, such as {@code e = r - y} or {@code u = 2 v - d/3}.
   * Every name is a signal, so gains are numbers.
   */
  public static Block junction(String equation) {
    Term term = Parser.parse(equation);
    if (!(term instanceof Call call && call.is(Fn.EQUAL) && call.arg(0) instanceof Sym output)) {
      throw notASum(equation);
    }
    List<String> inputs = List.copyOf(Names.free(call.arg(1)));
    List<Term> gains =
        TimeLimit.on("Reading a junction", () -> gains(Ratio.of(call.arg(1)), inputs, equation));
    TransferFunction row =
        new TransferFunction(new TermMatrix(List.of(gains)), TimeBase.CONTINUOUS, null);
    return new Block(equation.strip(), row, inputs, List.of(output.name()));
  }

  private static List<Term> gains(Ratio sum, List<String> inputs, String equation) {
    List<Term> gains = new ArrayList<>();
    Ratio rest = sum;
    for (String input : inputs) {
      Sym signal = new Sym(input);
      if (!rest.isRationalIn(signal) || rest.denominator().dependsOn(signal)) {
        throw notASum(equation);
      }
      List<Ratio> coefficients = rest.coefficients(signal);
      Term gain = coefficients.size() > 1 ? coefficients.get(1).toTerm() : Num.ZERO;
      if (coefficients.size() > 2 || !Names.free(gain).isEmpty()) {
        throw notASum(equation);
      }
      gains.add(SystemReader.requireFormula(gain));
      rest = coefficients.isEmpty() ? Ratio.ZERO : coefficients.get(0);
    }
    if (inputs.isEmpty() || !rest.isZero()) {
      throw notASum(equation);
    }
    return gains;
  }

  private static InputException notASum(String equation) {
    return new InputException(
        "The junction "
            + Spelling.shorten(equation)
            + " is not a sum of signals. Write it as in e = r - 2 y, and make a gain with a name a block of its own.");
  }

  /** Whether the block is a gain or a junction that takes this input with a minus sign. */
  boolean subtracts(int input) {
    Term gain = system.entries().at(0, input);
    return outputs.size() == 1 && Names.free(gain).isEmpty() && Terms.isNegated(gain);
  }
}
