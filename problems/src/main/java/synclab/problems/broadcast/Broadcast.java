package synclab.problems.broadcast;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes the length of the history. */
public interface Broadcast {
  void send(int message);

  int subscribe();

  /** The next message, and how many were missed just before it. */
  int @Nullable [] receive(int subscriber);
}
