package org.symplot.numeric.lti.internal;

import org.ejml.data.DMatrixRMaj;

/** The matrices of x' = A x + B u, y = C x. Nothing modifies them. */
public record Realization(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {}
