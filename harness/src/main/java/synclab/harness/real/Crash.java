package synclab.harness.real;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Place;

/**
 * An exception that escaped from a solution.
 *
 * @param exception its class and message
 * @param place where it was thrown
 * @param diagnosis says so if it is what a skeleton throws
 */
public record Crash(String exception, @Nullable Place place, @Nullable Diagnosis diagnosis) {
  private static final int MAX_MESSAGE = 200;

  /** Describes {@code thrown}. Its methods may be the solution's code, so they may throw. */
  public static Crash of(Throwable thrown) {
    String name = thrown.getClass().getName().replaceFirst(".*[.$]", "");
    try {
      Throwable cause =
          thrown instanceof ExceptionInInitializerError && thrown.getCause() != null
              ? thrown.getCause()
              : thrown;
      String message =
          Objects.requireNonNullElse(cause == thrown ? thrown.getMessage() : cause.toString(), "")
              .lines()
              .findFirst()
              .orElse("");
      Diagnosis skeleton =
          thrown instanceof UnsupportedOperationException
              ? new Diagnosis(
                  Diagnosis.Pattern.NOT_STARTED,
                  "The method throws UnsupportedOperationException, as the skeleton does.")
              : null;
      String detail =
          message.isEmpty()
              ? ""
              : " (" + message.substring(0, Math.min(message.length(), MAX_MESSAGE)) + ")";
      return new Crash(name + detail, SolutionLoader.place(cause.getStackTrace()), skeleton);
    } catch (RuntimeException | Error e) {
      return new Crash(name, null, null);
    }
  }

  /** The finding's message. */
  public String escapesFrom(String thread) {
    return exception + " escapes from " + thread + ".";
  }
}
