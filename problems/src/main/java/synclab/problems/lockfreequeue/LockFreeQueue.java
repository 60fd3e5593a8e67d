package synclab.problems.lockfreequeue;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes nothing, or a pool of nodes. */
public interface LockFreeQueue {
  void offer(int item);

  @Nullable Integer poll();
}
