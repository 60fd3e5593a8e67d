package synclab.grader.gradebook;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import synclab.grader.gradebook.Form.Person;
import synclab.grader.roster.Layout;

/** Finds a submission's row in a gradebook. Nothing is matched by likeness. */
final class Matching {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,_]+");

  private final Map<String, List<Person>> byId = new HashMap<>();
  private final Map<String, List<Person>> byAlias = new HashMap<>();
  private final Map<String, List<Person>> byName = new HashMap<>();
  private final Layout download;
  private final Layout gradebook;

  Matching(Form form, Layout download) {
    this.download = download;
    gradebook = form.platform();
    for (Person person : form.people()) {
      add(byId, person.id(), person);
      add(byName, words(person.name()), person);
      for (String alias : person.aliases()) {
        add(byAlias, fold(alias), person);
        add(byAlias, fold(alias).replaceFirst("@.*", ""), person);
      }
    }
  }

  private static void add(Map<String, List<Person>> index, String key, Person person) {
    if (!key.isEmpty()) {
      List<Person> people = index.computeIfAbsent(key, unused -> new ArrayList<>());
      if (!people.contains(person)) {
        people.add(person);
      }
    }
  }

  /** The rows that could be this student's; the match is good only if there is exactly one. */
  List<Person> rowsOf(Total total) {
    if (download == gradebook) {
      return byId.getOrDefault(total.student(), List.of());
    }
    // One platform's numbers mean nothing to another.
    boolean numbered = download == Layout.CANVAS || download == Layout.MOODLE;
    for (String key : numbered ? List.of(total.name()) : List.of(total.student(), total.name())) {
      List<Person> rows = new ArrayList<>(byId.getOrDefault(key, List.of()));
      rows.addAll(byAlias.getOrDefault(fold(key), List.of()));
      if (rows.isEmpty()) {
        rows.addAll(byName.getOrDefault(words(key), List.of()));
      }
      if (!rows.isEmpty()) {
        return rows.stream().distinct().toList();
      }
    }
    return List.of();
  }

  /** "Family, Given" and "Given Family" are one name. */
  private static String words(String name) {
    return BETWEEN_WORDS.splitAsStream(fold(name)).sorted().collect(joining(" ")).strip();
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
