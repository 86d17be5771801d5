package org.symplot.symbolic;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.symja.Translator;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** Symja's Simplify, with a guard before it and a check after it. */
final class Simplifier {
  /** Symja would write out 2^n or n! for a larger n in one step, which no interrupt can stop. */
  private static final double LARGEST_ARGUMENT = 1000;

  private static final int PROBES = 24;
  private static final double TOLERANCE = 1e-7;

  private final Map<Term, Sym> masks = new HashMap<>();

  private Simplifier() {}

  static Term simplify(Term term, Duration deadline) {
    Simplifier simplifier = new Simplifier();
    IExpr question = F.Simplify(new Translator().toSymja(simplifier.mask(term)));
    IExpr answer = Symja.evaluate("Simplifying", deadline, engine -> engine.evaluate(question));
    Map<String, Term> hidden = new HashMap<>();
    simplifier.masks.forEach((part, mask) -> hidden.put(mask.name(), part));
    try {
      Term simpler = Names.substitute(Translator.fromSymja(answer), hidden);
      return agree(term, simpler) ? simpler : term;
    } catch (InputException notCheckable) {
      return term;
    }
  }

  /** Puts symbols in the place of calls that would make Symja compute an enormous number. */
  private Term mask(Term term) {
    if (!(term instanceof Call call)) {
      return term;
    }
    boolean arithmetic = call.is(Fn.PLUS) || call.is(Fn.TIMES);
    List<Term> risky = call.is(Fn.POWER) ? call.args().subList(1, 2) : call.args();
    if (!arithmetic && !call.is(Fn.EXP) && risky.stream().anyMatch(Simplifier::mayBeLarge)) {
      return masks.computeIfAbsent(call, unused -> new Sym("#" + masks.size()));
    }
    return call.map(this::mask);
  }

  private static boolean mayBeLarge(Term argument) {
    if (!Names.free(argument).isEmpty() || argument.is(Fn.LIST)) {
      return Names.contains(
          argument,
          part ->
              part instanceof Num num
                  && num.isInteger()
                  && Math.abs(num.toDouble()) > LARGEST_ARGUMENT);
    }
    return !(Math.abs(
            Lowering.compile(List.of(argument), List.of()).complex(Points.columns()).get(0).re()[0])
        <= LARGEST_ARGUMENT);
  }

  /** Compares at seeded points of either sign, wherever the original is finite. */
  private static boolean agree(Term original, Term simpler) {
    List<String> inputs = List.copyOf(Names.free(original));
    Random random = new Random(1);
    double[][] columns = new double[inputs.size()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = random.doubles(PROBES, -4, 4).toArray();
    }
    List<ComplexArray> values =
        Lowering.compile(List.of(original, simpler), inputs).complex(Points.columns(columns));
    ComplexArray before = values.get(0);
    ComplexArray after = values.get(1);
    boolean zero = simpler.equals(Num.ZERO);
    for (int k = 0; k < before.re().length; k++) {
      double size = Math.hypot(before.re()[k], before.im()[k]);
      double gap = Math.hypot(before.re()[k] - after.re()[k], before.im()[k] - after.im()[k]);
      if (Double.isFinite(size) && !(gap <= TOLERANCE * (zero ? 1 : size))) {
        return false;
      }
    }
    return true;
  }
}
