package synclab.grader.report;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.result.Finding;

/**
 * How a solution did on one rule.
 *
 * @param rule the rule's id, text and nudge
 * @param required whether it counts in this grading, whatever the rule's default
 * @param status whether it held
 * @param exhaustive whether it held in every schedule of its core scenarios
 * @param score the points earned
 * @param maxScore the points to be had; 0 for an advisory rule
 * @param finding how it is broken
 * @param reason why it was skipped
 */
public record RuleResult(
    Rule rule,
    boolean required,
    Status status,
    boolean exhaustive,
    int score,
    int maxScore,
    @Nullable Finding finding,
    @Nullable String reason) {
  /** Whether a rule held. */
  public enum Status {
    PASS,
    FAIL,
    SKIPPED;

    /** The name in reports. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
