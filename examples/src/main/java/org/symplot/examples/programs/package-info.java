/**
 * Ten small programs: four that script transfer functions, three that make 3D figures, and three
 * that compare symbolic with numeric responses. Each saves its files in the folder that its first
 * argument names, or else in the working folder.
 */
package org.symplot.examples.programs;
