package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.Kernel;

/** How a kernel is evaluated. Tests force each route; everything else leaves it automatic. */
public enum Route {
  /** Chosen for each job by its cost. */
  AUTOMATIC,
  /** Plain loops on one thread. */
  SCALAR,
  /** The Vector API and fused loops on one thread. It needs the module. */
  VECTOR,
  /** Short blocks shared between threads, however small the job, on the Vector API if present. */
  THREADED,
  /** The general complex program at every point, without the optimistic one. */
  GENERAL;

  /** The same kernel, held to this route. */
  public Kernel force(Kernel kernel) {
    return new CompiledKernel(((CompiledKernel) kernel).formula(), this);
  }
}
