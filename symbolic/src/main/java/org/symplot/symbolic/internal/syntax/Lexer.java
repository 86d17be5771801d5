package org.symplot.symbolic.internal.syntax;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.symplot.symbolic.internal.syntax.Token.Kind;

/** Cuts a formula into tokens, and gives the many spellings of each sign one form. */
final class Lexer {
  /** In "2.^x" the point belongs to the operator, and in "2e" the letter is a name. */
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++(?:\\.(?![*/^.])[0-9]*+)?|\\.[0-9]++)(?:[eE][-+−]?[0-9]++)?");

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String LEVEL = "0123456789-+";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
  private static final String PLAIN_SIGNS = "+-*/^()[]{},<>=|!√∛°";
  private static final Set<String> WORDS = Set.of("and", "or", "not");

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("**", "^"),
          entry(".^", "^"),
          entry(".*", "*"),
          entry("./", "/"),
          entry("<=", "<="),
          entry(">=", ">="),
          entry("==", "="),
          entry("!=", "!="),
          entry("~=", "!="),
          entry("!!", "!!"),
          entry("&&", "and"),
          entry("||", "||"),
          entry("&", "and"),
          entry("∧", "and"),
          entry("∨", "or"),
          entry("~", "not"),
          entry("¬", "not"),
          entry("≤", "<="),
          entry("≥", ">="),
          entry("≠", "!="),
          entry("−", "-"),
          entry("–", "-"),
          entry("‐", "-"),
          entry("·", "*"),
          entry("⋅", "*"),
          entry("∙", "*"),
          entry("×", "*"),
          entry("∗", "*"),
          entry("÷", "/"),
          entry("∕", "/"));

  private static final Map<String, String> REMEDIES =
      Map.of(
          "%", "Write a remainder as mod(a, b) and a percentage as a fraction.",
          "\\", "LaTeX is not read: write \\frac{a}{b} as (a)/(b) and \\sin as sin.",
          "'", "Write a derivative as diff(f, x).",
          ";", "Give one formula at a time, and write a matrix as [[a, b], [c, d]].",
          ".", "A number has at most one point, and a product is written with *.");

  private final Source source;
  private final String text;
  private final Matcher number;
  private int at;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
    this.number = NUMBER.matcher(text);
  }

  /** The tokens of a formula, the last of kind END. */
  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind() != Kind.END);
    return tokens;
  }

  private Token next() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, "", at, at);
    }
    if (number.region(at, text.length()).lookingAt()) {
      at = number.end();
      return new Token(Kind.NUMBER, number.group().replace('−', '-'), start, at);
    }
    int first = text.codePointAt(at);
    if (RAISED.indexOf(first) >= 0) {
      return superscript();
    }
    if (first == 'π' || first == '∞') {
      return new Token(Kind.NAME, first == 'π' ? "pi" : "inf", start, ++at);
    }
    return isLetter(first) ? name() : sign();
  }

  private Token superscript() {
    int start = at;
    StringBuilder level = new StringBuilder();
    for (; at < text.length() && RAISED.indexOf(text.charAt(at)) >= 0; at++) {
      level.append(LEVEL.charAt(RAISED.indexOf(text.charAt(at))));
    }
    if (!level.toString().matches("[-+]?[0-9]+")) {
      throw source.error(start, "this superscript is not a whole number", "Write it with ^(...).");
    }
    return new Token(Kind.SUPERSCRIPT, level.toString(), start, at);
  }

  private Token name() {
    int start = at;
    while (at < text.length() && isNamePart(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    String name = text.substring(start, at);
    String lower = name.toLowerCase(Locale.ROOT);
    return WORDS.contains(lower)
        ? new Token(Kind.SIGN, lower, start, at)
        : new Token(Kind.NAME, name, start, at);
  }

  private Token sign() {
    int start = at;
    String pair = text.substring(at, Math.min(at + 2, text.length()));
    String single = Character.toString(text.codePointAt(at));
    String written = SPELLINGS.containsKey(pair) ? pair : single;
    if (!SPELLINGS.containsKey(written) && !PLAIN_SIGNS.contains(written)) {
      String shown =
          Character.isISOControl(single.charAt(0))
              ? String.format(Locale.ROOT, "the character U+%04X", (int) single.charAt(0))
              : "'" + single + "'";
      throw source.error(
          start,
          shown + " has no meaning in a formula",
          REMEDIES.getOrDefault(single, "Write it with plain digits, letters and signs."));
    }
    at += written.length();
    return new Token(Kind.SIGN, SPELLINGS.getOrDefault(written, written), start, at);
  }

  static boolean isNamePart(int c) {
    return isLetter(c) || c == '_' || (c >= '0' && c <= '9') || LOWERED.indexOf(c) >= 0;
  }

  /** π always stands alone, so that 2πf is a product. Raised letters are not part of a name. */
  private static boolean isLetter(int c) {
    return Character.isLetter(c) && c != 'π' && Character.getType(c) != Character.MODIFIER_LETTER;
  }

  /** Pasted text brings no-break spaces and invisible marks with it. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
