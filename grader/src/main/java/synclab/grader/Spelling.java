package synclab.grader;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps with a mistyped name. */
public final class Spelling {
  private Spelling() {}

  /** Ends a message about an unknown name: with the known name that is close, or else with all. */
  public static String advice(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(
            name ->
                distance(lower, name) <= Math.min(2, name.length() / 3)
                    || (lower.length() > 3 && name.contains(lower)))
        .min(Comparator.comparingInt(name -> distance(lower, name)))
        .map(name -> "did you mean '" + name + "'?")
        .orElse("choose from " + String.join(", ", known));
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
