package org.symplot.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.symplot.numeric.InputException;

/** Words for messages about names and formulas: what a name may have been meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 70;

  private Spelling() {}

  /** The text, with its middle left out if it is too long to quote. */
  public static String shorten(String text) {
    int half = LONGEST_QUOTE / 2;
    return text.length() <= LONGEST_QUOTE
        ? text
        : text.substring(0, half) + "..." + text.substring(text.length() - half);
  }

  /**
   * The refusal of names without a value.
   *
   * @param known the names that have one
   */
  public static InputException noValue(Collection<String> missing, Collection<String> known) {
    StringBuilder message = new StringBuilder();
    List<String> quoted = missing.stream().limit(10).map(n -> "'" + shorten(n) + "'").toList();
    message.append(String.join(", ", quoted)).append(missing.size() > 10 ? " and more" : "");
    message.append(missing.size() == 1 ? " has no value." : " have no value.");
    for (String name : missing.stream().limit(3).toList()) {
      hint(name, known).ifPresent(hint -> message.append(' ').append(hint));
    }
    String them = missing.size() == 1 ? "it" : "each";
    return new InputException(message + " Give " + them + " a value or a range.");
  }

  /** The candidate that is nearest in spelling, if any is near enough to be a slip. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    int allowed = name.length() < 3 ? 0 : name.length() < 6 ? 1 : 2;
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int edits = distance.apply(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (edits >= 0 && edits < least && !candidate.equals(name)) {
        best = candidate;
        least = edits;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<String> hint(String name, Collection<String> known) {
    List<String> factors = new ArrayList<>(known);
    factors.addAll(List.of("pi", "j", "i"));
    for (String first : factors) {
      if (name.startsWith(first) && factors.contains(name.substring(first.length()))) {
        return Optional.of(
            "For a product, write " + first + "*" + name.substring(first.length()) + ".");
      }
    }
    List<String> functions = FunctionNames.all();
    for (String variable : known) {
      String stem = name.substring(0, Math.max(0, name.length() - variable.length()));
      if (name.endsWith(variable) && functions.contains(stem)) {
        return Optional.of("For a function, write " + stem + "(" + variable + ").");
      }
    }
    List<String> candidates = new ArrayList<>(known);
    candidates.addAll(functions);
    Optional<String> product =
        known.stream()
            .filter(last -> name.endsWith(last) && name.length() - last.length() <= 2)
            .map(last -> name.substring(0, name.length() - last.length()) + "*" + last)
            .map(split -> "If " + name + " is a product, write " + split + ".")
            .findFirst();
    return product.isPresent() && nearest(name, functions).isEmpty()
        ? product
        : nearest(name, candidates).map(near -> "Did you mean '" + near + "' for '" + name + "'?");
  }
}
