package synclab.harness.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Place;

/** Small pieces of English. */
final class Words {
  private static final int MAX_LISTED = 4;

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

  static String at(@Nullable Place place) {
    return place == null ? "" : " at line " + place.line();
  }

  static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
