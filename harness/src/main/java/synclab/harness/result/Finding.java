package synclab.harness.result;

import org.jspecify.annotations.Nullable;

/**
 * How a rule is broken.
 *
 * @param rule the rule's id
 * @param engine the engine that saw it
 * @param message what went wrong, in the problem's words; may quote the student's text
 * @param scenario the name of the scenario
 * @param place the line most to blame
 * @param diagnosis the known pattern that it fits, if any
 * @param trace the shortest schedule found, or the history seen
 * @param replay the token that runs this schedule again; only the explorer has one
 */
public record Finding(
    String rule,
    String engine,
    String message,
    String scenario,
    @Nullable Place place,
    @Nullable Diagnosis diagnosis,
    Trace trace,
    @Nullable String replay) {}
