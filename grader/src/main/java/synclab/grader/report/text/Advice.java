package synclab.grader.report.text;

import java.util.Optional;
import synclab.harness.problem.Rule;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Finding;

/** What a report says about a finding beyond its facts. */
public final class Advice {
  private record Lesson(String name, String nudge) {}

  private Advice() {}

  /** The name of the mistake and how it shows here, if the pattern is a known one. */
  public static Optional<String> diagnosis(Finding finding) {
    return Optional.ofNullable(finding.diagnosis())
        .map(known -> lesson(known.pattern()).name() + ". " + Words.sentence(known.detail()));
  }

  /** A question that leads towards the mend: the pattern's where one is known, else the rule's. */
  public static String nudge(Rule rule, Finding finding) {
    Diagnosis diagnosis = finding.diagnosis();
    String nudge = diagnosis == null ? rule.nudge() : lesson(diagnosis.pattern()).nudge();
    return Words.capital(nudge);
  }

  /** Whether the finding only says that a method is still the skeleton's. */
  public static boolean isNotStarted(Finding finding) {
    return finding.diagnosis() != null
        && finding.diagnosis().pattern() == Diagnosis.Pattern.NOT_STARTED;
  }

  private static Lesson lesson(Diagnosis.Pattern pattern) {
    return switch (pattern) {
      case LOCK_ORDER_CYCLE ->
          new Lesson(
              "Circular wait",
              "which of the four conditions for deadlock is the easiest to break here?");
      case WAITS_HOLDING_LOCK ->
          new Lesson(
              "Waiting with a lock held",
              "can the thread that would end this wait get there without that lock?");
      case LOCK_NEVER_RELEASED ->
          new Lesson(
              "A lock is never released",
              "does every way out of the method, early returns too, give the lock back?");
      case LOST_WAKE_UP ->
          new Lesson(
              "Lost wake-up",
              "a signal reaches only those who already wait. Does every change that could let a waiter go on wake it, and can a latecomer see that change?");
      case WRONG_WAITER ->
          new Lesson(
              "The wrong waiter was woken",
              "threads wait here for different things. How can the right one be sure to hear?");
      case IF_AROUND_WAIT ->
          new Lesson(
              "No second look after waiting",
              "is what the thread waited for still true when it runs again? How would it know?");
      case SPURIOUS_WAKE_UP ->
          new Lesson(
              "Spurious wake-up",
              "a wait, await or park may return for no reason. What should the thread check before it goes on?");
      case BARGING ->
          new Lesson(
              "Barging",
              "between a wake-up and the woken thread's next step, a newcomer can slip in. What keeps the waiter's turn for it?");
      case TIMEOUT ->
          new Lesson(
              "A timeout expired",
              "any thread can be slower than any timeout. What should happen when this one expires?");
      case DATA_RACE ->
          new Lesson(
              "Data race", "which one lock guards this data, and is it held at both accesses?");
      case ENDLESS_LOOP ->
          new Lesson(
              "Endless loop",
              "what would end this loop, and can any thread still make that happen?");
      case NOT_STARTED ->
          new Lesson("Not started", "what must a caller wait for, and who tells it when to go on?");
    };
  }
}
