package org.symplot.symbolic.lti;

/** What a {@link TransferFunction} tells about its poles, stability and frequency response. */
public sealed interface SystemAnalysis permits TransferFunction {
  /** The system itself. */
  TransferFunction transferFunction();
}
