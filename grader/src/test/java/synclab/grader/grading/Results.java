package synclab.grader.grading;

import java.util.Arrays;
import java.util.List;
import synclab.harness.result.ApiUse;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;
import synclab.harness.result.Trace;

/** Engine results made up for a test of the parent's logic. */
final class Results {
  static final List<String> H2O_RULES =
      List.of(
          "molecules", "full-set", "progress", "no-crash", "race-free", "no-busy-wait", "no-leak");
  static final Place PLACE = new Place("H2O.java", 3);

  private Results() {}

  /** An engine that judged every rule of H2O, saw work done, and found these rules broken. */
  static EngineResult ran(String engine, String... broken) {
    List<Finding> findings =
        Arrays.stream(broken)
            .map(
                rule ->
                    new Finding(
                        rule,
                        engine,
                        "Broken.",
                        "2 molecules",
                        PLACE,
                        null,
                        new Trace(List.of(), List.of(), List.of()),
                        null))
            .toList();
    List<Coverage> coverage =
        List.of(
            new Coverage("2 molecules", List.of("molecules", "progress"), true, true, 10, 1, null));
    return new EngineResult(
        engine, null, 10, 1, H2O_RULES, findings, coverage, null, true, List.of());
  }

  static EngineResult explorer(List<String> judged, boolean worked, String... apis) {
    List<ApiUse> uses = Arrays.stream(apis).map(api -> new ApiUse(api, PLACE)).toList();
    return new EngineResult(
        "explorer", null, 10, 1, judged, List.of(), List.of(), null, worked, uses);
  }

  static EngineResult halted(String engine, Halt.Kind kind) {
    return Panel.halted(engine, new Halt(kind, "Stopped.", PLACE));
  }
}
