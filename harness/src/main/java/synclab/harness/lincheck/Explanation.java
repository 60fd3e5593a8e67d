package synclab.harness.lincheck;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResultKt;
import org.jetbrains.kotlinx.lincheck.strategy.LincheckFailure;
import org.jetbrains.kotlinx.lincheck.strategy.ObstructionFreedomViolationFailure;
import org.jetbrains.kotlinx.lincheck.trace.CodeLocationTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MethodCallTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MethodReturnTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MonitorEnterTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MonitorExitTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.NotifyTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.ReadTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.TracePoint;
import org.jetbrains.kotlinx.lincheck.trace.WaitTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.WriteTracePoint;
import org.jetbrains.kotlinx.lincheck.util.ExceptionResult;
import org.jetbrains.kotlinx.lincheck.util.LincheckResult;
import org.jetbrains.kotlinx.lincheck.util.ValueResult;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Workload;
import synclab.harness.real.Crash;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.Trace;

/** Turns a failure of Lincheck's into a finding, unless Lincheck itself may have caused it. */
final class Explanation {
  private static final int MAX_STEPS = 300;
  private static final int SPIN_SHOWN = 6;
  private static final int MAX_STEPS_IN_SPIN = 20;

  private final Workload<?, ?> workload;
  private final Trial trial;
  private final Copy copy;
  private final LincheckFailure failure;
  private final List<List<@Nullable LincheckResult>> results;
  private final List<Step> steps = new ArrayList<>();

  Explanation(Workload<?, ?> workload, Trial trial, Copy copy, LincheckFailure failure) {
    this.workload = workload;
    this.trial = trial;
    this.copy = copy;
    this.failure = failure;
    this.results = ExecutionResultKt.getThreadsResults(failure.getResults());
    if (failure.getTrace() != null) {
      failure.getTrace().getTrace().forEach(this::translate);
    }
  }

  boolean isObstruction() {
    return failure instanceof ObstructionFreedomViolationFailure;
  }

  Optional<Finding> finding() {
    if (failure instanceof ObstructionFreedomViolationFailure violation) {
      return obstruction(violation);
    }
    for (int thread = 0; thread < results.size(); thread++) {
      for (LincheckResult result : results.get(thread)) {
        if (result instanceof ExceptionResult thrown) {
          return crash(thrown.getThrowable(), name(thread));
        }
      }
    }
    String message =
        "No order of these calls, made one at a time, gives these results: " + outcomes() + ".";
    return Optional.of(finding(workload.rule(), message, preemption(), null));
  }

  private Optional<Finding> crash(Throwable thrown, String thread) {
    Crash crash = Crash.of(thrown);
    // Lincheck's monitors are not the JVM's, and its hooks run inside the solution's methods.
    boolean artefact =
        crash.place() == null
            || thrown instanceof IllegalMonitorStateException
            || thrown instanceof LinkageError
            || thrown instanceof VirtualMachineError
            || Stream.of(thrown.getStackTrace())
                .takeWhile(frame -> !copy.has(frame.getClassName()))
                .anyMatch(frame -> frame.getClassName().contains(".lincheck."));
    return artefact
        ? Optional.empty()
        : Optional.of(
            finding(Rule.NO_CRASH, crash.escapesFrom(thread), crash.place(), crash.diagnosis()));
  }

  private Optional<Finding> obstruction(ObstructionFreedomViolationFailure violation) {
    boolean spins = violation.getReason().contains("active lock");
    if (spins) {
      // A long loop spins only if it keeps reading the same values.
      int from = steps.size() - Trial.SPIN_ROUNDS / 2;
      Set<Step> loop = new HashSet<>(steps.subList(Math.max(0, from), steps.size()));
      if (from < 0 || loop.size() > MAX_STEPS_IN_SPIN) {
        return Optional.empty();
      }
      while (from > 0 && loop.contains(steps.get(from - 1))) {
        from--;
      }
      steps.subList(from + Math.max(SPIN_SHOWN, loop.size()), steps.size()).clear();
    }
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Step last = steps.get(steps.size() - 1);
    String message =
        "While another thread stands still in the middle of a call, "
            + last.thread()
            + (spins ? " spins" : " is blocked")
            + " and cannot finish its own.";
    return Optional.of(
        finding(
            Objects.requireNonNull(workload.obstructionFreedom()), message, last.place(), null));
  }

