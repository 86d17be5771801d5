package org.symplot.symbolic.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;

/**
 * A function or operator with its arguments. Size and depth are bounded here, so that every walk
 * over a tree ends soon and fits the stack.
 */
public final class Call implements Term {
  /** The most nodes in a tree, counting a shared part each time it is used. */
  public static final int MAX_SIZE = 1_000_000;

  /** The most calls between the root and a leaf. */
  public static final int MAX_DEPTH = 500;

  private final Head head;
  private final List<Term> args;
  private final int size;
  private final int depth;
  private final int hash;

  Call(Head head, List<Term> args) {
    long nodes = 1;
    int deepest = 0;
    for (Term arg : args) {
      nodes += size(arg);
      deepest = Math.max(deepest, arg instanceof Call call ? call.depth : 0);
    }
    if (nodes > MAX_SIZE) {
      throw new InputException(
          "The expression is too large: the limit is "
              + MAX_SIZE
              + " terms. Write repeated parts as sum(f, n, from, to), or split it.");
    }
    if (deepest >= MAX_DEPTH) {
      throw new InputException(
          "The expression is nested too deeply: the limit is "
              + MAX_DEPTH
              + " operations inside one another. Flatten it or split it.");
    }
    this.head = head;
    this.args = List.copyOf(args);
    this.size = (int) nodes;
    this.depth = deepest + 1;
    this.hash = 31 * head.text().hashCode() + this.args.hashCode();
  }

  /** The number of nodes in a term. */
  public static int size(Term term) {
    return term instanceof Call call ? call.size : 1;
  }

  public Head head() {
    return head;
  }

  public List<Term> args() {
    return args;
  }

  public Term arg(int index) {
    return args.get(index);
  }

  /** Whether argument 1 is an index that is local to argument 0, as in a sum. */
  public boolean bindsIndex() {
    return head == Fn.SUM || head == Fn.PRODUCT;
  }

  /** The same function of changed arguments. */
  public Term map(UnaryOperator<Term> change) {
    List<Term> changed = new ArrayList<>(args.size());
    for (Term arg : args) {
      changed.add(change.apply(arg));
    }
    return Terms.call(head, changed);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Call call
            && hash == call.hash
            && head.equals(call.head)
            && args.equals(call.args));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return head.text() + args;
  }
}
