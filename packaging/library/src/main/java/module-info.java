/**
 * Symplot with its default back ends.
 *
 * <p>The modules that it brings are automatic, because EJML's jars share packages and so must stay
 * on the class path. An automatic module cannot ask for parts of the JDK, so this one does.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.symplot {
  requires transitive java.desktop;
  requires transitive org.apache.commons.numbers.complex;
  requires transitive org.symplot.backend.data;
  requires transitive org.symplot.backend.java2d;
  requires transitive org.symplot.backend.jfreechart;
  requires transitive org.symplot.backend.jogl;
  requires transitive org.symplot.backend.software;
  requires transitive org.symplot.backend.web;
  requires transitive org.symplot.numeric;
  requires transitive org.symplot.series;
  requires transitive org.symplot.symbolic;
  requires java.logging;
  requires java.management;
  requires java.sql;
  requires jdk.httpserver;
  requires jdk.unsupported;
}