  private Finding finding(
      Rule rule, String message, @Nullable Place place, @Nullable Diagnosis diagnosis) {
    List<String> threads = IntStream.range(0, results.size()).mapToObj(Explanation::name).toList();
    List<Step> shown =
        List.copyOf(steps.subList(Math.max(0, steps.size() - MAX_STEPS), steps.size()));
    return new Finding(
        rule.id(),
        LincheckEngine.NAME,
        message,
        workload.name(),
        place,
        diagnosis,
        new Trace(threads, shown, List.of()),
        null);
  }

  /** The line at which a call was first overtaken by another. */
  private @Nullable Place preemption() {
    return IntStream.range(1, steps.size())
        .filter(i -> !steps.get(i).thread().equals(steps.get(i - 1).thread()))
        .mapToObj(i -> steps.get(i - 1).place())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private String outcomes() {
    List<String> threads = new ArrayList<>();
    for (int thread = 0; thread < results.size(); thread++) {
      List<String> calls = new ArrayList<>();
      for (int i = 0; i < results.get(thread).size(); i++) {
        String text = text(thread, i);
        calls.add(value(thread, i).map(value -> text + " gives " + value).orElse(text));
      }
      threads.add("in " + name(thread) + ", " + String.join(", then ", calls));
    }
    return String.join("; ", threads);
  }

  private void translate(TracePoint point) {
    int thread = point.getIThread();
    if (point instanceof MethodCallTracePoint call && call.isActor()) {
      add(point, Step.Kind.CALL, null, "begins " + text(thread, point.getActorId()));
    } else if (point instanceof MethodReturnTracePoint end) {
      if (end.getMethodTracePoint$lincheck().isActor()) {
        add(
            point,
            Step.Kind.RETURN,
            null,
            "ends "
                + text(thread, point.getActorId())
                + value(thread, point.getActorId()).map(value -> " with " + value).orElse(""));
      }
    } else if (point instanceof CodeLocationTracePoint located) {
      StackTraceElement frame = located.getStackTraceElement();
      if (copy.has(frame.getClassName())
          && frame.getLineNumber() > 0
          && frame.getFileName() != null) {
        translate(located, new Place(frame.getFileName(), frame.getLineNumber()));
      }
    }
  }

  private void translate(CodeLocationTracePoint point, Place place) {
    if (point instanceof ReadTracePoint read && !read.getFieldName().equals("OUTPUT")) {
      add(point, Step.Kind.ACCESS, place, "reads " + words(point).replace(" \u279c ", ": "));
    } else if (point instanceof WriteTracePoint) {
      add(point, Step.Kind.ACCESS, place, "writes " + words(point));
    } else if (point instanceof MethodCallTracePoint call
        && call.getClassName().replace('/', '.').matches("java\\.(util|lang\\.invoke)\\..*")) {
      add(point, Step.Kind.SYNC, place, "calls " + words(point));
    } else if (point instanceof MonitorEnterTracePoint) {
      add(point, Step.Kind.SYNC, place, "asks for a monitor");
    } else if (point instanceof MonitorExitTracePoint) {
      add(point, Step.Kind.SYNC, place, "leaves a monitor");
    } else if (point instanceof WaitTracePoint) {
      add(point, Step.Kind.WAIT, place, "waits");
    } else if (point instanceof NotifyTracePoint) {
      add(point, Step.Kind.WAKE, place, "notifies");
    }
  }

  private void add(TracePoint point, Step.Kind kind, @Nullable Place place, String text) {
    steps.add(new Step(name(point.getIThread()), kind, place, text, List.of(), null));
  }

  /** Lincheck's own words, without the place that it appends. */
  private static String words(TracePoint point) {
    String text = point.toString();
    int place = text.lastIndexOf(" at ");
    return place < 0 ? text : text.substring(0, place);
  }

  private String text(int thread, int index) {
    Actor actor = failure.getScenario().getThreads().get(thread).get(index);
    return trial.call(actor).text();
  }

  private Optional<String> value(int thread, int index) {
    return results.get(thread).get(index) instanceof ValueResult result
            && !Void.TYPE.equals(result.getValue())
        ? Optional.of(result.toString())
        : Optional.empty();
  }

  private static String name(int thread) {
    return "thread " + (thread + 1);
  }
}
