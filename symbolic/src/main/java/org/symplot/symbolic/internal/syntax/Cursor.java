package org.symplot.symbolic.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.Token.Kind;

/** The parser's place in the tokens, with the brackets that are open there. */
final class Cursor {
  /** The most brackets, signs and exponents inside one another. */
  static final int MAX_NESTING = 200;

  private static final String OPENING = "([{|";
  private static final String CLOSING = ")]}|";

  private final Source source;
  private final List<Token> tokens;
  private final Deque<Token> brackets = new ArrayDeque<>();
  private int at;
  private int depth;

  Cursor(Source source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
  }

  Token peek() {
    return ahead(0);
  }

  Token next() {
    return tokens.get(at++);
  }

  boolean accept(String sign) {
    boolean found = peek().is(sign);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes a comma that stands just before a closing bracket. */
  boolean acceptLastComma() {
    return (ahead(1).is(")") || ahead(1).is("]")) && accept(",");
  }

  /** Takes the first token of an operand. */
  Token nextOperand() {
    splitBars();
    Token token = peek();
    if (token.kind() == Kind.END) {
      throw tokens.size() == 1
          ? new InputException("The formula is empty. Give one such as sin(x)/x.")
          : source.error(token.start(), "the formula ends too early", "Add the missing operand.");
    }
    if (!isOperand(token) && !token.is("|")) {
      throw source.error(
          token.start(), quote(token) + " stands where a value should", "Add the missing operand.");
    }
    return next();
  }

  /** Whether another factor follows with no operator before it. */
  boolean startsFactor() {
    Token token = peek();
    if (token.kind() == Kind.NUMBER) {
      Token before = ahead(-1);
      if (before.kind() == Kind.NUMBER || before.kind() == Kind.NAME) {
        // "1 000" and "x 2" are more likely slips than products.
        if (!before.text().equals("pi")
            && !(before.kind() == Kind.NAME && ahead(1).kind() == Kind.NAME)) {
          throw source.error(
              token.start(),
              "an operator is missing before " + quote(token),
              "Write * for a product, and numbers without spaces.");
        }
      }
    }
    return isOperand(token) || (token.is("|") && !insideBars());
  }

  /** Whether no space stands before the next token. */
  boolean touches() {
    return ahead(-1).end() == peek().start();
  }

  /** Whether what follows is like the ^2( of sin^2(x). */
  boolean atPowerOfFunction() {
    int place = peek().is("^") ? 1 : 0;
    Token exponent = ahead(place);
    return exponent.kind() == (place == 1 ? Kind.NUMBER : Kind.SUPERSCRIPT)
        && !exponent.text().startsWith("-")
        && ahead(place + 1).is("(");
  }

  /** Whether nothing but rows in square brackets follows, up to the bracket that closes them. */
  boolean atRows() {
    int open = 0;
    for (int i = 0; ahead(i).kind() != Kind.END; i++) {
      Token token = ahead(i);
      boolean rowExpected = open == 0 && (i == 0 || ahead(i - 1).is(","));
      if (rowExpected ? !token.is("[") : open == 0 && !token.is(",")) {
        return !rowExpected && token.is("]");
      }
      open += token.is("[") ? 1 : token.is("]") ? -1 : 0;
    }
    return false;
  }

  boolean insideBars() {
    return !brackets.isEmpty() && brackets.getFirst().is("|");
  }

  void open(Token bracket) {
    descend();
    brackets.push(bracket);
  }

  void close(Token bracket) {
    splitBars();
    String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(bracket.text())));
    if (!accept(closing)) {
      throw source.error(
          peek().start(),
          "'" + closing + "' is missing",
          "Close the "
              + quote(bracket)
              + " of column "
              + (bracket.start() + 1)
              + (bracket.is("|") ? ", or write 'or' if that was meant." : "."));
    }
    brackets.pop();
    ascend();
  }

  void descend() {
    if (++depth > MAX_NESTING) {
      throw source.error(
          peek().start(),
          "the formula is nested too deeply: the limit is " + MAX_NESTING + " levels",
          "Remove brackets that are not needed, or split it.");
    }
  }

  void ascend() {
    depth--;
  }

  void expectEnd() {
    Token token = peek();
    if (token.kind() != Kind.END) {
      throw source.error(
          token.start(),
          quote(token) + " was not expected",
          token.is(",")
              ? "Decimals are written with a point, as in 1.5."
              : "Remove it, or add the bracket or operator that belongs before it.");
    }
  }

  /** Where an operand starts or a bracket closes, || is two bars rather than "or". */
  private void splitBars() {
    Token token = peek();
    if (token.is("||")) {
      tokens.set(at, new Token(Kind.SIGN, "|", token.start(), token.start() + 1));
      tokens.add(at + 1, new Token(Kind.SIGN, "|", token.start() + 1, token.end()));
    }
  }

  private Token ahead(int offset) {
    return tokens.get(Math.min(at + offset, tokens.size() - 1));
  }

  private String quote(Token token) {
    return "'" + source.part(token.start(), token.end()) + "'";
  }

  private static boolean isOperand(Token token) {
    return token.kind() == Kind.NUMBER
        || token.kind() == Kind.NAME
        || (token.kind() == Kind.SIGN && "([{√∛".contains(token.text()));
  }
}
