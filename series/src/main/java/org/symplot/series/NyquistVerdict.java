package org.symplot.series;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.frequency.Contour;
import org.symplot.symbolic.lti.TransferFunction;

/** What the Nyquist criterion says of one path. It comes from the algebra, not from the picture. */
record NyquistVerdict(String words, List<String> warnings) {
  static NyquistVerdict of(TransferFunction loop, Contour contour) {
    String stability = stability(loop);
    OptionalInt exact;
    try {
      exact = loop.encirclements();
    } catch (InputException unknown) {
      return new NyquistVerdict(
          contour.isClosed() ? count(contour.encirclements()) + " drawn" + stability : "",
          List.of());
    }
    if (exact.isEmpty()) {
      return new NyquistVerdict("Passes through −1" + stability, List.of());
    }
    int count = exact.getAsInt() - contour.enclosedPoles();
    return new NyquistVerdict(
        count(count) + stability,
        !contour.isClosed() || count == contour.encirclements()
            ? List.of()
            : List.of(
                ("The Nyquist curve as drawn circles −1 " + contour.encirclements() + " times, ")
                    + ("but the exact count is " + count + ": some detail is too fine to draw. ")
                    + "Rely on the count."));
  }

  private static String count(int clockwise) {
    if (clockwise == 0) {
      return "No turn round −1";
    }
    return Math.abs(clockwise)
        + (clockwise > 0 ? " clockwise" : " anticlockwise")
        + (Math.abs(clockwise) == 1 ? " turn" : " turns");
  }

  private static String stability(TransferFunction loop) {
    try {
      String verdict = loop.feedback().stability().name().toLowerCase(Locale.ROOT);
      return ": " + verdict + " closed loop";
    } catch (InputException unknown) {
      return "";
    }
  }
}
