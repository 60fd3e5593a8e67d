package synclab.harness.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one engine made of one solution.
 *
 * @param engine the engine's name
 * @param skipped why it could not judge, or null if it ran
 * @param runs how many schedules or runs it made
 * @param millis how long that took
 * @param judged ids of the rules that it checked; a rule that no engine checked is skipped
 * @param findings at most one for each broken rule
 * @param coverage what it ran, scenario by scenario
 * @param halt what stopped it early, if anything did; the findings up to then still hold
 * @param worked whether the solution did the problem's basic job in any run
 * @param apis the synchronization APIs that the solution's own code reached, each once
 */
public record EngineResult(
    String engine,
    @Nullable String skipped,
    long runs,
    long millis,
    List<String> judged,
    List<Finding> findings,
    List<Coverage> coverage,
    @Nullable Halt halt,
    boolean worked,
    List<ApiUse> apis) {
  /** The result of an engine that cannot judge the solution. */
  public static EngineResult skipped(String engine, String reason) {
    return new EngineResult(
        engine, reason, 0, 0, List.of(), List.of(), List.of(), null, false, List.of());
  }

  /** The finding that shows how {@code rule} is broken, if it is. */
  public Optional<Finding> finding(String rule) {
    return findings.stream().filter(finding -> finding.rule().equals(rule)).findFirst();
  }

  /** Whether {@code rule} has core scenarios, and held in every schedule of all of them. */
  public boolean exhaustive(String rule) {
    List<Coverage> core =
        coverage.stream().filter(c -> c.core() && c.rules().contains(rule)).toList();
    return halt == null
        && finding(rule).isEmpty()
        && !core.isEmpty()
        && core.stream().allMatch(Coverage::exhaustive);
  }
}
