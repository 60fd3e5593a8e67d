package synclab.harness.model.lang;

import java.util.Objects;
import synclab.harness.kernel.Managed;

/** A {@link System.Logger} that logs nothing. */
final class SilentLogger extends Managed implements System.Logger {
  private final String name;

  SilentLogger(String name) {
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isLoggable(System.Logger.Level level) {
    return false;
  }

  @Override
  public void log(
      System.Logger.Level level,
      java.util.ResourceBundle bundle,
      String message,
      Throwable thrown) {}

  @Override
  public void log(
      System.Logger.Level level,
      java.util.ResourceBundle bundle,
      String format,
      Object... arguments) {}
}
