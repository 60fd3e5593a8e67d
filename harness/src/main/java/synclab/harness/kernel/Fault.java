package synclab.harness.kernel;

import java.util.List;
import synclab.harness.problem.Use;

/** How a rule was broken, before it is put into words. */
public sealed interface Fault {
  /** The scenario said so. */
  record Stated(String message) implements Fault {}

  /** These calls should have returned, and nothing can move. */
  record Hang(List<Strand> stuck) implements Fault {}

  record Crash(Throwable thrown) implements Fault {}

  /** The current strand's access conflicts with an earlier one by {@code other}. */
  record Race(Cell cell, Strand other) implements Fault {}

  record BusyWait(Strand spinner) implements Fault {}

  record Leak(Strand thread) implements Fault {}

  record Banned(Use use) implements Fault {}
}
