package synclab.problems.pipeline;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes workers, capacity, the work and the sink. */
public interface Pipeline {
  boolean submit(int job);

  @Nullable Integer awaitReply(int job);

  void shutdown();

  void cancel();
}
