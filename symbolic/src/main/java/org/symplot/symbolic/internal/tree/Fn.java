package org.symplot.symbolic.internal.tree;

import java.util.List;

/**
 * The operators and functions that Symplot evaluates itself, with SymPy's meanings and order of
 * arguments. Each has the name it prints under, followed by its aliases.
 */
public enum Fn implements Head {
  PLUS("+", 2, Fn.MANY),
  TIMES("*", 2, Fn.MANY),
  POWER("^", 2),
  LESS("<", 2),
  LESS_EQUAL("<=", 2),
  GREATER(">", 2),
  GREATER_EQUAL(">=", 2),
  EQUAL("=", 2),
  NOT_EQUAL("!=", 2),
  AND("and", 2, Fn.MANY),
  OR("or", 2, Fn.MANY),
  NOT("not", 1),
  /** A bracketed list. It has no value, and only stands as an argument. */
  LIST("[]", 0, Fn.MANY),
  /** Arguments: value, test, value, test, ..., and last the value where no test holds. */
  PIECEWISE("piecewise", 3, Fn.MANY),
  /** Arguments: term, index, from, to. */
  SUM("sum summation symsum", 4),
  /** Arguments: factor, index, from, to. */
  PRODUCT("product prod", 4),
  EXP("exp", 1),
  EXPM1("expm1", 1),
  LOG("log ln", 1),
  LOG1P("log1p", 1),
  LOG10("log10 lg", 1),
  LOG2("log2", 1),
  CBRT("cbrt cuberoot", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  COT("cot", 1),
  SEC("sec", 1),
  CSC("csc cosec", 1),
  ASIN("asin arcsin", 1),
  ACOS("acos arccos", 1),
  ATAN("atan arctan", 1),
  ACOT("acot arccot", 1),
  ASEC("asec arcsec", 1),
  ACSC("acsc arccsc", 1),
  ATAN2("atan2 arctan2", 2),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  COTH("coth", 1),
  SECH("sech", 1),
  CSCH("csch", 1),
  ASINH("asinh arcsinh arsinh", 1),
  ACOSH("acosh arccosh arcosh", 1),
  ATANH("atanh arctanh artanh", 1),
  ACOTH("acoth arccoth arcoth", 1),
  ASECH("asech arcsech", 1),
  ACSCH("acsch arccsch", 1),
  SINC("sinc", 1),
  HYPOT("hypot", 2),
  ABS("abs", 1),
  SIGN("sign sgn signum", 1),
  RE("re real", 1),
  IM("im imag", 1),
  ARG("arg angle", 1),
  CONJ("conj conjugate", 1),
  FLOOR("floor", 1),
  CEIL("ceil ceiling", 1),
  ROUND("round", 1),
  TRUNC("trunc fix integerpart", 1),
  FRAC("frac", 1),
  MOD("mod", 2),
  MIN("min minimum", 2, Fn.MANY),
  MAX("max maximum", 2, Fn.MANY),
  /** The unit step. An optional second argument is its value at 0, otherwise 1/2. */
  HEAVISIDE("heaviside heavisidetheta", 1, 2),
  /** The Dirac impulse. An optional second argument is the order of its derivative. */
  DIRAC("dirac diracdelta", 1, 2),
  /** 1 where the argument is 0, or where both are equal. */
  KRONECKER("kronecker kroneckerdelta", 1, 2),
  GAMMA("gamma Γ", 1),
  LOG_GAMMA("loggamma", 1),
  FACTORIAL("factorial", 1),
  ERF("erf", 1),
  ERFC("erfc", 1),
  BESSEL_J("besselj", 2),
  BESSEL_Y("bessely", 2),
  BESSEL_I("besseli", 2),
  BESSEL_K("besselk", 2),
  CHEBYSHEV_T("chebyshevt", 2),
  CHEBYSHEV_U("chebyshevu", 2),
  HERMITE("hermite hermiteh", 2),
  /** Arguments: degree, optionally the order, x. */
  LEGENDRE("legendre legendrep assoc_legendre", 2, 3),
  /** Arguments: degree, optionally alpha, x. */
  LAGUERRE("laguerre laguerrel assoc_laguerre", 2, 3),
  GEGENBAUER("gegenbauer gegenbauerc", 3),
  JACOBI("jacobi jacobip", 4),
  YNM("ynm sphericalharmonicy", 4);

  /** Stands for any number of arguments. */
  public static final int MANY = Integer.MAX_VALUE;

  private final String spellings;
  private final String text;
  private final int fewest;
  private final int most;

  Fn(String spellings, int arity) {
    this(spellings, arity, arity);
  }

  Fn(String spellings, int fewest, int most) {
    this.spellings = spellings;
    this.text = spellings.split(" ", 2)[0];
    this.fewest = fewest;
    this.most = most;
  }

  @Override
  public String text() {
    return text;
  }

  public List<String> spellings() {
    return List.of(spellings.split(" ", -1));
  }

  public int fewestArguments() {
    return fewest;
  }

  public int mostArguments() {
    return most;
  }

  public boolean isComparison() {
    return compareTo(LESS) >= 0 && compareTo(NOT_EQUAL) <= 0;
  }

  /** Whether the value is true or false, which count as 1 and 0. */
  public boolean isCondition() {
    return compareTo(LESS) >= 0 && compareTo(NOT) <= 0;
  }

  /** Whether it is written with signs or words of its own rather than as {@code name(...)}. */
  public boolean isOperator() {
    return compareTo(LIST) <= 0;
  }

  /** This function of the given arguments. */
  public Term of(Term... args) {
    return Terms.call(this, List.of(args));
  }
}
