package synclab.harness.explore;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.IntList;

/** Tries every choice at every step, and remembers nothing. It is too simple to be wrong. */
final class PlainSearch implements Chooser {
  private final List<int[]> takenAndCount = new ArrayList<>();
  private final IntList options = new IntList();
  private int position;

  @Override
  public int next(Execution execution) {
    execution.options(options);
    return options.get(pick(options.size()));
  }

  @Override
  public int pick(int bound) {
    if (position == takenAndCount.size()) {
      takenAndCount.add(new int[] {0, bound});
    }
    return takenAndCount.get(position++)[0];
  }

  boolean advance() {
    position = 0;
    while (!takenAndCount.isEmpty()) {
      int[] last = takenAndCount.get(takenAndCount.size() - 1);
      if (++last[0] < last[1]) {
        return true;
      }
      takenAndCount.remove(takenAndCount.size() - 1);
    }
    return false;
  }
}
