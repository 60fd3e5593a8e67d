package synclab.grader.intake;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.SourceText;
import synclab.grader.report.Verdict;

/**
 * The Java sources that someone handed in.
 *
 * @param sources sorted by path
 * @param notes on files that were left out, where the student might not expect it
 * @param refusal why none of it is graded, if that is so
 */
public record Submission(List<SourceText> sources, List<String> notes, @Nullable Refusal refusal) {
  /** Why a submission was turned away: it is past a limit, or cannot be read. */
  public record Refusal(Verdict verdict, String reason) {}

  /** A submission that is not graded: each problem asked for gets this verdict and 0 points. */
  public static Submission refused(Verdict verdict, String reason) {
    return new Submission(List.of(), List.of(), new Refusal(verdict, reason));
  }
}
