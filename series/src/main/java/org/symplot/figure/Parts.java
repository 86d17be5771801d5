package org.symplot.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.symplot.numeric.InputException;

/**
 * The series of a plot, dealt out to its panels.
 *
 * @param ofSeries for each series, its parts in reading order; a plain series is its own only part
 */
record Parts(int rows, int columns, List<List<Series>> ofSeries) {
  static Parts of(List<Series> series, Function<Series, List<List<Series>>> panelsOf) {
    List<Integer> shape = List.of();
    List<List<Series>> ofSeries = new ArrayList<>();
    for (Series one : series) {
      List<List<Series>> panels = panelsOf.apply(one);
      List<Integer> own = panels.stream().map(List::size).toList();
      if (own.contains(0) || own.stream().distinct().count() > 1) {
        throw new InputException(
            "A series has rows of "
                + own
                + " panels. Give every row the same number, at least one.");
      }
      List<Series> parts =
          panels.isEmpty() ? List.of(one) : panels.stream().flatMap(List::stream).toList();
      if (parts.size() > 1) {
        if (!shape.isEmpty() && !shape.equals(own)) {
          throw new InputException(
              "Series of "
                  + describe(shape)
                  + " and of "
                  + describe(own)
                  + " panels cannot share a figure. Put them in separate figures, which a grid can show side by side.");
        }
        shape = own;
      }
      ofSeries.add(parts);
    }
    return shape.isEmpty()
        ? new Parts(1, 1, ofSeries)
        : new Parts(shape.size(), shape.get(0), ofSeries);
  }

  private static String describe(List<Integer> shape) {
    return shape.size() + " by " + shape.get(0);
  }
}
