package org.symplot.symbolic.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.tree.Term;

/** Converts between an {@link Expr} and its tree, which its public methods keep out of sight. */
public final class Trees {
  private static final VarHandle TERM;
  private static final Constructor<Expr> CONSTRUCTOR;

  static {
    try {
      TERM =
          MethodHandles.privateLookupIn(Expr.class, MethodHandles.lookup())
              .findVarHandle(Expr.class, "term", Term.class);
      CONSTRUCTOR = Expr.class.getDeclaredConstructor(Term.class);
      CONSTRUCTOR.setAccessible(true);
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError("Expr no longer has the members that Trees opens", broken);
    }
  }

  private Trees() {}

  public static Term term(Expr expr) {
    return (Term) TERM.get(expr);
  }

  public static Expr expr(Term term) {
    try {
      return CONSTRUCTOR.newInstance(term);
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError("Expr could not be constructed", broken);
    }
  }
}
