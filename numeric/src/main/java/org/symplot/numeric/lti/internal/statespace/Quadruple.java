package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.pick;
import static org.symplot.numeric.matrix.internal.Matrices.range;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.matrix.internal.Balancing;
import org.symplot.numeric.matrix.internal.Matrices;

/** The matrices A, B, C and D of a system. Nothing modifies them. */
public record Quadruple(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
  /** The most states, poles or zeros that a model may have. */
  public static final int MAX_ORDER = 1000;

  /** Copies and checks a user's matrices. D gives the numbers of outputs and inputs. */
  public static Quadruple of(double[][] a, double[][] b, double[][] c, double[][] d) {
    requireOrder(a.length);
    if (d.length == 0 || d[0].length == 0) {
      throw new InputException(
          "D is empty. Give it a row for each output and a column for each input, even if all its"
              + " entries are zero.");
    }
    int n = a.length;
    return new Quadruple(
        read("A", a, n, n, "a row and a column for each state"),
        read("B", b, n, d[0].length, "as many rows as A and as many columns as D"),
        n == 0 && c.length == 0
            ? new DMatrixRMaj(d.length, 0)
            : read("C", c, d.length, n, "as many rows as D and as many columns as A"),
        read("D", d, d.length, d[0].length, "rows of equal length"));
  }

  private static DMatrixRMaj read(String name, double[][] m, int rows, int columns, String rule) {
    boolean fits = m.length == rows;
    for (double[] row : m) {
      fits &= row.length == columns;
    }
    if (!fits) {
      throw new InputException(
          name + " is not " + rows + " by " + columns + ". Give it " + rule + ".");
    }
    DMatrixRMaj matrix = Matrices.of(rows, columns, (i, j) -> m[i][j]);
    if (!Double.isFinite(Matrices.largest(matrix))) {
      throw new InputException(name + " has an entry that is not finite. Give finite numbers.");
    }
    return matrix;
  }

  public static void requireOrder(long order) {
    if (order > MAX_ORDER) {
      throw new InputException(
          "The model's order reaches "
              + order
              + ", and the limit is "
              + MAX_ORDER
              + ". Use a model of lower order, or fewer samples of delay.");
    }
  }

  /** A system without states. */
  public static Quadruple gain(DMatrixRMaj d) {
    return split(d, 0);
  }

  /** The parts of [A B; C D]. */
  public static Quadruple split(DMatrixRMaj joined, int order) {
    int outputs = joined.numRows - order;
    int inputs = joined.numCols - order;
    return new Quadruple(
        block(joined, 0, 0, order, order),
        block(joined, 0, order, order, inputs),
        block(joined, order, 0, outputs, order),
        block(joined, order, order, outputs, inputs));
  }

  /** [A B; C D]. */
  public DMatrixRMaj joined() {
    return above(beside(a, b), beside(c, d));
  }

  public int order() {
    return a.numRows;
  }

  public int inputs() {
    return d.numCols;
  }

  public int outputs() {
    return d.numRows;
  }

  public Quadruple select(int[] outputs, int[] inputs) {
    int[] all = range(0, order());
    return new Quadruple(a, pick(b, all, inputs), pick(c, outputs, all), pick(d, outputs, inputs));
  }

  /** These outputs and inputs, and after them the last few of each, which are delay channels. */
  public Quadruple select(int[] outputs, int[] inputs, int channels) {
    return select(withLast(outputs, outputs(), channels), withLast(inputs, inputs(), channels));
  }

  private static int[] withLast(int[] first, int count, int last) {
    return IntStream.concat(Arrays.stream(first), IntStream.range(count - last, count)).toArray();
  }

  /** The system of these states alone, in this order. */
  public Quadruple keep(int[] states) {
    return new Quadruple(
        pick(a, states, states),
        pick(b, states, range(0, inputs())),
        pick(c, range(0, outputs()), states),
        d);
  }

  /** Both systems side by side, not connected. */
  public Quadruple append(Quadruple other) {
    requireOrder(order() + other.order());
    return new Quadruple(
        diagonal(a, other.a), diagonal(b, other.b), diagonal(c, other.c), diagonal(d, other.d));
  }

  /** The same system with A balanced and block triangular. */
  public Quadruple balanced() {
    Balancing balancing = new Balancing(a);
    return new Quadruple(balancing.apply(a), balancing.rows(b), balancing.columns(c), d);
  }

  /** The same system without the states that zero entries cut off from the inputs or outputs. */
  public Quadruple pruned() {
    BitSet[] reach = Balancing.reach(withPorts());
    int port = order();
    return keep(
        IntStream.range(0, port).filter(i -> reach[i].get(port) && reach[port].get(i)).toArray());
  }

  /** A, bordered by one more row and column with the largest weights of each state in C and B. */
  DMatrixRMaj withPorts() {
    int n = order();
    return above(
        beside(a, Matrices.of(n, 1, (i, j) -> largest(block(b, i, 0, 1, inputs())))),
        Matrices.of(1, n + 1, (i, j) -> j < n ? largest(block(c, 0, j, outputs(), 1)) : 0));
  }

  /** This system, unless arithmetic has overflowed in it. */
  public Quadruple finite() {
    if (!Double.isFinite(largest(a) + largest(b) + largest(c) + largest(d))) {
      throw new InputException(
          "The model's matrices pass the range of doubles. Use other units, or a shorter sampling"
              + " time for an unstable system.");
    }
    return this;
  }
}
