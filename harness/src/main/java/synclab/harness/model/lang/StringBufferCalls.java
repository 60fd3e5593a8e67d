package synclab.harness.model.lang;

/** The methods of {@link StringBuffer} take the monitor that the submission sees. */
public final class StringBufferCalls {
  private StringBufferCalls() {}

  public static StringBuffer append(StringBuffer buffer, Object value) {
    synchronized (buffer) {
      return buffer.append(String.valueOf(value));
    }
  }

  public static StringBuffer append(StringBuffer buffer, String value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, StringBuffer value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, CharSequence value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, char[] value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, boolean value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, char value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, int value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, long value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, float value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer append(StringBuffer buffer, double value) {
    synchronized (buffer) {
      return buffer.append(value);
    }
  }

  public static StringBuffer insert(StringBuffer buffer, int at, Object value) {
    synchronized (buffer) {
      return buffer.insert(at, String.valueOf(value));
    }
  }

  public static StringBuffer insert(StringBuffer buffer, int at, String value) {
    synchronized (buffer) {
      return buffer.insert(at, value);
    }
  }

  public static StringBuffer insert(StringBuffer buffer, int at, char value) {
    synchronized (buffer) {
      return buffer.insert(at, value);
    }
  }

  public static StringBuffer insert(StringBuffer buffer, int at, int value) {
    synchronized (buffer) {
      return buffer.insert(at, value);
    }
  }

  public static StringBuffer delete(StringBuffer buffer, int from, int to) {
    synchronized (buffer) {
      return buffer.delete(from, to);
    }
  }

  public static StringBuffer deleteCharAt(StringBuffer buffer, int at) {
    synchronized (buffer) {
      return buffer.deleteCharAt(at);
    }
  }

  public static StringBuffer replace(StringBuffer buffer, int from, int to, String text) {
    synchronized (buffer) {
      return buffer.replace(from, to, text);
    }
  }

  public static StringBuffer reverse(StringBuffer buffer) {
    synchronized (buffer) {
      return buffer.reverse();
    }
  }

  public static int length(StringBuffer buffer) {
    synchronized (buffer) {
      return buffer.length();
    }
  }

  public static void setLength(StringBuffer buffer, int length) {
    synchronized (buffer) {
      buffer.setLength(length);
    }
  }

  public static char charAt(StringBuffer buffer, int at) {
    synchronized (buffer) {
      return buffer.charAt(at);
    }
  }

  public static void setCharAt(StringBuffer buffer, int at, char value) {
    synchronized (buffer) {
      buffer.setCharAt(at, value);
    }
  }

  public static int indexOf(StringBuffer buffer, String text) {
    synchronized (buffer) {
      return buffer.indexOf(text);
    }
  }

  public static int lastIndexOf(StringBuffer buffer, String text) {
    synchronized (buffer) {
      return buffer.lastIndexOf(text);
    }
  }

  public static String substring(StringBuffer buffer, int from) {
    synchronized (buffer) {
      return buffer.substring(from);
    }
  }

  public static String substring(StringBuffer buffer, int from, int to) {
    synchronized (buffer) {
      return buffer.substring(from, to);
    }
  }

  public static String toString(StringBuffer buffer) {
    synchronized (buffer) {
      return buffer.toString();
    }
  }
}
