package synclab.grader.report.text;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small pieces of English. */
public final class Words {
  private static final Pattern NUMBERED = Pattern.compile("(.*\\p{L}) (\\d{1,9})");

  private static final Pattern PLAIN_START = Pattern.compile("[a-z]+,? ");

  private Words() {}

  /** "1 step", "40,000 steps". */
  public static String count(long number, String noun) {
    return NumberFormat.getIntegerInstance(Locale.US).format(number)
        + " "
        + noun
        + (number == 1 ? "" : "s");
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** {@code text} with a full stop, unless it ends as a sentence already. */
  public static String sentence(String text) {
    String stripped = text.strip();
    return stripped.isEmpty() || ".?!".indexOf(stripped.charAt(stripped.length() - 1)) >= 0
        ? stripped
        : stripped + ".";
  }

  /** {@code text} with a capital, unless its first word looks like code or the name of a file. */
  public static String capital(String text) {
    return PLAIN_START.matcher(text).lookingAt()
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** Names threads together: "philosophers 2, 3 and 4", "readers 1 to 16 and the barber". */
  static String threads(Collection<String> names) {
    Map<String, List<Integer>> roles = new LinkedHashMap<>();
    for (String name : new LinkedHashSet<>(names)) {
      Matcher numbered = NUMBERED.matcher(name);
      if (numbered.matches()) {
        roles
            .computeIfAbsent(numbered.group(1), role -> new ArrayList<>())
            .add(Integer.valueOf(numbered.group(2)));
      } else {
        roles.putIfAbsent(name, new ArrayList<>());
      }
    }
    return list(
        roles.entrySet().stream().map(role -> members(role.getKey(), role.getValue())).toList());
  }

  private static String members(String role, List<Integer> numbers) {
    if (numbers.size() < 2) {
      return numbers.isEmpty() ? role : role + " " + numbers.get(0);
    }
    List<Integer> sorted = numbers.stream().sorted().toList();
    int first = sorted.get(0);
    int last = sorted.get(sorted.size() - 1);
    String plural =
        role.matches(".*[^aeiou]y") ? role.substring(0, role.length() - 1) + "ies" : role + "s";
    boolean range = sorted.size() > 3 && last - first == sorted.size() - 1;
    return plural
        + " "
        + (range ? first + " to " + last : list(sorted.stream().map(String::valueOf).toList()));
  }
}
