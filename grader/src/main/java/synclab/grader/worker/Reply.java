package synclab.grader.worker;

import synclab.grader.compile.Survey;
import synclab.harness.bench.Measurement;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Replay;

/** What a worker sends: any number of {@link News} for a request, and then one other reply. */
public sealed interface Reply {
  /** How the work on a request is going. */
  sealed interface News extends Reply {}

  /** The engine is alive. */
  record Advanced(String scenario, long runs) implements News {}

  /** An early look at a finding. */
  record Found(Finding finding) implements News {}

  /** The worker cannot vouch for its state any more, and must serve no further request. */
  record Spent() implements News {}

  /** The answer to {@link Request.Compile}. */
  record Compiled(Survey survey) implements Reply {}

  /** The answer to {@link Request.Judge}. */
  record Judged(EngineResult result) implements Reply {}

  /** The answer to {@link Request.Rerun}. */
  record Replayed(Replay outcome) implements Reply {}

  /** The answer to {@link Request.Bench}. */
  record Measured(Measurement measurement) implements Reply {}

  /** The request got no answer. The parent makes this reply up for a worker that is gone. */
  record Failed(Halt halt) implements Reply {
    static Failed because(Halt.Kind kind, String message) {
      return new Failed(new Halt(kind, message, null));
    }
  }
}
