package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** LaTeX on one baseline. Words in an outermost \text are set in the figure's own type. */
final class Formula {
  /** Computer Modern looks smaller than Inter at the same size. */
  private static final float ENLARGED = 1.16f;

  /** JLaTeXMath rounds its measures to whole units, so it works at a larger size. */
  private static final float SIZE = 100;

  private static final int LONGEST = 2000;

  /** The commands that read files, or change what later formulas mean. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "\\\\(includegraphics|(re)?new(command|environment)|jlm|Declare|magnification|fatalIf"
              + "|definecolor|makeat|XML)");

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\text\\{([^{}\\\\]*)\\}|\\\\left\\b|\\\\right\\b|\\\\begin\\b|\\\\end\\b|\\\\.|[{}]");

  /** JLaTeXMath would set a space after it, as after a full stop. */
  private static final Pattern DECIMAL_POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

  /** Words, or else mathematics. */
  private record Piece(String words, @Nullable TeXIcon maths) {}

  private final List<Piece> pieces;
  private final Font font;

  private Formula(List<Piece> pieces, Font font) {
    this.pieces = pieces;
    this.font = font;
  }

  /** Nothing if it cannot be typeset. */
  static Optional<Formula> of(String latex, Font font) {
    if (latex.length() > LONGEST || UNSAFE.matcher(latex).find()) {
      return Optional.empty();
    }
    List<Piece> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    try {
      for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
        boolean attached = token.start() > 0 && "^_".indexOf(latex.charAt(token.start() - 1)) >= 0;
        if (token.group(1) != null && depth == 0 && !attached) {
          addMaths(latex.substring(start, token.start()), pieces);
          pieces.add(new Piece(token.group(1), null));
          start = token.end();
        }
        depth += Set.of("{", "\\left", "\\begin").contains(token.group()) ? 1 : 0;
        depth -= Set.of("}", "\\right", "\\end").contains(token.group()) ? 1 : 0;
      }
      addMaths(latex.substring(start), pieces);
    } catch (RuntimeException | StackOverflowError malformed) {
      return Optional.empty();
    }
    return Optional.of(new Formula(pieces, font));
  }

  /** JLaTeXMath keeps its state in static fields. */
  private static synchronized void addMaths(String latex, List<Piece> pieces) {
    if (!latex.isBlank()) {
      pieces.add(
          new Piece(
              "",
              new TeXFormula(DECIMAL_POINT.matcher(latex).replaceAll("{.}"))
                  .createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE, true)));
    }
  }

  Formula scaled(double factor) {
    return new Formula(pieces, font.deriveFont((float) (factor * font.getSize2D())));
  }

  private double unit() {
    return ENLARGED * font.getSize2D();
  }

  private double width(Piece piece) {
    return piece.maths == null
        ? Type.width(piece.words, font)
        : unit() * piece.maths.getBox().getWidth();
  }

  double width() {
    return pieces.stream().mapToDouble(this::width).sum();
  }

  /** From the top to the baseline: that of a line of words, or more. */
  double ascent() {
    return reach(icon -> icon.getBox().getHeight(), Type.ASCENT);
  }

  double height() {
    return ascent() + reach(icon -> icon.getBox().getDepth(), Type.LEADING - Type.ASCENT);
  }

  private double reach(ToDoubleFunction<TeXIcon> side, double least) {
    double reach = least * font.getSize2D();
    for (Piece piece : pieces) {
      if (piece.maths != null) {
        reach = Math.max(reach, unit() * (side.applyAsDouble(piece.maths) + 0.05));
      }
    }
    return reach;
  }

  /** Draws in the current colour from the left end of the baseline. */
  void draw(Graphics2D graphics, double left, double baseline) {
    double x = left;
    for (Piece piece : pieces) {
      if (piece.maths == null) {
        Type.draw(graphics, piece.words, font, x, baseline, false);
      } else {
        Graphics2D scaled = (Graphics2D) graphics.create();
        scaled.translate(x, baseline);
        scaled.scale(unit(), unit());
        synchronized (Formula.class) {
          piece.maths.getBox().draw(scaled, 0, 0);
        }
        scaled.dispose();
      }
      x += width(piece);
    }
  }
}
