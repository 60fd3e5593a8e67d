package synclab.harness.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Place;

/**
 * A fault in words.
 *
 * @param message what went wrong
 * @param place the line most to blame
 * @param diagnosis the pattern that it fits, if any
 * @param step the text of a last step, or empty if the last one shown is the fault
 * @param evidence hidden lines that the trace has to show
 */
record Blame(
    String message,
    @Nullable Place place,
    @Nullable Diagnosis diagnosis,
    String step,
    List<Line> evidence) {
  Blame(String message, @Nullable Place place, @Nullable Diagnosis diagnosis) {
    this(message, place, diagnosis, "", List.of());
  }
}
