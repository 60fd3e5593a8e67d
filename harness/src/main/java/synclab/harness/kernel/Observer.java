package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/** Watches one run in order to tell its story. A search runs without one. */
public interface Observer {
  void begins(Execution execution);

  void saw(Event event, Strand strand, Object subject, @Nullable Object detail);
}
