package synclab.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of one scenario was run.
 *
 * @param scenario its name, which reads well after "every schedule of": "2 molecules"
 * @param rules ids of the rules that it judged
 * @param core whether a claim of {@code exhaustive} for those rules rests on it
 * @param exhaustive whether every schedule was covered
 * @param schedules how many were run; with reduction, each stands for many
 * @param spuriousWakeUps the most spurious wake-ups in one schedule
 * @param whyNot for a core scenario that was only sampled, the cause: "the budget ran out"
 */
public record Coverage(
    String scenario,
    List<String> rules,
    boolean core,
    boolean exhaustive,
    long schedules,
    int spuriousWakeUps,
    @Nullable String whyNot) {}
