package org.symplot.numeric.lti.internal;

/** The test inputs 1/s^k. The response to one is the impulse response of G/s^k, exactly. */
public enum Input {
  IMPULSE(0),
  STEP(1),
  RAMP(2);

  private final int integrations;

  Input(int integrations) {
    this.integrations = integrations;
  }

  public int integrations() {
    return integrations;
  }
}
