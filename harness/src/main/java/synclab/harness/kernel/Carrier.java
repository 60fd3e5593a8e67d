package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/** Gives each strand a stack of its own, and runs one at a time. */
interface Carrier {
  /** Runs the director, and whoever it hands over to, until the run has ended. */
  void run(Execution execution);

  /**
   * Suspends the running strand and resumes another, or ends the run if {@code to} is null. Once
   * the run has ended, it either returns, so that the strand unwinds, or never does.
   */
  void transfer(Strand from, @Nullable Strand to);

  default void close() {}
}
