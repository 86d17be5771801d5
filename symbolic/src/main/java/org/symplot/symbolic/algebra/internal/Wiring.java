package org.symplot.symbolic.algebra.internal;

/**
 * Constant connections around a system with inputs u and outputs y: u = internal y + entering w,
 * where w are the new inputs. The new outputs are leaving y.
 */
public record Wiring(RatioMatrix internal, RatioMatrix entering, RatioMatrix leaving) {}
