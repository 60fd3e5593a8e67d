package synclab.grader.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import synclab.grader.Spelling;
import synclab.grader.UsageException;

/** One table of a course file, read so that each mistake is named with its line. */
record Section(Path file, TomlTable table) {
  /** The keys in the order in which the file has them. */
  List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::line)).toList();
  }

  void allowOnly(String what, Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw mistake(key, "unknown " + what + " '" + key + "'; " + Spelling.advice(key, known));
      }
    }
  }

  boolean has(String key) {
    return get(key) != null;
  }

  boolean isList(String key) {
    return get(key) instanceof TomlArray;
  }

  int number(String key, int min, int max, int otherwise) {
    Object value = get(key);
    if (value == null) {
      return otherwise;
    }
    if (value instanceof Number n
        && n.doubleValue() == n.intValue()
        && n.intValue() >= min
        && n.intValue() <= max) {
      return n.intValue();
    }
    String advice = value instanceof String ? ", without quotes" : " from " + min + " to " + max;
    throw mistake(key, key + " must be a whole number" + advice);
  }

  boolean flag(String key) {
    return Boolean.TRUE.equals(typed(key, Boolean.class, "true or false"));
  }

  @Nullable String text(String key) {
    return typed(key, String.class, "a text in quotes");
  }

  List<String> texts(String key) {
    String expected = "a list of texts in quotes, such as [\"a\", \"b\"]";
    TomlArray array = typed(key, TomlArray.class, expected);
    List<String> texts = new ArrayList<>();
    for (Object item : array == null ? List.of() : array.toList()) {
      if (!(item instanceof String text)) {
        throw mistake(key, key + " must be " + expected);
      }
      texts.add(text);
    }
    return texts;
  }

  /** The table under this key, or an empty one. */
  Section section(String key) {
    TomlTable inner = typed(key, TomlTable.class, "a table, under a heading in square brackets");
    return new Section(file, inner == null ? Toml.parse("") : inner);
  }

  /** Blames the key's line for whatever is wrong in {@code step}. */
  <T> T at(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (UsageException e) {
      throw mistake(key, String.valueOf(e.getMessage()));
    }
  }

  UsageException mistake(String key, String message) {
    return new UsageException(file + ":" + line(key) + ": " + message);
  }

  private <T> @Nullable T typed(String key, Class<T> type, String expected) {
    Object value = get(key);
    if (value != null && !type.isInstance(value)) {
      throw mistake(key, key + " must be " + expected);
    }
    return type.cast(value);
  }

  private @Nullable Object get(String key) {
    return table.get(List.of(key));
  }

  private int line(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }
}
