package org.symplot.numeric.kernel.internal.interval;

/** Working space that the cells of a routine share. */
final class Scratch {
  final Interval partial = new Interval();
  final Interval first = new Interval();
  final Interval second = new Interval();
  final Interval third = new Interval();
  final Jet jet = new Jet();
  final double[] arguments;

  Scratch(int arity) {
    arguments = new double[Math.max(4, arity)];
  }
}
