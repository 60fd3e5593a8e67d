package synclab.harness.explore;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.IntList;
import synclab.harness.kernel.Section;

/** One choice on the path of a depth-first search, and how far the search has got with it. */
final class Branch {
  static final int NO_STATE = Integer.MAX_VALUE;

  final IntList options = new IntList();
  private @Nullable Section[] sections = new Section[0];
  private int sectionCount;

  /** The index of the option that the current run takes, and of the first one not yet taken. */
  int taken;

  int untried;

  /** Its state's number; {@link #NO_STATE} for a pick, or where the state cannot be hashed. */
  int state;

  /** The lowest number of an unfinished state that it reaches, as in Tarjan's algorithm. */
  int low;

  /** Whether a fair choice leads out of its cycle of states. */
  boolean escapes;

  /** Whether its cycle, of which it is the first state, has been searched. */
  boolean closed;

  /** The second step of the pair that is being tried, or {@link Choice#STOP}. */
  int follower;

  private int nextPair;

  void open(int number) {
    taken = 0;
    untried = 1;
    state = number;
    low = number;
    escapes = false;
    closed = false;
    follower = Choice.STOP;
    nextPair = 0;
    if (sectionCount > 0) {
      Arrays.fill(sections, null);
      sectionCount = 0;
    }
  }

  int choice() {
    return options.get(taken);
  }

  boolean isPick() {
    return Choice.kind(options.get(0)) == Choice.PICK;
  }

  /** Notes what the option just taken accessed and released. */
  void took(Section section) {
    if (sections.length < options.size()) {
      sections = Arrays.copyOf(sections, options.size());
    }
    Section known = sections[taken];
    sections[taken] = known == null ? section : known.plus(section);
    sectionCount++;
  }

  /** Moves on to the next two options that may race with each other, if there are any. */
  boolean nextPair() {
    int count = sectionCount < 2 ? 0 : Math.min(options.size(), sections.length);
    while (nextPair < count * count) {
      int first = nextPair / count;
      int second = nextPair++ % count;
      Section one = sections[first];
      Section other = sections[second];
      if (first < second && one != null && other != null && one.mayRace(other)) {
        taken = first;
        follower = options.get(second);
        return true;
      }
    }
    follower = Choice.STOP;
    return false;
  }
}
