package org.symplot.symbolic.lti;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.algebra.internal.StateTerms;
import org.symplot.symbolic.algebra.internal.SystemReader;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** The text of a system: a formula, and after it perhaps a sampling time, as in "1/z; dt = 0.1". */
record SystemText(Term formula, Optional<TimeBase> timeBase) {
  private static final Pattern SAMPLING_TIME = Pattern.compile(";\\s*+dt\\s*+=([^;]*+)$");
  private static final Pattern MODEL =
      Pattern.compile("\\b(ss|tf|zpk)\\s*+\\(", Pattern.CASE_INSENSITIVE);

  /** Two operands with only a space between them, or with a space before a sign and none after. */
  private static final Pattern SPACED =
      Pattern.compile("[\\p{L}\\p{N}_.)]\\s++[-+−]?[\\p{L}\\p{N}.(]");

  private static final Pattern SINGLE_ITEM = Pattern.compile("\\[([^\\[\\],]*+)]");

  static SystemText parse(String text) {
    Matcher suffix = SAMPLING_TIME.matcher(text);
    boolean sampled = suffix.find();
    String formula = sampled ? text.substring(0, suffix.start()) : text;
    requireCommas(formula);
    return new SystemText(
        Parser.parse(formula, SystemReader.CONSTRUCTS),
        sampled ? Optional.of(samplingTime(suffix.group(1))) : Optional.empty());
  }

  TransferFunction system() {
    return read(formula, timeBase.orElseGet(() -> impliedBy(formula)));
  }

  TransferFunction system(TimeBase given) {
    return read(formula, timeBase.map(given::sharedWith).orElse(given));
  }

  private static TimeBase samplingTime(String text) {
    Value value = Expr.parse(text).evaluate();
    return TimeBase.sampled(value.im() == 0 ? value.re() : Double.NaN);
  }

  /** MATLAB's [1 -2] and [m c k] would otherwise be read as a difference and a product. */
  private static void requireCommas(String text) {
    Matcher model = MODEL.matcher(text);
    for (int end = 0; model.find(end); ) {
      end = model.end();
      for (int depth = 1; depth > 0 && end < text.length(); end++) {
        depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
      }
      Matcher item = SINGLE_ITEM.matcher(text).region(model.end(), end);
      while (item.find()) {
        if (item.group(1).contains(";") || SPACED.matcher(item.group(1)).find()) {
          throw new InputException(
              "The list "
                  + Spelling.shorten(item.group())
                  + " has no commas. Write a list as [1, -2] and a matrix as [[0, 1], [-2, -3]]; in a list of one item, write a product with *.");
        }
      }
    }
  }

  /** What follows a formula, in text or LaTeX, to give its sampling time. */
  static String suffix(TimeBase timeBase, boolean latex) {
    if (timeBase.samplingTime().isEmpty()) {
      return "";
    }
    Expr time = Expr.number(timeBase.samplingTime().getAsDouble());
    return latex ? ", \\quad \\Delta t = " + time.toLatex() : "; dt = " + time;
  }

  static TimeBase impliedBy(Term term) {
    return SystemReader.isInZ(term) ? TimeBase.DISCRETE : TimeBase.CONTINUOUS;
  }

  /** The system of a term. Formulas stay as written; anything else is worked out. */
  static TransferFunction read(Term text, TimeBase timeBase) {
    SystemReader reader = new SystemReader(new Sym(timeBase.variable()));
    Term term = TimeLimit.on(TimeLimit.REDUCING, () -> reader.withFormulas(text));
    Optional<StateTerms> states = reader.stateSpace(term);
    if (states.isPresent()) {
      return new SymbolicStateSpace(states.get(), timeBase).transferFunction();
    }
    TermMatrix written = TermMatrix.of(term);
    return written.width() > 0 && written.stream().allMatch(SystemReader::isFormula)
        ? new TransferFunction(written.map(SystemReader::requireFormula), timeBase, null).checked()
        : TransferFunction.computed(timeBase, () -> reader.read(term));
  }
}
