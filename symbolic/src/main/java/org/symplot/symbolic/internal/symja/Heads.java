package org.symplot.symbolic.internal.symja;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.convert.AST2Expr;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Head;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Which of Symja's built-in symbols is which function or constant here. */
final class Heads {
  /** The functions that mean the same on both sides, argument for argument. */
  private static final String SAME =
      """
      PLUS=Plus TIMES=Times POWER=Power LESS=Less LESS_EQUAL=LessEqual GREATER=Greater
      GREATER_EQUAL=GreaterEqual EQUAL=Equal NOT_EQUAL=Unequal AND=And OR=Or NOT=Not LIST=List
      EXP=Exp LOG=Log LOG10=Log10 LOG2=Log2 CBRT=CubeRoot SIN=Sin COS=Cos TAN=Tan COT=Cot SEC=Sec
      CSC=Csc ASIN=ArcSin ACOS=ArcCos ATAN=ArcTan ACOT=ArcCot ASEC=ArcSec ACSC=ArcCsc SINH=Sinh
      COSH=Cosh TANH=Tanh COTH=Coth SECH=Sech CSCH=Csch ASINH=ArcSinh ACOSH=ArcCosh ATANH=ArcTanh
      ACOTH=ArcCoth ASECH=ArcSech ACSCH=ArcCsch SINC=Sinc ABS=Abs SIGN=Sign RE=Re IM=Im ARG=Arg
      CONJ=Conjugate FLOOR=Floor CEIL=Ceiling ROUND=Round TRUNC=IntegerPart MOD=Mod MIN=Min MAX=Max
      DIRAC=DiracDelta KRONECKER=KroneckerDelta GAMMA=Gamma LOG_GAMMA=LogGamma FACTORIAL=Factorial
      ERF=Erf ERFC=Erfc BESSEL_J=BesselJ BESSEL_Y=BesselY BESSEL_I=BesselI BESSEL_K=BesselK
      CHEBYSHEV_T=ChebyshevT CHEBYSHEV_U=ChebyshevU HERMITE=HermiteH LEGENDRE=LegendreP
      LAGUERRE=LaguerreL GEGENBAUER=GegenbauerC JACOBI=JacobiP YNM=SphericalHarmonicY""";

  private static final Map<Fn, String> NAMES = new EnumMap<>(Fn.class);
  private static final Map<String, Fn> FUNCTIONS = new HashMap<>();

  static {
    for (String pair : SAME.split("\\s+", -1)) {
      String[] sides = pair.split("=", 2);
      NAMES.put(Fn.valueOf(sides[0]), sides[1]);
      FUNCTIONS.put(sides[1], Fn.valueOf(sides[0]));
    }
  }

  private Heads() {}

  /** Symja's symbol for a function, or null if it has none with the same meaning. */
  static @Nullable ISymbol symbol(Head head) {
    String name = head instanceof Fn fn ? NAMES.get(fn) : head.text();
    return name == null ? null : Context.SYSTEM.get(name.toLowerCase(Locale.ROOT));
  }

  static Term constantOrName(ISymbol symbol) {
    if (!symbol.isBuiltInSymbol() || symbol.getSymbolName().length() == 1) {
      return symbol == S.E ? Terms.E : symbol == S.I ? Const.I : new Sym(symbol.getSymbolName());
    }
    return switch (name(symbol)) {
      case "Pi" -> Const.PI;
      case "Degree" -> Terms.DEGREE;
      case "Infinity" -> Const.INFINITY;
      case "Indeterminate", "ComplexInfinity", "Undefined" -> Const.UNDEFINED;
      case "True" -> Num.ONE;
      case "False" -> Num.ZERO;
      case "GoldenRatio" -> Terms.GOLDEN_RATIO;
      case "EulerGamma" -> Terms.EULER_GAMMA;
      default ->
          symbol.isRealConstant()
              ? Num.of(new BigDecimal(Double.toString(symbol.evalf())))
              : new Sym(symbol.getSymbolName());
    };
  }

