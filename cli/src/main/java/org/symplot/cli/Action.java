package org.symplot.cli;

import java.util.List;

/** A command whose arguments picocli has filled in. */
interface Action {
  int DONE = 0;
  int FAILED = 1;
  int REFUSED = 2;

  /** Does the work and returns the exit status. */
  int run(Terminal terminal);

  /** The options that it inherits only to refuse them by name. Its help leaves them out. */
  default List<String> refusedOptions() {
    return List.of();
  }
}
