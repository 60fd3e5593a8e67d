package synclab.harness.stress;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.real.Crash;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Picture;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;
import synclab.harness.result.Trace;

/** What one run did, and what it is to be reported for. Once it is closed, nothing is added. */
final class History {
  private static final int MAX_STEPS = 1000;
  private static final StackWalker WALKER = StackWalker.getInstance();

  private final String scenario;
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final Set<String> unjudged = new HashSet<>();
  private @Nullable Halt halt;
  private boolean worked;
  private boolean doubted;
  private volatile boolean closed;

  History(String scenario) {
    this.scenario = scenario;
  }

  /** The solution's line that the calling thread is in, if any. */
  static @Nullable Place here() {
    return SolutionLoader.place(
        WALKER.walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::toStackTraceElement)
                    .filter(SolutionLoader::isSolutionLine)
                    .limit(1)
                    .toArray(StackTraceElement[]::new)));
  }

  /** Adds a step of the calling thread. A long history loses its beginning. */
  synchronized void add(
      Step.Kind kind, @Nullable Place place, String text, @Nullable Picture picture) {
    if (steps.size() == MAX_STEPS) {
      steps.removeFirst();
    }
    steps.add(
        new Step(ActorThread.label(Thread.currentThread()), kind, place, text, List.of(), picture));
  }

  /** Records a broken rule that the calling thread saw. */
  synchronized void fail(Rule rule, String message, @Nullable Picture picture) {
    if (counts(rule)) {
      Place place = here();
      add(Step.Kind.FAULT, place, "breaks " + rule.id(), picture);
      report(rule, message, place, null, List.of());
    }
  }

  /** Records a broken rule that shows in where the threads stand. */
  synchronized void fail(Rule rule, String message, List<ThreadState> end) {
    if (counts(rule)) {
      report(
          rule,
          message,
          end.stream()
              .filter(state -> state.status() == ThreadState.Status.BLOCKED)
              .map(ThreadState::place)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null),
          null,
          end);
    }
  }

  /** Ends the run for an exception that escaped from the solution on the calling thread. */
  void crash(Throwable thrown) {
    if (closed) {
      return;
    }
    if (thrown instanceof OutOfMemoryError) {
      boolean machine = String.valueOf(thrown.getMessage()).contains("native thread");
      halt(
          machine
              ? null
              : new Halt(
                  Halt.Kind.FORBIDDEN,
                  "The solution uses more memory than is allowed.",
                  SolutionLoader.place(thrown.getStackTrace())));
      return;
    }
    Crash crash = Crash.of(thrown);
    synchronized (this) {
      if (counts(Rule.NO_CRASH)) {
        add(Step.Kind.FAULT, crash.place(), "throws " + crash.exception(), null);
        report(
            Rule.NO_CRASH,
            crash.escapesFrom(ActorThread.label(Thread.currentThread())),
            crash.place(),
            crash.diagnosis(),
            List.of());
      }
      close();
    }
  }

  /** Ends the run, and with a reason the judging too. */
  synchronized void halt(@Nullable Halt reason) {
    if (!closed) {
      halt = reason;
      close();
    }
  }

  /** From here on, the run may differ from what the scenario assumes: it breaks no rule. */
  synchronized void doubt() {
    doubted = true;
  }

  /** Whether nothing has gone wrong that would explain an exception in the scenario's own code. */
  synchronized boolean isClean() {
    return !doubted && findings.isEmpty();
  }

  synchronized void leaveUnjudged(Collection<Rule> rules) {
    rules.forEach(rule -> unjudged.add(rule.id()));
  }

  synchronized void noteWork() {
    worked |= !closed;
  }

  synchronized void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  synchronized Outcome outcome(boolean completed, @Nullable Halt forbidden) {
    return new Outcome(
        completed,
        List.copyOf(findings.values()),
        Set.copyOf(unjudged),
        forbidden != null ? forbidden : halt,
        worked);
  }

  private boolean counts(Rule rule) {
    return !closed && !doubted && !findings.containsKey(rule.id());
  }

  private void report(
      Rule rule,
      String message,
      @Nullable Place place,
      @Nullable Diagnosis diagnosis,
      List<ThreadState> end) {
    List<String> threads =
        Stream.concat(steps.stream().map(Step::thread), end.stream().map(ThreadState::thread))
            .distinct()
            .toList();
    findings.put(
        rule.id(),
        new Finding(
            rule.id(),
            StressEngine.NAME,
            message,
            scenario,
            place,
            diagnosis,
            new Trace(threads, List.copyOf(steps), end),
            null));
  }

  /**
   * What came of a run.
   *
   * @param completed whether its script came to its end
   * @param unjudged rules of the scenario that real threads cannot show
   */
  record Outcome(
      boolean completed,
      List<Finding> findings,
      Set<String> unjudged,
      @Nullable Halt halt,
      boolean worked) {}
}
