package org.symplot.symbolic.internal.symja;

import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.slf4j.LoggerFactory;

/**
 * Keeps the logging facades that Symja uses from complaining that they have no provider. A program
 * that brings a provider, or sets one of these properties itself, keeps its own arrangement.
 */
final class QuietLogging {
  private QuietLogging() {}

  static void forLog4j() {
    ClassLoader loader = QuietLogging.class.getClassLoader();
    if (loader.getResource("META-INF/services/org.apache.logging.log4j.spi.Provider") == null) {
      setDefaults(
          Map.of(
              "log4j2.loggerContextFactory",
              "org.apache.logging.log4j.simple.SimpleLoggerContextFactory",
              "org.apache.logging.log4j.simplelog.level",
              "OFF"));
      LogManager.getFactory();
    }
  }

  static void forSlf4j() {
    setDefaults(Map.of("slf4j.internal.verbosity", "ERROR"));
    LoggerFactory.getILoggerFactory();
  }

  private static void setDefaults(Map<String, String> properties) {
    properties.forEach(System.getProperties()::putIfAbsent);
  }
}
