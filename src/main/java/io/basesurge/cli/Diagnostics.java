package io.basesurge.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.FileAppender;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Sends Logback's output to a file, made when first needed, and none of it to the terminal. */
final class Diagnostics extends AppenderBase<ILoggingEvent> {
  private final Path file;
  private @Nullable Appender<ILoggingEvent> target;

  private Diagnostics(Path file) {
    this.file = file;
  }

  /** Set up in code, since a configuration file in the jar would reach programs that use it. */
  static void toFile(Path file) {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
      logback.reset();
      Diagnostics appender = new Diagnostics(file);
      appender.setContext(logback);
      appender.start();
      Logger root = logback.getLogger(Logger.ROOT_LOGGER_NAME);
      root.setLevel(Level.INFO);
      root.addAppender(appender);
      // An ordinary workbook is no reason to start a file.
      logback.getLogger("org.apache.poi").setLevel(Level.ERROR);
      logback.getLogger("com.github.pjfanning").setLevel(Level.ERROR);
    }
  }

  @Override
  protected void append(ILoggingEvent event) {
    if (target == null) {
      target = open();
    }
    target.doAppend(event);
  }

  private Appender<ILoggingEvent> open() {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(getContext());
    encoder.setCharset(StandardCharsets.UTF_8);
    encoder.setPattern("%d " + ProcessHandle.current().pid() + " %-5level %logger{30} %msg%n");
    encoder.start();
    FileAppender<ILoggingEvent> appender = new FileAppender<>();
    appender.setContext(getContext());
    appender.setFile(file.toString());
    appender.setEncoder(encoder);
    appender.start();
    return appender;
  }
}
