package synclab.grader.roster;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A download cut into students.
 *
 * @param submissions sorted by student
 * @param ignored the names of the files that are nobody's submission
 */
public record Roster(Layout layout, List<HandIn> submissions, List<String> ignored) {
  private static final List<Platform> PLATFORMS =
      List.of(new Moodle(), new Blackboard(), new Canvas());
  private static final Pattern CLUTTER =
      Pattern.compile("(?is)\\.(?!\\.$).*|__MACOSX|Thumbs\\.db|desktop\\.ini");
  private static final Pattern CLASS_FOLDER =
      Pattern.compile("(?i)(.*[-_ ])?(submissions|students|class|repos)([-_ ].*)?");
  private static final Set<String> PROJECT_PARTS =
      Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts");
  private static final int WRAPPERS_AT_MOST = 5;

  /**
   * Recognises the layout under {@code root}, looking through folders that only wrap it.
   *
   * @param excluded items that are the grader's own output
   * @param problems folders with these names are parts of one student's work, not students
   */
  static Roster of(Item root, Predicate<Item> excluded, Set<String> problems) throws IOException {
    List<String> ignored = new ArrayList<>();
    Item folder = root;
    List<Item> items = visible(folder, excluded);
    for (int depth = 0; depth < WRAPPERS_AT_MOST && platform(items).isEmpty(); depth++) {
      List<Item> work = items.stream().filter(Item::mayHoldCode).toList();
      if (work.size() != 1 || !wraps(work.get(0), folder.name(), problems, WRAPPERS_AT_MOST)) {
        break;
      }
      items.stream().filter(item -> !item.mayHoldCode()).forEach(item -> ignored.add(item.name()));
      folder = work.get(0);
      items = visible(folder, excluded);
    }
    return cut(items, ignored);
  }

  private static Roster cut(List<Item> items, List<String> ignored) {
    Optional<Platform> platform = platform(items);
    List<Item> named = new ArrayList<>();
    List<Item> others = new ArrayList<>();
    for (Item item : items) {
      if (platform.isPresent() && platform.get().recognises(item)) {
        named.add(item);
      } else if (item.mayHoldCode() && !item.name().equals("..")) {
        others.add(item);
      } else {
        ignored.add(item.name());
      }
    }
    List<HandIn> submissions = new ArrayList<>();
    Layout layout;
    if (platform.isPresent()) {
      layout = platform.get().layout();
      submissions.addAll(platform.get().submissions(named));
      Note misnamed =
          new Note(
              Note.Kind.MISNAMED,
              "Not named as " + layout.title() + " names submissions, so the student is unknown.");
      others.forEach(item -> submissions.add(Folders.submission(item, "", List.of(misnamed))));
    } else if (Folders.areClones(others)) {
      layout = Layout.GIT;
      submissions.addAll(Folders.clones(others));
    } else {
      layout = Layout.FOLDERS;
      others.forEach(item -> submissions.add(Folders.submission(item, "", List.of())));
    }
    return new Roster(layout, distinct(submissions), List.copyOf(ignored));
  }

  private static List<Item> visible(Item folder, Predicate<Item> excluded) throws IOException {
    return folder.children().stream()
        .filter(item -> !CLUTTER.matcher(item.name()).matches() && !excluded.test(item))
        .toList();
  }

  /** The platform that named at least half of what could be students' work. */
  private static Optional<Platform> platform(List<Item> items) {
    for (Platform platform : PLATFORMS) {
      // A folder such as lab_2026_01_alice only happens to look like a Canvas upload.
      Predicate<Item> evidence =
          item ->
              platform.recognises(item) && !(platform.layout() == Layout.CANVAS && item.isFolder());
      long named = items.stream().filter(evidence).count();
      long others =
          items.stream().filter(item -> item.mayHoldCode() && !platform.recognises(item)).count();
      if (named > 0 && named >= others) {
        return Optional.of(platform);
      }
    }
    return Optional.empty();
  }

  /** Whether a lone folder holds the class, as opposed to being its only student. */
  private static boolean wraps(Item folder, String parent, Set<String> problems, int depth)
      throws IOException {
    if (!folder.isFolder() || depth == 0 || folder.name().equals("..")) {
      return false;
    }
    List<Item> inside = visible(folder, item -> false);
    if (platform(inside).isPresent()) {
      return true;
    }
    List<Item> work = inside.stream().filter(Item::mayHoldCode).toList();
    if (inside.stream()
        .map(item -> item.name().toLowerCase(Locale.ROOT))
        .anyMatch(name -> PROJECT_PARTS.contains(name) || problems.contains(name))) {
      return false;
    }
    if (folder.name().equals(parent) || CLASS_FOLDER.matcher(folder.name()).matches()) {
      return !work.isEmpty();
    }
    if (work.size() == 1) {
      return Folders.isClone(work.get(0)) || wraps(work.get(0), folder.name(), problems, depth - 1);
    }
    long sources = work.stream().filter(item -> item.extension().equals("java")).count();
    return work.size() - sources >= Math.max(2, sources + 1) && !Folders.isClone(folder);
  }

  /** Sorts, gives each submission an id of its own, and marks those that look like one student. */
  private static List<HandIn> distinct(List<HandIn> submissions) {
    Map<String, List<HandIn>> alike = submissions.stream().collect(groupingBy(Roster::person));
    Set<String> taken = new HashSet<>();
    List<HandIn> result = new ArrayList<>();
    for (HandIn submission : submissions) {
      String student = submission.student();
      for (int copy = 2; !taken.add(student); copy++) {
        student = submission.student() + " (" + copy + ")";
      }
      List<Note> notes = new ArrayList<>(submission.notes());
      List<HandIn> group = alike.getOrDefault(person(submission), List.of());
      if (group.size() > 1) {
        notes.add(
            new Note(
                Note.Kind.DOUBLED,
                "One of %s submissions under much the same name, each with rows of its own. This is %s."
                    .formatted(group.size(), origin(submission))));
      }
      result.add(new HandIn(student, submission.name(), submission.parts(), notes));
    }
    result.sort(Comparator.comparing(HandIn::student));
    return List.copyOf(result);
  }

  private static String origin(HandIn submission) {
    return submission.parts().isEmpty() ? "empty" : submission.parts().get(0).item().name();
  }

  /** The id without what a file manager adds to a copy. */
  private static String person(HandIn submission) {
    return submission
        .student()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("( ?\\(\\d+\\)|( -)? copy( \\d+)?)$", "");
  }
}
