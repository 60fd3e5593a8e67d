package synclab.grader.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape that a problem expects, beside the class that came closest.
 *
 * @param expected the constructor and methods, one signature each
 * @param className the closest class, if any is close
 * @param found that class's closest signatures
 * @param differences what stands in the way, one sentence each
 */
public record NearestMiss(
    List<String> expected,
    @Nullable String className,
    List<String> found,
    List<String> differences) {}
