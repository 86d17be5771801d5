package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a complex-valued graph to real values.
 *
 * <p>The general program is real where that is provable and calls {@link ComplexFunctions}
 * elsewhere. The optimistic program assumes that real arguments give real results and that nothing
 * overflows. It equals the general program, up to rounding, wherever it is not NaN.
 */
final class Lowering {
  /** Beyond this, repeated squaring loses more digits than a call of pow costs time. */
  static final int MAX_SQUARED_EXPONENT = 64;

  /** A lowered node, with its size in the sense of {@link Realness}. */
  private record Term(Pair pair, Value size) {}

  private final boolean optimistic;
  private final Values values = new Values();
  private final Expansion expansion = new Expansion(values);
  private final Realness realness = new Realness(values);
  private final Map<Node, Term> terms = new HashMap<>();

  /** Where the real form of a function tells whether it is real, and saves the complex call. */
  private final Map<Pair, Value> realForms = new HashMap<>();

  private boolean assumed;

  private Lowering(boolean optimistic) {
    this.optimistic = optimistic;
  }

  /**
   * The two forms of a lowered formula.
   *
   * @param real one output for each expression
   * @param complex the real and the imaginary part of each expression in turn
   * @param conclusive whether a NaN is final, since nothing was assumed
   */
  record Result(Program real, Program complex, boolean conclusive) {
    Program form(boolean isComplex) {
      return isComplex ? complex : real;
    }
  }

  static Result lower(Formula formula, boolean optimistic) {
    return new Lowering(optimistic).lower(formula);
  }

  private Result lower(Formula formula) {
    List<Value> inputs = new ArrayList<>();
    for (int k = 0; k < formula.inputs().size(); k++) {
      inputs.add(values.of(new Action.Input(k), List.of()));
    }
    for (Node node : formula.nodes()) {
      terms.put(node, lower(node.kind, node.operands.stream().map(this::term).toList()));
    }
    List<Value> real = new ArrayList<>();
    List<Value> complex = new ArrayList<>();
    for (Node output : formula.outputs()) {
      Term term = term(output);
      real.add(realValue(term));
      complex.add(term.pair().re());
      complex.add(term.pair().im());
    }
    return new Result(new Program(inputs, real), new Program(inputs, complex), !assumed);
  }

  private Term term(Node node) {
    return Objects.requireNonNull(terms.get(node));
  }

  private Term lower(Node.Kind kind, List<Term> args) {
    if (kind instanceof Node.Apply apply) {
      return apply(apply.op(), apply.otherwise(), args);
    } else if (kind instanceof Node.Constant constant) {
      return plain(constant(constant.re(), constant.im()));
    } else if (kind instanceof Node.Input input) {
      return plain(real(values.of(new Action.Input(input.index()), List.of())));
    } else if (kind instanceof Node.Index index) {
      return plain(real(values.of(new Action.Index(index.depth()), List.of())));
    } else if (kind instanceof Node.Power power) {
      return power(args.get(0), power.exponent());
    } else if (kind instanceof Node.External external) {
      return plain(call(new Action.Call(null, external.function()), pairs(args)));
    }
    return loop((Node.Loop) kind, args);
  }

  private Term apply(Op op, Term... args) {
    return apply(op, null, List.of(args));
  }

  private Term apply(Op op, @Nullable ExternalFunction otherwise, List<Term> args) {
    Pair result;
    if (otherwise == null || optimistic || op == Op.SELECT) {
      assumed |= otherwise != null;
      result = nativeValue(op, args);
    } else {
      result = call(new Action.Call(op, otherwise), pairs(args));
    }
    if (optimistic) {
      return plain(result);
    }
    List<Value> sizes = args.stream().map(Term::size).toList();
    return new Term(result, realness.size(op, result, pairs(args), sizes));
  }

