package synclab.harness.model.logging;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/**
 * {@link java.util.logging.Logger}. It logs nothing and makes no edge, and its level stays {@code
 * INFO}.
 */
public class LoggerModel extends Managed {
  private final @Nullable String name;

  private LoggerModel(@Nullable String name) {
    this.name = name;
  }

  public static LoggerModel getLogger(String name) {
    return new LoggerModel(Objects.requireNonNull(name));
  }

  public static LoggerModel getGlobal() {
    return new LoggerModel("global");
  }

  public static LoggerModel getAnonymousLogger() {
    return new LoggerModel(null);
  }

  public @Nullable String getName() {
    return name;
  }

  public @Nullable Level getLevel() {
    return null;
  }

  public boolean isLoggable(Level level) {
    return level.intValue() >= Level.INFO.intValue();
  }

  public Handler[] getHandlers() {
    return new Handler[0];
  }

  public void log(Level level, Supplier<String> message) {
    if (isLoggable(level)) {
      String unused = message.get();
    }
  }

  public void log(Level level, Throwable thrown, Supplier<String> message) {
    log(level, message);
  }

  public void severe(String message) {}

  public void severe(Supplier<String> message) {
    log(Level.SEVERE, message);
  }

  public void warning(String message) {}

  public void warning(Supplier<String> message) {
    log(Level.WARNING, message);
  }

  public void info(String message) {}

  public void info(Supplier<String> message) {
    log(Level.INFO, message);
  }

  public void config(String message) {}

  public void config(Supplier<String> message) {
    log(Level.CONFIG, message);
  }

  public void fine(String message) {}

  public void fine(Supplier<String> message) {
    log(Level.FINE, message);
  }

  public void finer(String message) {}

  public void finer(Supplier<String> message) {
    log(Level.FINER, message);
  }

  public void finest(String message) {}

  public void finest(Supplier<String> message) {
    log(Level.FINEST, message);
  }

  public void log(Level level, String message) {}

  public void log(Level level, String message, Object argument) {}

  public void log(Level level, String message, Object[] arguments) {}

  public void log(Level level, String message, Throwable thrown) {}

  public void log(LogRecord entry) {}

  public void logp(Level level, String type, String method, String message) {}

  public void entering(String type, String method) {}

  public void entering(String type, String method, Object argument) {}

  public void entering(String type, String method, Object[] arguments) {}

  public void exiting(String type, String method) {}

  public void exiting(String type, String method, Object result) {}

  public void throwing(String type, String method, Throwable thrown) {}

  public void setLevel(Level level) {}

  public void setUseParentHandlers(boolean use) {}

  public void addHandler(Handler handler) {}

  public void removeHandler(Handler handler) {}

  public void logp(Level level, String type, String method, String message, Object argument) {}

  public void logp(Level level, String type, String method, String message, Object[] arguments) {}

  public void logp(Level level, String type, String method, String message, Throwable thrown) {}

  public void logp(Level level, String type, String method, Supplier<String> message) {
    log(level, message);
  }

  public void logp(
      Level level, String type, String method, Throwable thrown, Supplier<String> message) {
    log(level, message);
  }
}
