package synclab.grader.report.text;

import java.util.List;
import synclab.harness.result.ThreadState;
import synclab.harness.result.ThreadState.Status;
import synclab.harness.result.Trace;

/** Says who holds and waits for what. */
public final class Waiters {
  private Waiters() {}

  /** The threads that cannot go on at the end of a trace. */
  static List<ThreadState> stuck(Trace trace) {
    return trace.end().stream()
        .filter(state -> state.status() == Status.BLOCKED || state.status() == Status.SPINNING)
        .toList();
  }

  /** What a thread is doing, to follow its name: "waits for forks[1], held by philosopher 1". */
  public static String doing(ThreadState state) {
    String what = state.waitsFor();
    String holder = state.heldBy() == null ? "" : ", held by " + state.heldBy();
    return switch (state.status()) {
      case NOT_STARTED -> "has not started";
      case RUNNING -> "can run";
      case BLOCKED -> what == null ? "is blocked" : "waits for " + what + holder;
      case SPINNING -> what == null ? "spins" : "spins, waiting for " + what + holder;
      case PAUSED -> "is paused by the grader";
      case FINISHED -> "has finished";
    };
  }

  /** The same, with what it holds. */
  static String standing(ThreadState state) {
    String holds = Words.list(state.holds());
    if (holds.isEmpty()) {
      return doing(state);
    }
    return state.status() == Status.FINISHED
        ? "has finished, and still holds " + holds
        : "holds " + holds + " and " + doing(state);
  }
}
