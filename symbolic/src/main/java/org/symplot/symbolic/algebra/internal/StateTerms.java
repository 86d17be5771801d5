package org.symplot.symbolic.algebra.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** The matrices of a state-space model as they were written. Their sizes fit. */
public record StateTerms(TermMatrix a, TermMatrix b, TermMatrix c, TermMatrix d) {
  /**
   * Checks the sizes. As in MATLAB, B and C may be flat lists, and D may be 0 or empty whatever its
   * size. Without states, A, B and C are empty.
   */
  public static StateTerms fitted(TermMatrix a, TermMatrix b, TermMatrix c, TermMatrix d) {
    int n = a.height();
    RootModel.requireOrder(n);
    if (a.width() != n) {
      throw misfit("A", a, "Make it square, as in [[0, 1], [-2, -3]].");
    }
    if (n == 0 && b.width() * b.height() + c.width() == 0 && d.width() > 0) {
      return new StateTerms(a, a, new TermMatrix(Collections.nCopies(d.height(), List.of())), d);
    }
    TermMatrix input = b.height() == 1 && b.width() == n ? column(b) : b;
    if (input.height() != n || input.width() == 0) {
      throw misfit("B", b, "Give it a row for each of the " + n + " states.");
    }
    TermMatrix output = n == 1 && c.height() == 1 ? column(c) : c;
    if (output.width() != n) {
      throw misfit("C", c, "Give it a column for each of the " + n + " states.");
    }
    int m = input.width();
    int p = output.height();
    TermMatrix direct = d.height() == 1 && m == 1 ? column(d) : d;
    if (d.width() == 0 || d.toTerm().equals(Num.ZERO)) {
      direct = new TermMatrix(Collections.nCopies(p, Collections.<Term>nCopies(m, Num.ZERO)));
    }
    if (direct.height() != p || direct.width() != m) {
      throw misfit("D", d, "Make it " + p + " by " + m + ", outputs by inputs, or 0.");
    }
    return new StateTerms(a, input, output, direct);
  }

  public static StateTerms of(StateMatrices matrices, Sym variable) {
    return new StateTerms(
        TermMatrix.of(matrices.a(), variable),
        TermMatrix.of(matrices.b(), variable),
        TermMatrix.of(matrices.c(), variable),
        TermMatrix.of(matrices.d(), variable));
  }

  private static TermMatrix column(TermMatrix row) {
    return new TermMatrix(row.stream().map(List::of).toList());
  }

  private static InputException misfit(String name, TermMatrix matrix, String remedy) {
    return new InputException(
        "The matrix "
            + name
            + " is "
            + matrix.height()
            + " by "
            + matrix.width()
            + ", which does not fit. "
            + remedy);
  }

  /** Refuses entries that are not constants. */
  public StateTerms requireFreeOf(Sym variable) {
    if (stream().anyMatch(entry -> Names.free(entry).contains(variable.name()))) {
      throw new InputException(
          "A state-space matrix holds "
              + variable.name()
              + ", the system's variable. Use numbers and parameters only.");
    }
    stream().forEach(SystemReader::requireFormula);
    return this;
  }

  public Stream<Term> stream() {
    return Stream.of(a, b, c, d).flatMap(TermMatrix::stream);
  }

  public StateTerms map(UnaryOperator<Term> change) {
    return new StateTerms(a.map(change), b.map(change), c.map(change), d.map(change));
  }

  /** The same states, with these outputs and inputs. */
  public StateTerms select(List<Integer> outputs, List<Integer> inputs) {
    List<Integer> all = IntStream.range(0, a.height()).boxed().toList();
    return new StateTerms(
        a, b.select(all, inputs), c.select(outputs, all), d.select(outputs, inputs));
  }

  public StateMatrices ratios() {
    return a.height() == 0
        ? StateMatrices.gain(d.ratios())
        : new StateMatrices(a.ratios(), b.ratios(), c.ratios(), d.ratios());
  }
}
