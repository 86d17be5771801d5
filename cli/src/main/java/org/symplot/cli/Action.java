package org.symplot.cli;

/** A command whose arguments picocli has filled in. */
interface Action {
  int DONE = 0;
  int FAILED = 1;
  int REFUSED = 2;

  /** Does the work and returns the exit status. */
  int run(Terminal terminal);
}
