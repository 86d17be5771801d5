package org.symplot.backend;

import java.net.URI;

/** A live figure that is served to browsers on this machine. Each tab has its own values. */
public interface Server extends Display {
  /** What to open. It holds a secret, without which every request is refused. */
  URI address();
}
