package synclab.harness.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Place;

/** Small pieces of English. */
final class Words {
  private static final int MAX_LISTED = 4;
  private static final int MAX_PRINTED = 80;

  private Words() {}

  /** "a", "a and b", "a, b and c"; a long list ends in "and 3 more". */
  static String list(List<String> items) {
    if (items.size() < 2) {
      return String.join("", items);
    }
    int named = items.size() > MAX_LISTED ? MAX_LISTED - 1 : items.size() - 1;
    return String.join(", ", items.subList(0, named))
        + " and "
        + (named == items.size() - 1 ? items.get(named) : (items.size() - named) + " more");
  }

  /** The step for some output; empty if that is blank. */
  static String printed(String output) {
    String start =
        output.substring(0, Math.min(output.length(), MAX_PRINTED)).replaceAll("\\s+", " ").strip();
    return start.isEmpty()
        ? ""
        : "prints \"" + start + (output.length() > MAX_PRINTED ? "...\"" : "\"");
  }

  static String at(@Nullable Place place) {
    return place == null ? "" : " at line " + place.line();
  }

  static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
