package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Works out a term that may hold matrices and the constructs of systems, such as feedback. */
public final class SystemReader {
  /** The names that a system's text may call. */
  public static final Set<String> CONSTRUCTS =
      Set.of("feedback", "series", "parallel", "append", "ss", "tf", "zpk");

  private static final Set<String> MODELS = Set.of("ss", "tf", "zpk");
  private static final int MAX_MATRIX_POWER = 100;

  private final Sym variable;

  public SystemReader(Sym variable) {
    this.variable = variable;
  }

  private static String construct(Term term) {
    return term instanceof Call call
            && call.head() instanceof Foreign head
            && CONSTRUCTS.contains(head.text())
        ? head.text()
        : "";
  }

  /** Whether a term is a formula for one number, with no matrix or construct in it. */
  public static boolean isFormula(Term term) {
    if (!(term instanceof Call call)) {
      return true;
    }
    // A function such as the hypergeometric one takes lists.
    boolean takesLists = call.head() instanceof Foreign;
    return !call.is(Fn.LIST)
        && construct(call).isEmpty()
        && (takesLists
            ? !Names.contains(call, part -> !construct(part).isEmpty())
            : call.args().stream().allMatch(SystemReader::isFormula));
  }

  /** Refuses a matrix, a construct, or an infinite number. */
  public static Term requireFormula(Term term) {
    if (!isFormula(term)) {
      throw new InputException(
          "A list or a system stands where one number is needed: "
              + quote(term)
              + ". Check the brackets.");
    }
    if (Terms.operands(Fn.TIMES, term).stream()
        .anyMatch(part -> part == Const.INFINITY || part == Const.UNDEFINED)) {
      throw new InputException("A system holds " + quote(term) + ". Use finite numbers.");
    }
    return term;
  }

  /** Whether z, and not s, is the variable. Inside ss, tf and zpk it can only be a parameter. */
  public static boolean isInZ(Term term) {
    return !Names.free(term).contains("s") && holdsZ(term);
  }

  private static boolean holdsZ(Term term) {
    return Names.free(term).contains("z")
        && (!(term instanceof Call call)
            || (!MODELS.contains(construct(call))
                && call.args().stream().anyMatch(SystemReader::holdsZ)));
  }

  /** The matrices, if the whole term is a call of ss. */
  public Optional<StateTerms> stateSpace(Term term) {
    if (!construct(term).equals("ss")) {
      return Optional.empty();
    }
    List<TermMatrix> m =
        arguments((Call) term, 3, 4, "ss(A, B, C, D)").stream().map(TermMatrix::of).toList();
    TermMatrix d = m.size() > 3 ? m.get(3) : TermMatrix.of(Num.ZERO);
    return Optional.of(StateTerms.fitted(m.get(0), m.get(1), m.get(2), d).requireFreeOf(variable));
  }

  /** The term with each tf and zpk written out as a formula. */
  public Term withFormulas(Term term) {
    if (!(term instanceof Call call)) {
      return term;
    }
    return switch (construct(call)) {
      case "tf" -> {
        List<Term> args = arguments(call, 2, 2, "tf([1, 2], [1, 3, 5])");
        yield Terms.divide(polynomial(numbers(args.get(0))), polynomial(numbers(args.get(1))));
      }
      case "zpk" -> {
        List<Term> args = arguments(call, 3, 3, "zpk([-1], [-2, -3], 5)");
        yield Terms.divide(
            Terms.times(requireFormula(args.get(2)), factors(args.get(0))), factors(args.get(1)));
      }
      default -> call.map(this::withFormulas);
    };
  }

