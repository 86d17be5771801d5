package org.symplot.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.syntax.Token.Kind;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Reads a formula by recursive descent. From loose to tight: or, and, not, comparisons, sums,
 * products, signs, powers, postfix marks. Where readers disagree on what a form means, it is
 * refused with both readings.
 */
public final class Parser {
  /** The most characters in a formula. */
  public static final int MAX_LENGTH = 100_000;

  /** Longer text can hold minutes of exact arithmetic, so it is read under a deadline. */
  private static final int ALWAYS_QUICK = 1000;

  private static final Map<String, Fn> COMPARISONS =
      Map.of(
          "<", Fn.LESS,
          "<=", Fn.LESS_EQUAL,
          ">", Fn.GREATER,
          ">=", Fn.GREATER_EQUAL,
          "=", Fn.EQUAL,
          "!=", Fn.NOT_EQUAL);

  private final Source source;
  private final Cursor in;
  private final Set<String> constructs;

  private Parser(Source source, Set<String> constructs) {
    this.constructs = constructs;
    this.source = source;
    this.in = new Cursor(source);
  }

  public static Term parse(String text) {
    return parse(text, Set.of());
  }

  /**
   * Reads a formula that may also call the given lower-case names, such as feedback. Each becomes a
   * {@link Foreign} call, which the caller must replace.
   */
  public static Term parse(String text, Set<String> constructs) {
    return parse(text, constructs, TimeLimit.LIMIT);
  }

