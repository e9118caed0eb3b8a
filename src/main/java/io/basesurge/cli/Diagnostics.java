package io.basesurge.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** Sends Logback's output to a file, made when first needed, and none of it to the terminal. */
final class Diagnostics extends FileAppender<ILoggingEvent> {
  private Diagnostics() {}

  /** Set up in code, since a configuration file in the jar would reach programs that use it. */
  static void toFile(Path file) {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
      logback.reset();
      Diagnostics appender = new Diagnostics();
      appender.setContext(logback);
      appender.setFile(file.toString());
      Logger root = logback.getLogger(Logger.ROOT_LOGGER_NAME);
      root.setLevel(Level.INFO);
      root.addAppender(appender);
      // An ordinary workbook is no reason to start a file.
      logback.getLogger("org.apache.poi").setLevel(Level.ERROR);
      logback.getLogger("com.github.pjfanning").setLevel(Level.ERROR);
    }
  }

  /** Starting is what makes the file. */
  @Override
  public synchronized void doAppend(ILoggingEvent event) {
    if (!isStarted()) {
      PatternLayoutEncoder lines = new PatternLayoutEncoder();
      lines.setContext(getContext());
      lines.setCharset(StandardCharsets.UTF_8);
      lines.setPattern("%d " + ProcessHandle.current().pid() + " %-5level %logger{30} %msg%n");
      lines.start();
      setEncoder(lines);
      start();
    }
    super.doAppend(event);
  }
}