  /** The polynomial with these coefficients, from the highest power down. */
  public Term polynomial(List<Term> coefficients) {
    if (coefficients.isEmpty()) {
      throw new InputException("A polynomial has no coefficients. Give at least one.");
    }
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      int degree = coefficients.size() - 1 - k;
      if (!coefficients.get(k).equals(Num.ZERO)) {
        terms.add(
            Terms.times(
                coefficients.get(k),
                degree == 0 ? Num.ONE : Terms.power(variable, Num.of(degree))));
      }
    }
    return Terms.plus(terms);
  }

  /**
   * Roots that are written as a conjugate pair show that i is no parameter, and give a real factor.
   */
  private Term factors(Term list) {
    List<Term> roots = new ArrayList<>(numbers(list));
    List<Term> factors = new ArrayList<>();
    while (!roots.isEmpty()) {
      Term root = roots.remove(0);
      Ratio value = withUnit(root, Const.I);
      Ratio conjugate = withUnit(root, Terms.negate(Const.I));
      Optional<Term> partner =
          value.minus(conjugate).isZero()
              ? Optional.empty()
              : roots.stream()
                  .filter(other -> withUnit(other, Const.I).minus(conjugate).isZero())
                  .findFirst();
      partner.ifPresent(roots::remove);
      factors.add(partner.isEmpty() ? Terms.minus(variable, root) : quadratic(value, conjugate));
    }
    return Terms.times(factors);
  }

  /** The product of the roots is written as a difference of squares, in which i cancels. */
  private Term quadratic(Ratio root, Ratio conjugate) {
    Ratio sum = root.plus(conjugate);
    Ratio product = sum.pow(2).minus(root.minus(conjugate).pow(2)).dividedBy(Ratio.of(4));
    return polynomial(List.of(Num.ONE, sum.negate().toTerm(), product.toTerm()));
  }

  private static Ratio withUnit(Term term, Term unit) {
    return Ratio.of(Names.substitute(term, Map.of("i", unit, "j", unit, "I", unit)));
  }

  private List<Term> numbers(Term list) {
    if (Names.free(list).contains(variable.name())) {
      throw new InputException(
          "A list of coefficients or roots holds "
              + variable.name()
              + ", the system's variable. Write the system as a formula instead.");
    }
    return Terms.operands(Fn.LIST, list).stream().map(SystemReader::requireFormula).toList();
  }

  /** The system of a term that has been through {@link #withFormulas}. */
  public LinearSystem read(Term term) {
    if (isFormula(term)) {
      return LinearSystem.of(RatioMatrix.of(Ratio.of(requireFormula(term))), variable);
    }
    Call call = (Call) term;
    return switch (construct(call)) {
      case "ss" -> LinearSystem.of(stateSpace(call).orElseThrow().ratios(), variable);
      case "feedback" ->
          feedback(
              arguments(call, 1, 3, "feedback(G, H), or feedback(G, H, 1) for a positive sign"));
      case "series" -> folded(call, LinearSystem::series);
      case "parallel" -> folded(call, LinearSystem::plus);
      case "append" -> folded(call, LinearSystem::append);
      default -> arithmetic(call);
    };
  }

  private LinearSystem arithmetic(Call call) {
    if (call.is(Fn.PLUS) || call.is(Fn.TIMES)) {
      return folded(call, call.is(Fn.PLUS) ? LinearSystem::plus : LinearSystem::times);
    }
    if (call.is(Fn.LIST)) {
      TermMatrix matrix = TermMatrix.of(call);
      if (matrix.width() == 0) {
        throw new InputException("A matrix has no entries. Give at least one.");
      }
      return LinearSystem.of(matrix.map(this::scalar).ratios(), variable);
    }
    if (call.is(Fn.POWER) && call.arg(1) instanceof Num power && power.isSmallInteger()) {
      LinearSystem base = read(call.arg(0));
      if (power.signum() > 0 && power.toDouble() <= MAX_MATRIX_POWER) {
        return Collections.nCopies((int) power.toDouble(), base).stream()
            .reduce(LinearSystem::times)
            .orElseThrow();
      }
    }
    return read(call.map(this::scalar));
  }

  /** A product keeps its divisors last, so the side of a matrix's inverse would be lost. */
  private Term scalar(Term term) {
    if (isFormula(term)) {
      return requireFormula(term);
    }
    LinearSystem system = read(term);
    if (!system.isScalar()) {
      throw new InputException(
          "The matrix "
              + quote(term)
              + " stands where one formula is needed. Matrices can be added, multiplied and connected; for L/(1 + L) write feedback(L).");
    }
    return system.transfer().at(0, 0).toTerm(variable);
  }

  private LinearSystem feedback(List<Term> args) {
    Term sign = args.size() > 2 ? args.get(2) : Num.MINUS_ONE;
    if (!sign.equals(Num.ONE) && !sign.equals(Num.MINUS_ONE)) {
      throw new InputException("The sign of a feedback is " + quote(sign) + ". Give -1 or 1.");
    }
    return read(args.get(0))
        .feedback(read(args.size() > 1 ? args.get(1) : Num.ONE), ((Num) sign).signum());
  }

  private LinearSystem folded(Call call, BinaryOperator<LinearSystem> operation) {
    return call.args().stream().map(this::read).reduce(operation).orElseThrow();
  }

  private static List<Term> arguments(Call call, int fewest, int most, String example) {
    int count = call.args().size();
    if (count < fewest || count > most) {
      throw new InputException(
          construct(call)
              + " cannot take "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ". Write it as in "
              + example
              + "."
              + (count > most && MODELS.contains(construct(call))
                  ? " Give a sampling time apart from the formula."
                  : ""));
    }
    return call.args();
  }

  private static String quote(Term term) {
    return Spelling.shorten(TextPrinter.text(term));
  }
}
