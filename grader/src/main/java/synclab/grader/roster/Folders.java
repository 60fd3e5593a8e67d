package synclab.grader.roster;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import synclab.grader.roster.HandIn.Part;

/** The layouts in which each folder, zip or source file is one student, and gives the name. */
final class Folders {
  private static final Set<String> SIGNS_OF_GIT = Set.of(".git", ".classroom50.yaml");

  private Folders() {}

  static HandIn submission(Item item, String name, List<Note> notes) {
    String student = item.isFolder() ? item.name() : stem(item.name());
    return new HandIn(
        student, name, List.of(new Part(item.isFolder() ? "" : item.name(), item)), notes);
  }

  static String stem(String file) {
    return file.replaceFirst("(?<=.)(\\.tar)?\\.[^.]+$", "");
  }

  static boolean areClones(List<Item> items) {
    long clones = items.stream().filter(Folders::isClone).count();
    return clones > 0 && 2 * clones >= items.size();
  }

  /** Each clone with the login that follows the {@code <classroom>-<assignment>-} of its name. */
  static List<HandIn> clones(List<Item> items) {
    TreeSet<String> names =
        new TreeSet<>(items.stream().filter(Folders::isClone).map(Item::name).toList());
    int end = names.first().lastIndexOf('-') + 1;
    while (end > 0 && !names.last().startsWith(names.first().substring(0, end))) {
      end = names.first().lastIndexOf('-', end - 2) + 1;
    }
    int prefix = end;
    return items.stream()
        .map(
            item ->
                submission(
                    item,
                    prefix > 0 && names.contains(item.name()) ? item.name().substring(prefix) : "",
                    List.of()))
        .toList();
  }

  static boolean isClone(Item item) {
    try {
      return item.isFolder()
          && item.children().stream().anyMatch(child -> SIGNS_OF_GIT.contains(child.name()));
    } catch (IOException e) {
      return false; // Grading reports the folder as unreadable.
    }
  }
}
