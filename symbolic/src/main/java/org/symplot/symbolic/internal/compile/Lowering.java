package org.symplot.symbolic.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.internal.Graph;
import org.symplot.numeric.kernel.internal.Node;
import org.symplot.numeric.kernel.internal.Op;
import org.symplot.symbolic.internal.symja.SymjaFunction;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Definitions;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Turns trees into the graph that a kernel is compiled from. An instance is one scope of names. */
public final class Lowering {
  /** Their native kernels cover the usual parameters only, and leave the others to Symja. */
  private static final Set<Fn> PARTLY_NATIVE =
      Set.of(
          Fn.BESSEL_J,
          Fn.BESSEL_Y,
          Fn.BESSEL_I,
          Fn.BESSEL_K,
          Fn.CHEBYSHEV_T,
          Fn.CHEBYSHEV_U,
          Fn.HERMITE,
          Fn.LEGENDRE,
          Fn.LAGUERRE,
          Fn.GEGENBAUER,
          Fn.JACOBI,
          Fn.YNM);

  private final Graph graph;
  private final Map<String, Node> names;
  private final Map<Term, Node> lowered = new HashMap<>();

  private Lowering(Graph graph, Map<String, Node> names) {
    this.graph = graph;
    this.names = names;
  }

  public static Kernel compile(List<Term> outputs, List<String> inputs) {
    if (new HashSet<>(inputs).size() < inputs.size()) {
      throw new InputException("A name is given twice in " + inputs + ". Give each one once.");
    }
    Set<String> missing = new LinkedHashSet<>();
    outputs.forEach(output -> missing.addAll(Names.variables(output)));
    inputs.forEach(missing::remove);
    if (!missing.isEmpty()) {
      throw Spelling.noValue(missing, inputs);
    }
    Graph graph = new Graph(inputs);
    Map<String, Node> names = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      names.put(inputs.get(i), graph.input(i));
    }
    Lowering scope = new Lowering(graph, names);
    return graph.compile(
        outputs.stream().map(output -> scope.lower(Names.withConstants(output, inputs))).toList());
  }

  /** The refusal of a list where a number is needed. */
  static InputException listHasNoValue() {
    return new InputException(
        "A list in brackets stands where one value is needed. Write decimals with a point, as"
            + " in 1.5, and check the spelling of any function's name before the bracket.");
  }

  private Node lower(Term term) {
    if (term instanceof Num num) {
      return graph.constant(num.toDouble(), 0);
    }
    if (term instanceof Sym sym) {
      return Objects.requireNonNull(names.get(sym.name()));
    }
    if (term instanceof Const constant) {
      return switch (constant) {
        case PI -> graph.constant(Math.PI, 0);
        case I -> graph.constant(0, 1);
        case INFINITY -> graph.constant(Double.POSITIVE_INFINITY, 0);
        case UNDEFINED -> graph.constant(Double.NaN, 0);
      };
    }
    Node node = lowered.get(term);
    if (node == null) {
      node = call((Call) term);
      lowered.put(term, node);
    }
    return node;
  }

  private Node call(Call call) {
    Term defined = Definitions.expand(call);
    if (defined != null) {
      return lower(defined);
    }
    return call.head() instanceof Fn fn
        ? function(fn, call)
        : graph.external(SymjaFunction.of(call), lowerAll(SymjaFunction.arguments(call)));
  }

  private Node function(Fn fn, Call call) {
    return switch (fn) {
      case PLUS -> sum(call.args());
      case TIMES -> product(call.args());
      case POWER ->
          Terms.isDivisor(call) ? product(List.of(call)) : power(call.arg(0), call.arg(1));
      case PIECEWISE -> piecewise(lowerAll(call.args()));
      case SUM, PRODUCT -> loop(call);
      case LIST -> throw listHasNoValue();
      case MIN, MAX, AND, OR -> fold(Op.valueOf(fn.name()), call.args());
      // Each remaining function has an operation of the same name.
      default ->
          PARTLY_NATIVE.contains(fn)
              ? graph.apply(Op.valueOf(fn.name()), SymjaFunction.of(call), lowerAll(call.args()))
              : graph.apply(Op.valueOf(fn.name()), lowerAll(call.args()));
    };
  }

  private Node sum(List<Term> terms) {
    Node total = lower(terms.get(0));
    for (Term term : terms.subList(1, terms.size())) {
      boolean negated = Terms.isNegated(term);
      total =
          graph.apply(negated ? Op.SUB : Op.ADD, total, lower(negated ? Terms.negate(term) : term));
    }
    return total;
  }

  /**
   * One division at most. A fraction divides too: x*(1/49) misses 1 at x = 49, but x/49 does not.
   */
  private Node product(List<Term> factors) {
    if (factors.get(0).equals(Num.MINUS_ONE)) {
      return graph.apply(Op.NEG, lower(Terms.times(factors.subList(1, factors.size()))));
    }
    List<Term> above = new ArrayList<>();
    List<Term> below = new ArrayList<>();
    for (Term factor : factors) {
      if (factor instanceof Num num && isInexactFraction(num)) {
        if (num.numerator().intValue() != 1) {
          above.add(Num.of(num.numerator().intValue()));
        }
        below.add(Num.of(num.denominator().intValue()));
      } else if (factor instanceof Call power && Terms.isDivisor(power)) {
        below.add(Terms.power(power.arg(0), Terms.negate(power.arg(1))));
      } else {
        above.add(factor);
      }
    }
    Node top = above.isEmpty() ? lower(Num.ONE) : fold(Op.MUL, above);
    return below.isEmpty() ? top : graph.apply(Op.DIV, top, fold(Op.MUL, below));
  }

  private static boolean isInexactFraction(Num num) {
    return !num.decimal()
        && num.denominator().bitCount() > 1
        && num.denominator().bitLength() < 20
        && num.numerator().bitLength() < 20;
  }

  private Node power(Term base, Term exponent) {
    if (exponent instanceof Num whole && whole.isSmallInteger()) {
      return graph.power(lower(base), whole.numerator().intValue());
    }
    if (Terms.times(Num.of(2), exponent) instanceof Num halves && halves.isSmallInteger()) {
      return graph.power(graph.apply(Op.SQRT, lower(base)), halves.numerator().intValue());
    }
    return graph.apply(Op.POW, lower(base), lower(exponent));
  }

  private Node piecewise(Node[] pieces) {
    Node result = pieces[pieces.length - 1];
    for (int i = pieces.length - 3; i >= 0; i -= 2) {
      result = graph.apply(Op.SELECT, pieces[i + 1], pieces[i], result);
    }
    return result;
  }

  private Node loop(Call call) {
    if (call.args().subList(2, 4).stream()
        .anyMatch(end -> Names.contains(end, Const.INFINITY::equals))) {
      throw new InputException(
          "A "
              + call.head().text()
              + " needs finite ends. Give it as many terms as it needs to converge.");
    }
    UnaryOperator<Node> body =
        index -> {
          Map<String, Node> inside = new HashMap<>(names);
          inside.put(Names.index(call), index);
          return new Lowering(graph, inside).lower(call.arg(0));
        };
    Node from = lower(call.arg(2));
    Node to = lower(call.arg(3));
    return call.is(Fn.SUM) ? graph.sum(from, to, body) : graph.product(from, to, body);
  }

  private Node fold(Op op, List<Term> operands) {
    Node result = lower(operands.get(0));
    for (Term operand : operands.subList(1, operands.size())) {
      result = graph.apply(op, result, lower(operand));
    }
    return result;
  }

  private Node[] lowerAll(List<Term> terms) {
    Node[] nodes = new Node[terms.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = lower(terms.get(i));
    }
    return nodes;
  }
}
