package synclab.harness.model.lang;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * Standard output and error. Only a replay shows what it gets. It takes no lock and makes no edge,
 * so that a debugging line never hides a fault. It still reads and formats what it is given.
 */
final class Sink extends PrintStream {
  static final Sink OUT = new Sink();
  static final Sink ERR = new Sink();

  private Sink() {
    super(OutputStream.nullOutputStream());
  }

  @Override
  public void print(@Nullable Object value) {
    show(value);
  }

  @Override
  public void println(@Nullable Object value) {
    show(value);
  }

  @Override
  public PrintStream printf(String format, Object... arguments) {
    return format(Locale.ROOT, format, arguments);
  }

  @Override
  public PrintStream printf(Locale locale, String format, Object... arguments) {
    return format(locale, format, arguments);
  }

  @Override
  public PrintStream format(String format, Object... arguments) {
    return format(Locale.ROOT, format, arguments);
  }

  @Override
  public PrintStream format(Locale locale, String format, Object... arguments) {
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      if (arguments[i] != null) {
        Sync.touch(arguments[i], false);
      }
    }
    capture(String.format(locale, format, arguments));
    return this;
  }

  @Override
  public void println() {}

  @Override
  public void print(boolean value) {
    capture(value);
  }

  @Override
  public void println(boolean value) {
    capture(value);
  }

  @Override
  public void print(char value) {
    capture(value);
  }

  @Override
  public void println(char value) {
    capture(value);
  }

  @Override
  public void print(int value) {
    capture(value);
  }

  @Override
  public void println(int value) {
    capture(value);
  }

  @Override
  public void print(long value) {
    capture(value);
  }

  @Override
  public void println(long value) {
    capture(value);
  }

  @Override
  public void print(float value) {
    capture(value);
  }

  @Override
  public void println(float value) {
    capture(value);
  }

  @Override
  public void print(double value) {
    capture(value);
  }

  @Override
  public void println(double value) {
    capture(value);
  }

  @Override
  public void print(char[] value) {}

  @Override
  public void println(char[] value) {}

  @Override
  public void print(String value) {
    capture(value);
  }

  @Override
  public void println(String value) {
    capture(value);
  }

  @Override
  public void write(int value) {}

  @Override
  public void write(byte[] bytes, int offset, int length) {}

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private static void capture(@Nullable Object text) {
    Sync.print(text);
  }

  private static void show(@Nullable Object value) {
    if (value != null) {
      Sync.touch(value, false);
      capture(value.toString());
    }
  }
}