  /** The term for a call in Symja whose arguments have been translated. */
  static Term term(IExpr head, List<Term> args) {
    if (head instanceof IAST derived
        && derived.head().isAST(S.Derivative, 2)
        && derived.arg1() == S.DiracDelta) {
      return Fn.DIRAC.of(args.get(0), Translator.fromSymja(derived.head().first()));
    }
    if (!(head instanceof ISymbol symbol) || !symbol.isBuiltInSymbol()) {
      throw new InputException(
          "Symja has no built-in function " + head + ". Replace it by its definition first.");
    }
    String name = name(symbol);
    Term special =
        args.isEmpty()
            ? name.equals("DirectedInfinity") ? Const.UNDEFINED : null
            : specialForm(name, args);
    if (special != null) {
      return special;
    }
    Fn fn = FUNCTIONS.get(name);
    if (fn != null && fn.isComparison() && args.size() > 2 && fn != Fn.NOT_EQUAL) {
      List<Term> links = new ArrayList<>();
      for (int i = 1; i < args.size(); i++) {
        links.add(fn.of(args.get(i - 1), args.get(i)));
      }
      return Terms.call(Fn.AND, links);
    }
    boolean fits =
        fn != null && fn.fewestArguments() <= args.size() && args.size() <= fn.mostArguments();
    return Terms.call(
        fn != null && (fits || fn == Fn.PLUS || fn == Fn.TIMES) ? fn : new Foreign(name), args);
  }

  private static @Nullable Term specialForm(String name, List<Term> a) {
    Term x = a.get(0);
    return switch (name + "/" + a.size()) {
      case "Sqrt/1" -> Terms.sqrt(x);
      case "Minus/1" -> Terms.negate(x);
      case "Boole/1" -> x;
      case "Subtract/2" -> Terms.minus(x, a.get(1));
      case "Divide/2", "Rational/2" -> Terms.divide(x, a.get(1));
      case "Complex/2" -> Terms.plus(x, Terms.times(a.get(1), Const.I));
      case "DirectedInfinity/1" -> Terms.times(x, Const.INFINITY);
      case "Log/2" -> Terms.divide(Fn.LOG.of(a.get(1)), Fn.LOG.of(x));
      case "ArcTan/2" -> Fn.ATAN2.of(a.get(1), x);
      case "HeavisideTheta/1" -> Fn.HEAVISIDE.of(x);
      case "UnitStep/1" -> Fn.HEAVISIDE.of(x, Num.ONE);
      case "If/3" -> Fn.PIECEWISE.of(a.get(1), x, a.get(2));
      case "ConditionalExpression/2" -> Fn.PIECEWISE.of(x, a.get(1), Const.UNDEFINED);
      case "Piecewise/1", "Piecewise/2" -> piecewise(x, a.size() == 1 ? Num.ZERO : a.get(1));
      case "Sum/2" -> loop(Fn.SUM, x, Terms.operands(Fn.LIST, a.get(1)));
      case "Product/2" -> loop(Fn.PRODUCT, x, Terms.operands(Fn.LIST, a.get(1)));
      default -> null;
    };
  }

  private static Term piecewise(Term pairs, Term otherwise) {
    List<Term> flat = new ArrayList<>();
    for (Term pair : Terms.operands(Fn.LIST, pairs)) {
      if (Terms.operands(Fn.LIST, pair).size() != 2) {
        throw new InputException("Write Piecewise with a list of {value, test} pairs.");
      }
      flat.addAll(Terms.operands(Fn.LIST, pair));
    }
    flat.add(otherwise);
    return flat.size() == 1 ? otherwise : Terms.call(Fn.PIECEWISE, flat);
  }

  private static Term loop(Fn fn, Term body, List<Term> range) {
    if (range.size() < 2 || range.size() > 3 || !(range.get(0) instanceof Sym index)) {
      throw new InputException("Give a Sum or Product its range as {n, from, to}.");
    }
    return fn.of(
        body, index, range.size() == 2 ? Num.ONE : range.get(1), range.get(range.size() - 1));
  }

  static String name(ISymbol builtIn) {
    return AST2Expr.PREDEFINED_SYMBOLS_MAP.getOrDefault(
        builtIn.getSymbolName(), builtIn.getSymbolName());
  }
}
