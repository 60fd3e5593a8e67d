package synclab.harness;

import synclab.harness.result.Finding;

/** Hears from an engine while it works, on any of its threads. */
public interface Progress {
  /** Ignores everything. */
  Progress NONE = new Progress() {};

  /** The engine is alive, works on {@code scenario}, and has made {@code runs} runs in all. */
  default void advanced(String scenario, long runs) {}

  /** An early look at a finding. The result may hold another one for the same rule. */
  default void found(Finding finding) {}
}
