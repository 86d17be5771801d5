package org.symplot.mark;

/** What a mark is there for. */
public enum Role {
  /** It shows the values that were asked for, and the axes make room for it. */
  DATA,
  /** It helps to read the data, as a grid or a wireframe does, and leaves the limits alone. */
  GUIDE
}
