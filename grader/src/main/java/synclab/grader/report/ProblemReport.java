package synclab.grader.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Place;

/**
 * How a submission did on one problem.
 *
 * @param problem the problem's id
 * @param title its name for people
 * @param verdict the outcome
 * @param score the points earned; 0 unless the verdict is pass or fail
 * @param maxScore the points to be had
 * @param message a sentence on what the rules do not explain: why the verdict is neither pass nor
 *     fail, or why the score is 0
 * @param place the student's line that the message is about
 * @param className the class that was graded, if one was found
 * @param rules every rule, the required ones first; all skipped if nothing ran
 * @param engines what each engine made of it, the explorer first; empty if nothing ran
 * @param compileErrors for the verdict compile-error, the compiler's messages
 * @param nearestMiss for the verdict missing, what was expected and what was found
 */
public record ProblemReport(
    String problem,
    String title,
    Verdict verdict,
    int score,
    int maxScore,
    @Nullable String message,
    @Nullable Place place,
    @Nullable String className,
    List<RuleResult> rules,
    List<EngineResult> engines,
    List<CompileError> compileErrors,
    @Nullable NearestMiss nearestMiss) {
  /** The required rules that are broken. */
  public List<RuleResult> brokenRules() {
    return rules.stream()
        .filter(rule -> rule.required() && rule.status() == RuleResult.Status.FAIL)
        .toList();
  }
}
