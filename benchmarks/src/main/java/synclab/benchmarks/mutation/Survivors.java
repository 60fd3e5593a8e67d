package synclab.benchmarks.mutation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import synclab.grader.UsageException;

/**
 * The table of mutants that are still correct: problem, reference, change and reason, separated by
 * tabs.
 */
final class Survivors {
  /** Names a mutant. Its text is the start of its row. */
  record Key(String problem, String reference, String change) {
    @Override
    public String toString() {
      return problem + "\t" + reference + "\t" + change;
    }
  }

  private final Set<Key> unseen = new LinkedHashSet<>();

  private Survivors() {}

  /** Reads the rows that follow the header. Lines that start with {@code #} are comments. */
  static Survivors parse(List<String> lines) {
    Survivors survivors = new Survivors();
    lines.stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .skip(1)
        .forEach(
            line -> {
              String[] cells = line.split("\t", -1);
              if (cells.length != 4 || cells[3].isBlank()) {
                throw new UsageException(
                    "a survivor needs a problem, a reference, a change and a reason: " + line);
              }
              survivors.unseen.add(new Key(cells[0], cells[1], cells[2]));
            });
    return survivors;
  }

  /** Notes that a mutant survived, and returns whether the table lists it. */
  boolean account(Key key) {
    return unseen.remove(key);
  }

  /** The listed mutants of a problem that have not been seen to survive. */
  List<Key> unseen(String problem) {
    return unseen.stream().filter(key -> key.problem().equals(problem)).toList();
  }
}