  static Term parse(String text, Set<String> constructs, Duration deadline) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "The formula is too long: it has "
              + text.length()
              + " characters and the limit is "
              + MAX_LENGTH
              + ". Write repeated parts as sum(f, n, from, to).");
    }
    Parser parser = new Parser(new Source(text), constructs);
    return text.length() <= ALWAYS_QUICK
        ? parser.whole()
        : Symja.algebra("Reading the formula", deadline, parser::whole);
  }

  private Term whole() {
    Term term = disjunction();
    in.expectEnd();
    return term;
  }

  /** The name, if a formula can use it as a variable. */
  public static String variableName(String name) {
    boolean plain =
        !name.isEmpty()
            && Character.isLetter(name.codePointAt(0))
            && name.codePoints().allMatch(Lexer::isNamePart);
    if (!plain || !parse(name).equals(new Sym(name))) {
      throw new InputException(
          "'"
              + Spelling.shorten(name)
              + "' cannot be the name of a variable. Start with a letter, go on with letters, digits"
              + " or underscores, and avoid pi, inf, nan, true and false.");
    }
    return name;
  }

  private Term disjunction() {
    List<Term> parts = new ArrayList<>();
    do {
      parts.add(conjunction());
    } while (in.accept("or") || (!in.insideBars() && in.accept("||")));
    return joined(Fn.OR, parts);
  }

  private Term conjunction() {
    List<Term> parts = new ArrayList<>();
    do {
      parts.add(negation());
    } while (in.accept("and"));
    return joined(Fn.AND, parts);
  }

  private Term negation() {
    return in.accept("not") || in.accept("!") ? Fn.NOT.of(nested(this::negation)) : comparison();
  }

  /** A chain such as 0 < x < 1 holds where each link does. */
  private Term comparison() {
    Term left = sum();
    List<Term> links = new ArrayList<>();
    while (in.peek().kind() == Kind.SIGN && COMPARISONS.containsKey(in.peek().text())) {
      Fn relation = Objects.requireNonNull(COMPARISONS.get(in.next().text()));
      Term right = sum();
      links.add(relation.of(left, right));
      left = right;
    }
    return links.isEmpty() ? left : joined(Fn.AND, links);
  }

  private Term sum() {
    List<Term> terms = new ArrayList<>(List.of(product()));
    while (in.peek().is("+") || in.peek().is("-")) {
      terms.add(in.next().is("-") ? Terms.negate(product()) : product());
    }
    return Terms.plus(terms);
  }

  private Term product() {
    int start = in.peek().start();
    List<Term> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (in.accept("*")) {
        factors.add(signed());
      } else if (in.peek().is("/")) {
        String dividend = source.part(start, in.next().start());
        int from = in.peek().start();
        factors.add(Terms.reciprocal(signed()));
        if (in.startsFactor()) {
          throw impliedAfter(from, dividend + "/", "(" + dividend + "/");
        }
      } else if (in.startsFactor()) {
        factors.add(power());
      } else {
        return Terms.times(factors);
      }
    }
  }

  private Term signed() {
    if (in.peek().is("-") || in.peek().is("+")) {
      return in.next().is("-") ? Terms.negate(nested(this::signed)) : nested(this::signed);
    }
    return power();
  }

  private Term power() {
    int start = in.peek().start();
    Term base = postfix();
    if (!in.peek().is("^")) {
      return base;
    }
    String written = source.part(start, in.next().start());
    int from = in.peek().start();
    Term exponent = nested(this::signed);
    // s^2(s+1) and x^2y are textbook products, but e^2x and e^-2t are mostly meant as exponentials.
    boolean exponential = base instanceof Num || written.equalsIgnoreCase("e");
    if (exponential && in.startsFactor() && in.touches() && !isScaleFactor(base, exponent)) {
      throw impliedAfter(from, written + "^", "(" + written + "^");
    }
    return Terms.power(base, exponent);
  }

  private Term postfix() {
    Term term = primary();
    while (true) {
      if (in.peek().kind() == Kind.SUPERSCRIPT) {
        term = Terms.power(term, number(in.next()));
      } else if (in.accept("!")) {
        term = Fn.FACTORIAL.of(term);
      } else if (in.accept("!!")) {
        term = Terms.call(FunctionNames.DOUBLE_FACTORIAL, List.of(term));
      } else if (in.accept("°")) {
        term = Terms.times(term, Terms.DEGREE);
      } else {
        return term;
      }
    }
  }

  private Term primary() {
    Token token = in.nextOperand();
    if (token.kind() == Kind.NUMBER) {
      return number(token);
    }
    if (token.kind() == Kind.NAME) {
      return named(token);
    }
    if (token.is("√") || token.is("∛")) {
      int from = in.peek().start();
      boolean bracketed = in.peek().is("(");
      Term radicand = nested(bracketed ? this::primary : this::signed);
      if (!bracketed && in.startsFactor() && in.touches() && !in.peek().is(token.text())) {
        throw impliedAfter(from, token.text(), token.text() + "(");
      }
      return token.is("√") ? Terms.sqrt(radicand) : Fn.CBRT.of(radicand);
    }
    if (token.is("[") && in.atRows()) {
      return matrix(token);
    }
    if (token.is("[") && in.accept("]")) {
      return Fn.LIST.of();
    }
    if (token.is("|")) {
      return Fn.ABS.of(joined(Fn.LIST, bracketed(token)));
    }
    in.open(token);
    Term first = disjunction();
    // Textbooks group with square brackets and braces too, so one item in any brackets is itself,
    // unless a comma follows it as in Python's (a,).
    boolean list = in.peek().is(",");
    List<Term> items = in.acceptLastComma() ? List.of(first) : itemsAfter(first);
    in.close(token);
    return list ? Terms.call(Fn.LIST, items) : first;
  }

  /** A list of rows. Here a row of one item stays a row. */
  private Term matrix(Token open) {
    in.open(open);
    List<Term> rows = new ArrayList<>();
    do {
      Token row = in.next();
      rows.add(Terms.call(Fn.LIST, in.accept("]") ? List.of() : bracketed(row)));
    } while (in.accept(","));
    in.close(open);
    return Terms.call(Fn.LIST, rows);
  }

  private Term named(Token name) {
    String lower = name.text().toLowerCase(Locale.ROOT);
    if (constructs.contains(lower) && in.peek().is("(")) {
      return Terms.call(new Foreign(lower), bracketed(in.next()));
    }
    Term constant = FunctionNames.constant(name.text());
    if (constant != null) {
      return constant;
    }
    if (!FunctionNames.isFunction(name.text())) {
      return new Sym(name.text());
    }
    boolean alsoVariable = FunctionNames.isAlsoVariable(name.text());
    Term exponent = Num.ONE;
    if (!alsoVariable && in.atPowerOfFunction()) {
      in.accept("^");
      exponent = number(in.next());
    }
    if (!in.peek().is("(") && !in.peek().is("[")) {
      if (!alsoVariable
          && (in.startsFactor() || in.peek().is("^") || in.peek().kind() == Kind.SUPERSCRIPT)) {
        throw source.error(
            name.start(),
            "the function " + name.text() + " has no brackets after it",
            "Write " + name.text() + "(x), " + name.text() + "(x)^2, or the inverse by its name.");
      }
      return new Sym(name.text());
    }
    boolean spaced = !in.touches();
    List<Term> args = bracketed(in.next());
    if (alsoVariable && spaced && args.size() == 1 && FunctionNames.takesOne(name.text())) {
      throw source.ambiguous(
          name.start(), name.text() + " (...)", name.text() + "(...)", name.text() + "*(...)");
    }
    return Terms.power(new Application(source, name, args).term(), exponent);
  }

  private List<Term> bracketed(Token open) {
    in.open(open);
    List<Term> items = itemsAfter(disjunction());
    in.close(open);
    return items;
  }

  private List<Term> itemsAfter(Term first) {
    List<Term> items = new ArrayList<>(List.of(first));
    while (in.accept(",")) {
      items.add(disjunction());
    }
    return items;
  }

  private Term nested(Supplier<Term> part) {
    in.descend();
    Term term = part.get();
    in.ascend();
    return term;
  }

  /** Refuses an implied product after an operand that starts at {@code from}. */
  private InputException impliedAfter(int from, String operator, String open) {
    int at = in.peek().start();
    String operand = source.part(from, at);
    while (in.startsFactor()) {
      power();
    }
    String rest = source.part(at, in.peek().start());
    return source.ambiguous(
        at,
        operator + source.part(from, in.peek().start()),
        operator + "(" + operand + "*" + rest + ")",
        open + operand + ")*" + rest);
  }

  /** Whether a power is like the one in 2*10^5s. */
  private static boolean isScaleFactor(Term base, Term exponent) {
    return base.equals(Num.of(10)) && exponent instanceof Num degree && degree.isInteger();
  }

  private static Num number(Token token) {
    if (token.text().length() > Num.MAX_BITS + Num.MAX_DIGITS) {
      throw Num.tooLarge();
    }
    try {
      return Num.of(new BigDecimal(token.text()));
    } catch (NumberFormatException exponentOverflow) {
      throw Num.tooLarge();
    }
  }

  private static Term joined(Fn operator, List<Term> parts) {
    return parts.size() == 1 ? parts.get(0) : Terms.call(operator, parts);
  }
}