  private Pair nativeValue(Op op, List<Term> args) {
    List<Pair> pairs = pairs(args);
    if (op == Op.SELECT) {
      return select(realValue(args.get(0)), pairs.get(1), pairs.get(2));
    }
    if (op.needsRealArguments()) {
      return real(values.real(op, args.stream().map(this::realValue).toArray(Value[]::new)));
    }
    if (pairs.stream().allMatch(Pair::isConstant) || op == Op.YNM) {
      return call(new Action.Call(op, null), pairs);
    }
    if (pairs.stream().allMatch(this::isReal)) {
      Value[] operands = pairs.stream().map(Pair::re).toArray(Value[]::new);
      boolean provable = staysReal(op, operands);
      if (provable || optimistic) {
        assumed |= !provable;
        return real(values.real(op, operands));
      }
      if (op.arity() == 1) {
        Pair result = call(new Action.Call(op, null), pairs);
        realForms.put(result, values.real(op, operands));
        return result;
      }
    }
    Pair expanded = expansion.exact(op, pairs);
    if (expanded == null && optimistic) {
      assumed = true;
      expanded = expansion.optimistic(op, pairs);
    }
    return expanded != null ? expanded : call(new Action.Call(op, null), pairs);
  }

  private static boolean staysReal(Op op, Value[] operands) {
    return switch (op) {
      case SQRT, LOG, LOG1P, LOG10, LOG2, LOG_GAMMA -> operands[0].nonNegative;
      case POW -> operands[0].nonNegative || operands[1].constant() % 1 == 0;
      default -> !op.leavesTheReals();
    };
  }

  private Pair select(Value test, Pair then, Pair otherwise) {
    Value re = values.real(Op.SELECT, test, then.re(), otherwise.re());
    return isReal(then) && isReal(otherwise)
        ? real(re)
        : new Pair(re, values.real(Op.SELECT, test, then.im(), otherwise.im()));
  }

  /** Makes a call, at once if its arguments are constants, so that no evaluation repeats it. */
  private Pair call(Action.Call call, List<Pair> args) {
    List<Value> operands = new ArrayList<>();
    for (Pair arg : args) {
      operands.add(arg.re());
      operands.add(arg.im());
    }
    if (args.stream().allMatch(Pair::isConstant)) {
      double[] result = Calls.at(call, operands.stream().mapToDouble(Value::constant).toArray());
      return constant(result[0], result[1]);
    }
    Value value = values.of(call, List.copyOf(operands));
    boolean real = call.external() == null && (call.op() == Op.ABS || call.op() == Op.EQUAL);
    return real ? real(value) : new Pair(value, values.part(value, 1));
  }

  private Term power(Term base, int exponent) {
    if (exponent == 0 || Math.abs((long) exponent) > MAX_SQUARED_EXPONENT) {
      return apply(Op.POW, base, plain(constant(exponent, 0)));
    }
    if (exponent < 0) {
      return apply(Op.DIV, plain(constant(1, 0)), power(base, -exponent));
    }
    if (exponent == 1) {
      return base;
    }
    Term half = power(base, exponent / 2);
    Term square = apply(Op.MUL, half, half);
    return exponent % 2 == 0 ? square : apply(Op.MUL, square, base);
  }

  private Term loop(Node.Loop loop, List<Term> args) {
    Pair term = args.get(2).pair();
    List<Value> parts = isReal(term) ? List.of(term.re()) : List.of(term.re(), term.im());
    Value total = values.loop(loop, realValue(args.get(0)), realValue(args.get(1)), parts);
    if (isReal(term)) {
      return plain(real(total));
    }
    Pair pair = new Pair(total, values.part(total, 1));
    return optimistic || loop.product() ? plain(pair) : new Term(pair, values.part(total, 2));
  }

  private Value realValue(Term term) {
    assumed |= optimistic && !isReal(term.pair());
    Value known = realForms.get(term.pair());
    return known != null ? known : realness.realValue(term.pair(), term.size());
  }

  private Term plain(Pair pair) {
    return new Term(pair, optimistic ? values.absent : realness.magnitude(pair));
  }

  private Pair constant(double re, double im) {
    return im == 0
        ? real(values.constant(re))
        : new Pair(re == 0 ? values.absent : values.constant(re), values.constant(im));
  }

  private Pair real(Value value) {
    return new Pair(value, values.absent);
  }

  private boolean isReal(Pair pair) {
    return values.isAbsent(pair.im());
  }

  private static List<Pair> pairs(List<Term> args) {
    return args.stream().map(Term::pair).toList();
  }
}
