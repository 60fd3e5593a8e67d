package synclab.harness.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.IntList;
import synclab.harness.kernel.Section;

/**
 * Covers every schedule, by running the program again from its start and stopping at the first
 * state that it has seen.
 *
 * <p>Spinning shows as a cycle of states. A fair scheduler leaves a cycle that has a way out. One
 * that has none is a settled program, and the search goes on from it with {@link Choice#SETTLE}.
 */
final class DepthFirst implements Chooser {
  private static final int MAX_DEPTH = 1500;
  private static final long PER_SPURIOUS = 0x9E3779B97F4A7C16L;

  private final int maxStates;
  private final StateTable states = new StateTable();
  private final BitSet finished = new BitSet();
  private final IntList unfinished = new IntList();
  private final List<Branch> path = new ArrayList<>();
  private int depth;
  private int position;
  private int followed;

  /** The unfinished state at which the last run stopped, if it did. */
  private int reached = Branch.NO_STATE;

  private @Nullable String gaveUp;

  DepthFirst(int maxStates) {
    this.maxStates = maxStates;
  }

  /** Why the search cannot cover everything, if it has found that out. */
  @Nullable String gaveUp() {
    return gaveUp;
  }

  @Override
  public boolean hashesStates() {
    return true;
  }

  @Override
  public int next(Execution execution) {
    if (position < depth) {
      int choice = path.get(position++).choice();
      return execution.allows(choice) ? choice : giveUp("it does not repeat itself");
    }
    int follower = follower();
    if (follower != Choice.STOP) {
      return followed++ == 0 && execution.allows(follower) ? follower : Choice.STOP;
    }
    noteSection(execution.section());
    if (depth >= MAX_DEPTH) {
      return giveUp("a loop that waits also counts, so its states never repeat");
    }
    long hash = execution.hash();
    int state = Branch.NO_STATE;
    if (hash != 0) {
      if (isKnown(hash, execution.spuriousLeft())) {
        return Choice.STOP;
      }
      if (states.size() >= maxStates) {
        return giveUp("it has more states than the cache holds");
      }
      state = states.add(hash + execution.spuriousLeft() * PER_SPURIOUS);
      unfinished.add(state);
    }
    Branch branch = push(state);
    execution.options(branch.options);
    return branch.choice();
  }

  @Override
  public int pick(int bound) {
    if (position < depth) {
      Branch branch = path.get(position++);
      if (branch.isPick() && branch.options.size() == bound) {
        return branch.taken;
      }
      giveUp("it does not repeat itself");
    } else if (follower() == Choice.STOP) {
      Branch branch = push(Branch.NO_STATE);
      branch.options.clear();
      for (int i = 0; i < bound; i++) {
        branch.options.add(Choice.of(Choice.PICK, i));
      }
    }
    return 0;
  }

  /** Prepares the next run after one has ended; false when there is none left. */
  boolean advance() {
    int low = reached;
    boolean escapes = reached == Branch.NO_STATE;
    reached = Branch.NO_STATE;
    position = 0;
    followed = 0;
    for (; depth > 0; depth--) {
      Branch branch = path.get(depth - 1);
      if (branch.follower == Choice.STOP && !branch.closed) {
        branch.low = Math.min(branch.low, low);
        branch.escapes |= escapes && Choice.isFair(branch.choice());
      }
      if (branch.untried < branch.options.size()) {
        branch.taken = branch.untried++;
        return true;
      }
      if (branch.nextPair() || closeCycle(branch)) {
        return true;
      }
      low = branch.closed ? Branch.NO_STATE : branch.low;
      escapes = branch.closed || branch.escapes;
    }
    return false;
  }

  /** Finishes the cycle that the branch begins, if it does; true if that takes one more run. */
  private boolean closeCycle(Branch branch) {
    if (branch.closed || branch.state == Branch.NO_STATE || branch.low != branch.state) {
      return false;
    }
    branch.closed = true;
    while (unfinished.size() > 0 && unfinished.get(unfinished.size() - 1) >= branch.state) {
      finished.set(unfinished.removeLast());
    }
    if (!branch.escapes) {
      branch.options.add(Choice.SETTLE);
      branch.taken = branch.untried++;
    }
    return !branch.escapes;
  }

  /** A state that was seen with more spurious wake-ups to spare has covered this one too. */
  private boolean isKnown(long hash, int spuriousLeft) {
    for (int spare = Budget.SPURIOUS_WAKE_UPS; spare >= spuriousLeft; spare--) {
      int state = states.find(hash + spare * PER_SPURIOUS);
      if (state != StateTable.ABSENT) {
        reached = spare > spuriousLeft || finished.get(state) ? Branch.NO_STATE : state;
        return true;
      }
    }
    return false;
  }

  private int follower() {
    return depth == 0 ? Choice.STOP : path.get(depth - 1).follower;
  }

  private void noteSection(@Nullable Section section) {
    for (int i = depth - 1; section != null && i >= 0; i--) {
      if (!path.get(i).isPick()) {
        path.get(i).took(section);
        return;
      }
    }
  }

  private Branch push(int state) {
    if (depth == path.size()) {
      path.add(new Branch());
    }
    Branch branch = path.get(depth++);
    position++;
    branch.open(state);
    return branch;
  }

  private int giveUp(String reason) {
    gaveUp = reason;
    return Choice.STOP;
  }
}
