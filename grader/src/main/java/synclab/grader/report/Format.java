package synclab.grader.report;

import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON;

  /** Loads only the renderer that is asked for, which keeps start-up short. */
  public Renderer renderer() {
    return switch (this) {
      case TEXT -> new JsonReport();
      case JSON -> new JsonReport();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
