package org.symplot.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

/** A command's formulas and ranges, with the values from {@code --set} put into them. */
final class Inputs extends Assignments {
  /** What a command takes besides formulas and real ranges. */
  enum Words {
    /** Nothing, so that a word such as x=2 is taken for a slip. */
    FORMULAS,
    EQUATIONS,
    /** Names of files, or ranges that the command reads itself. */
    FILES,
    /** A range between complex corners, which stands for a range of each part. */
    COMPLEX_RANGES
  }

  private final List<String> formulas = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();

  Inputs(List<String> words, List<String> settings, Words kind) {
    super(settings);
    for (String word : words) {
      Matcher assignment = ASSIGNMENT.matcher(word);
      if (!assignment.matches()
          || kind == Words.FILES
          || (kind == Words.EQUATIONS && !word.contains(".."))) {
        formulas.add(word.strip());
      } else if (word.contains("..")) {
        String name = assignment.group(1);
        List<Expr> ends = ends(assignment.group(2));
        if (kind == Words.COMPLEX_RANGES
            && !ends.stream().allMatch(end -> end.evaluate().isReal())) {
          Value low = ends.get(0).evaluate();
          Value high = ends.get(1).evaluate();
          addRange(Range.of("re_" + name, low.re(), high.re()));
          addRange(Range.of("im_" + name, low.im(), high.im()));
        } else {
          addRange(Range.of(name, ends.get(0), ends.get(1)));
        }
      } else {
        throw new InputException(
            ("'"
                    + word
                    + "' is neither a formula nor a range. Give the right side alone, a range as ")
                + (assignment.group(1)
                    + "=low..high, or a value as --set "
                    + assignment.group(1)
                    + "=value."));
      }
    }
  }

  /** The formulas as written, of which there must be from 1 to {@code most}. */
  List<String> formulas(int most) {
    if (formulas.isEmpty()) {
      throw new InputException("The formula is missing. Give it in quotes after the command.");
    }
    if (formulas.size() > most) {
      throw new InputException(
          "This command takes "
              + (most == 1 ? "one formula" : "at most " + most + " formulas")
              + ", not "
              + formulas.size()
              + ". Put a formula with spaces in quotes.");
    }
    return formulas;
  }

  /** Every formula, with the values put in. */
  List<Expr> all() {
    return formulas(Integer.MAX_VALUE).stream().map(this::read).toList();
  }

  /** The formulas as the components of one thing, whose number must be one of those given. */
  List<Expr> components(String wanted, int... counts) {
    List<Expr> all = all();
    if (Arrays.stream(counts).noneMatch(count -> count == all.size())) {
      throw new InputException(
          "This command cannot take "
              + all.size()
              + (all.size() == 1 ? " formula" : " formulas")
              + ". Give "
              + wanted
              + ", each in quotes.");
    }
    return all;
  }

  /** The name of the thing that the formulas are the components of. */
  String tuple() {
    return formulas.size() == 1 ? formulas.get(0) : "(" + String.join(", ", formulas) + ")";
  }

  /** The ranges that were given, for a series that has its own defaults. */
  Range[] upTo(int most, String example) {
    return ranges(0, most, example).toArray(Range[]::new);
  }

  /** A range for each of the usual names: those that were given, and the default for the rest. */
  List<Range> completed(String example, String... usual) {
    return Range.complete(all(), ranges(0, usual.length, example), usual);
  }

  /** Refuses an option that would have no effect. */
  static void refuseUnless(boolean fits, String option, String other) {
    if (!fits) {
      throw new InputException(option + " does not go with " + other + ". Leave it out.");
    }
  }

  /** The ranges, whose number must lie between the two given. */
  List<Range> ranges(int fewest, int most, String example) {
    if (ranges.size() < fewest || ranges.size() > most) {
      String count = most == 0 ? "no range" : most == 1 ? "one range" : most + " ranges";
      throw new InputException(
          "This command takes " + count + ", not " + ranges.size() + ". Write " + example + ".");
    }
    return ranges;
  }

  /** Reads {@code low..high}, whose ends are formulas. */
  Range interval(String variable, String text) {
    List<Expr> ends = ends(text);
    return Range.of(variable, ends.get(0), ends.get(1));
  }

  List<Expr> ends(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2 || text.contains("...") || ends[0].isBlank() || ends[1].isBlank()) {
      throw new InputException(
          "'" + text + "' is not a range. Write it low..high, as in 0..2pi or 0..0.5.");
    }
    return List.of(read(ends[0]), read(ends[1]));
  }

  private void addRange(Range range) {
    String name = range.variable();
    if (hasValue(name) || ranges.stream().anyMatch(other -> other.variable().equals(name))) {
      throw new InputException("'" + name + "' is given twice. Give it one range or one value.");
    }
    ranges.add(range);
  }

  /** The range of time, if one is given. */
  Optional<Range> times() {
    Optional<Range> given = ranges(0, 1, "it as t=0..10").stream().findFirst();
    if (given.isPresent() && !given.get().variable().equals("t")) {
      throw new InputException(
          "The range " + given.get() + " is not one of time. Write it as t=0..10.");
    }
    return given;
  }
}
