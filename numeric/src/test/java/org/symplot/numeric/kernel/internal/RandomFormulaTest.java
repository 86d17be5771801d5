package org.symplot.numeric.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;

/**
 * Holds sharing, register reuse, hoisting and the second pass to a direct evaluation of random
 * formulas with Commons Numbers.
 */
class RandomFormulaTest {
  private static final double[] XS = {-1.3, -0.4, 0.7, 1.2};
  private static final double[] YS = {-0.9, 0.3, 0.6, 1.1};
  private static final Op[] OPS = {
    Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG, Op.CONJ, Op.RE, Op.IM, Op.ABS, Op.SIN, Op.COSH, Op.EXP,
    Op.SQRT, Op.LOG
  };

  /** A node with its values on the grid. */
  private record Sample(Node node, List<Complex> values) {}

  @Test
  void everyRouteAgreesWithDirectEvaluation() {
    Random random = new Random(20);
    for (int trial = 0; trial < 300; trial++) {
      Formulas f = new Formulas("x", "y");
      List<Sample> samples = leaves(f);
      while (samples.size() < 20) {
        Op op = OPS[random.nextInt(OPS.length)];
        Sample a = samples.get(random.nextInt(samples.size()));
        Sample b = samples.get(random.nextInt(samples.size()));
        List<Complex> values = new ArrayList<>();
        for (int p = 0; p < a.values().size(); p++) {
          values.add(direct(op, a.values().get(p), b.values().get(p)));
        }
        boolean hasCut = op == Op.SQRT || op == Op.LOG;
        if (values.stream().allMatch(z -> z.abs() > 0.01 && z.abs() < 20)
            && !(hasCut && a.values().stream().anyMatch(RandomFormulaTest::isBesideTheCut))) {
          Node node = op.arity() == 1 ? f.of(op, a.node()) : f.of(op, a.node(), b.node());
          samples.add(new Sample(node, values));
        }
      }
      check(f, samples.subList(17, 20), trial);
    }
  }

  private static void check(Formulas f, List<Sample> outputs, int trial) {
    Node[] nodes = outputs.stream().map(Sample::node).toArray(Node[]::new);
    for (Route route : Route.values()) {
      List<ComplexArray> actual = route.force(f.compile(nodes)).complex(Points.grid(XS, YS));
      for (int k = 0; k < nodes.length; k++) {
        for (int p = 0; p < XS.length * YS.length; p++) {
          Complex value = Complex.ofCartesian(actual.get(k).re()[p], actual.get(k).im()[p]);
          assertThat(value.subtract(outputs.get(k).values().get(p)).abs())
              .as("trial %d on %s", trial, route)
              .isLessThan(1e-10);
        }
      }
    }
  }

  private static List<Sample> leaves(Formulas f) {
    List<Sample> leaves = new ArrayList<>();
    for (Node node : List.of(f.x, f.graph.input(1), f.i, f.number(-1.7))) {
      leaves.add(new Sample(node, new ArrayList<>()));
    }
    for (double x : XS) {
      for (double y : YS) {
        leaves.get(0).values().add(Complex.ofCartesian(x, 0));
        leaves.get(1).values().add(Complex.ofCartesian(y, 0));
        leaves.get(2).values().add(Complex.I);
        leaves.get(3).values().add(Complex.ofCartesian(-1.7, 0));
      }
    }
    return leaves;
  }

  /** There rounding decides the side. */
  private static boolean isBesideTheCut(Complex z) {
    return z.real() < 0 && z.imag() != 0 && Math.abs(z.imag()) < 1e-9;
  }

  private static Complex direct(Op op, Complex z, Complex w) {
    Complex above = Complex.ofCartesian(z.real(), z.imag() + 0.0);
    return switch (op) {
      case ADD -> z.add(w);
      case SUB -> z.subtract(w);
      case MUL -> z.multiply(w);
      case DIV -> z.divide(w);
      case NEG -> z.negate();
      case CONJ -> z.conj();
      case RE -> Complex.ofCartesian(z.real(), 0);
      case IM -> Complex.ofCartesian(z.imag(), 0);
      case ABS -> Complex.ofCartesian(z.abs(), 0);
      case SIN -> z.sin();
      case COSH -> z.cosh();
      case EXP -> z.exp();
      case SQRT -> above.sqrt();
      default -> above.log();
    };
  }
}
