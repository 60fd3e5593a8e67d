package synclab.problems.workstealing;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes the initial capacity. */
public interface WorkStealingDeque {
  void push(int task);

  @Nullable Integer pop();

  @Nullable Integer steal();
}
