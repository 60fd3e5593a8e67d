package synclab.harness.problem;

import java.util.List;

/**
 * Something that a solution is held to.
 *
 * @param id the name in reports and course files
 * @param required whether it counts by default; if not, it is advisory
 * @param text when it holds, in one sentence
 * @param nudge a question that helps a student who broke it
 */
public record Rule(String id, boolean required, String text, String nudge) {
  public static final Rule PROGRESS =
      required(
          "progress",
          "Every call that may finish does finish: no deadlock, lost wake-up or endless loop.",
          "who was meant to let each stuck thread go on, and why did that not happen?");
  public static final Rule NO_CRASH =
      required(
          "no-crash",
          "No exception escapes a call, the constructor or a thread of the solution.",
          "what did this line assume, and which step made that untrue?");
  public static final Rule RACE_FREE =
      required(
          "race-free",
          "Conflicting accesses to shared data are ordered by happens-before.",
          "which one lock guards this data, and is it held at both accesses?");
  public static final Rule NO_BUSY_WAIT =
      advisory(
          "no-busy-wait",
          "A waiting call is blocked: it does not spin or poll.",
          "could the thread that changes the condition wake this one instead?");
  public static final Rule NO_LEAK =
      advisory(
          "no-leak",
          "When all calls have returned, no non-daemon thread of the solution is left.",
          "what ends this thread? If nothing does, should it be a daemon?");

  /** The rules of every problem, which the engines judge by themselves in every scenario. */
  public static final List<Rule> COMMON =
      List.of(PROGRESS, NO_CRASH, RACE_FREE, NO_BUSY_WAIT, NO_LEAK);

  public static Rule required(String id, String text, String nudge) {
    return new Rule(id, true, text, nudge);
  }

  public static Rule advisory(String id, String text, String nudge) {
    return new Rule(id, false, text, nudge);
  }

  /**
   * The rule {@code own-work}, for a problem that {@code jdkClasses} solve. See {@link Run#forbid}.
   */
  public static Rule ownWork(String jdkClasses) {
    return advisory(
        "own-work",
        "The solution does not hand the whole job to " + jdkClasses + ".",
        "how would you build that class from simpler parts?");
  }
}
