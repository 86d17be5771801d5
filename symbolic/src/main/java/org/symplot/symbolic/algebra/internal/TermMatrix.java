package org.symplot.symbolic.algebra.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.LatexPrinter;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** A matrix of formulas as they were written. */
public record TermMatrix(List<List<Term>> rows) {
  public TermMatrix {
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Term> row : rows) {
      if (row.size() != rows.get(0).size()) {
        throw new InputException(
            "A matrix has rows of "
                + rows.get(0).size()
                + " and "
                + row.size()
                + " entries. Give all rows the same length.");
      }
    }
  }

  /** A list of rows; a flat list is one row, and anything else one entry. */
  public static TermMatrix of(Term term) {
    List<Term> items = Terms.operands(Fn.LIST, term);
    if (items.stream().allMatch(item -> item.is(Fn.LIST))) {
      return new TermMatrix(items.stream().map(row -> Terms.operands(Fn.LIST, row)).toList());
    }
    return new TermMatrix(List.of(items));
  }

  public static TermMatrix of(RatioMatrix matrix, Sym variable) {
    return new TermMatrix(
        IntStream.range(0, matrix.rows())
            .mapToObj(
                i ->
                    matrix.block(i, 0, 1, matrix.columns()).stream()
                        .map(entry -> entry.toTerm(variable))
                        .toList())
            .toList());
  }

  /** Each double counts as the decimal that it prints as. */
  public static TermMatrix of(double[][] numbers) {
    return new TermMatrix(
        Arrays.stream(numbers)
            .map(row -> Arrays.stream(row).mapToObj(Terms::number).toList())
            .toList());
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  public Term at(int row, int column) {
    return rows.get(row).get(column);
  }

  public Stream<Term> stream() {
    return rows.stream().flatMap(List::stream);
  }

  public TermMatrix map(UnaryOperator<Term> change) {
    return new TermMatrix(rows.stream().map(row -> row.stream().map(change).toList()).toList());
  }

  /** The rows and the columns with these indices. */
  public TermMatrix select(List<Integer> rowIndices, List<Integer> columnIndices) {
    return new TermMatrix(
        rowIndices.stream().map(i -> columnIndices.stream().map(j -> at(i, j)).toList()).toList());
  }

  public RatioMatrix ratios() {
    RatioReader reader = new RatioReader();
    return new RatioMatrix(height(), width(), (i, j) -> reader.read(at(i, j)));
  }

  /** The one entry, or else a list of rows. */
  public Term toTerm() {
    if (height() * width() == 0) {
      return Fn.LIST.of();
    }
    return height() * width() == 1
        ? at(0, 0)
        : Terms.call(Fn.LIST, rows.stream().map(row -> Terms.call(Fn.LIST, row)).toList());
  }

  public String toLatex() {
    if (height() * width() == 1) {
      return LatexPrinter.latex(at(0, 0));
    }
    return rows.stream()
        .map(row -> row.stream().map(LatexPrinter::latex).collect(Collectors.joining(" & ")))
        .collect(Collectors.joining(" \\\\ ", "\\begin{bmatrix} ", " \\end{bmatrix}"));
  }
}
