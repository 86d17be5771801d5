package org.symplot.symbolic.internal.symja;

import com.google.common.collect.MapMaker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.expression.Symbol;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.IReal;
import org.matheclipse.core.interfaces.ISymbol;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Definitions;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Translates between terms and Symja's expressions, without evaluating either. A name becomes a
 * private symbol that keeps its case and cannot have been assigned to; one translator gives one
 * name the same symbol each time.
 */
public final class Translator {
  private static final Map<String, ISymbol> SHARED = new MapMaker().weakValues().makeMap();

  private final Map<String, ISymbol> symbols = new HashMap<>();

  public Translator() {
    Symja.start();
  }

  /** The term for use outside, where one name must be one symbol in every expression. */
  public static IExpr export(Term term, List<ISymbol> preferred) {
    Translator translator = new Translator();
    preferred.forEach(symbol -> translator.symbols.put(symbol.getSymbolName(), symbol));
    Term resolved = Names.withConstants(term, translator.symbols.keySet());
    for (String name : Names.free(resolved)) {
      translator.symbols.computeIfAbsent(name, Translator::sharedSymbol);
    }
    return resolved instanceof Call call
        ? translator.application(call)
        : translator.toSymja(resolved);
  }

  private static ISymbol sharedSymbol(String name) {
    ISymbol[] letters = {
      S.a, S.b, S.c, S.d, S.e, S.f, S.g, S.h, S.i, S.j, S.k, S.l, S.m, S.n, S.o, S.p, S.q, S.r, S.s,
      S.t, S.u, S.v, S.w, S.x, S.y, S.z
    };
    return name.matches("[a-z]")
        ? letters[name.charAt(0) - 'a']
        : SHARED.computeIfAbsent(name, fresh -> new Symbol(fresh, Context.DUMMY));
  }

  public ISymbol symbol(String name) {
    return symbols.computeIfAbsent(name, fresh -> new Symbol(fresh, Context.DUMMY));
  }

  public IExpr toSymja(Term term) {
    if (term instanceof Num num) {
      return num.isInteger() ? F.ZZ(num.numerator()) : F.QQ(num.value());
    }
    if (term instanceof Sym sym) {
      return symbol(sym.name());
    }
    if (term instanceof Const constant) {
      return switch (constant) {
        case PI -> S.Pi;
        case I -> F.CI;
        case INFINITY -> F.CInfinity;
        case UNDEFINED -> S.Indeterminate;
      };
    }
    Call call = (Call) term;
    // Symja's truth values are not numbers.
    boolean condition = call.head() instanceof Fn fn && fn.isCondition();
    return condition ? F.Boole(condition(call)) : application(call);
  }

  /** The term as one of Symja's truth values. */
  private IExpr condition(Term term) {
    boolean condition =
        term instanceof Call call && call.head() instanceof Fn fn && fn.isCondition();
    return condition ? application((Call) term) : F.Unequal(toSymja(term), F.C0);
  }

  private IExpr application(Call call) {
    boolean logical = call.is(Fn.AND) || call.is(Fn.OR) || call.is(Fn.NOT);
    IExpr[] a = new IExpr[call.args().size()];
    for (int i = 0; i < a.length; i++) {
      boolean test = logical || (call.is(Fn.PIECEWISE) && i % 2 == 1);
      a[i] = test ? condition(call.arg(i)) : toSymja(call.arg(i));
    }
    IExpr special = call.head() instanceof Fn fn ? specialForm(fn, a) : null;
    if (special != null) {
      return special;
    }
    ISymbol head = Heads.symbol(call.head());
    if (head != null) {
      return F.ast(a, head);
    }
    Term defined = Definitions.expand(call);
    if (defined == null) {
      throw new IllegalStateException("Symja has no form for " + call.head());
    }
    return toSymja(defined);
  }

  private static @Nullable IExpr specialForm(Fn fn, IExpr[] a) {
    return switch (fn) {
      case EXP -> a[0].isOne() ? S.E : F.Power(S.E, a[0]);
      case EXPM1 -> F.Plus(F.CN1, F.Power(S.E, a[0]));
      case LOG1P -> F.Log(F.Plus(F.C1, a[0]));
      case ATAN2 -> F.ArcTan(a[1], a[0]);
      case SUM -> F.Sum(a[0], F.List(a[1], a[2], a[3]));
      case PRODUCT -> F.Product(a[0], F.List(a[1], a[2], a[3]));
      // Symja leaves HeavisideTheta(0) undefined.
      case HEAVISIDE -> a.length == 1 ? F.Times(F.C1D2, F.Plus(F.C1, F.Sign(a[0]))) : null;
      case DIRAC ->
          a.length == 1
              ? F.DiracDelta(a[0])
              : F.unaryAST1(F.unaryAST1(F.Derivative(a[1]), S.DiracDelta), a[0]);
      case PIECEWISE -> {
        IExpr[] pairs = new IExpr[a.length / 2];
        for (int i = 0; i < pairs.length; i++) {
          pairs[i] = F.List(a[2 * i], a[2 * i + 1]);
        }
        yield F.Piecewise(F.List(pairs), a[a.length - 1]);
      }
      default -> null;
    };
  }

  public static Term fromSymja(IExpr expr) {
    Symja.start();
    return read(expr, 0);
  }

  private static Term read(IExpr expr, int depth) {
    if (expr instanceof IReal real) {
      return real(real);
    }
    if (expr instanceof INumber number) {
      return Terms.plus(real(number.re()), Terms.times(real(number.im()), Const.I));
    }
    if (expr instanceof ISymbol symbol) {
      return Heads.constantOrName(symbol);
    }
    if (!(expr instanceof IAST ast) || depth > Call.MAX_DEPTH) {
      throw new InputException(
          "This Symja object is not a formula, or is nested more than "
              + Call.MAX_DEPTH
              + " deep. Pass an expression made of numbers, symbols and functions.");
    }
    List<Term> args = new ArrayList<>();
    for (int i = 1; i < ast.size(); i++) {
      args.add(read(ast.get(i), depth + 1));
    }
    return Heads.term(ast.head(), args);
  }

  private static Term real(IReal real) {
    if (real instanceof IRational exact) {
      return Num.of(new BigFraction(exact.toBigNumerator(), exact.toBigDenominator()));
    }
    return real instanceof ApfloatNum precise
        ? Num.of(new BigDecimal(precise.apfloatValue().toString()))
        : Terms.number(real.doubleValue());
  }
}
