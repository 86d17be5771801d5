/** The options of figures that are saved as web pages. */
package org.symplot.backend.web;
