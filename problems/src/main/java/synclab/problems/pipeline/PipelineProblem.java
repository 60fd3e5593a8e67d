package synclab.problems.pipeline;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Use;
import synclab.problems.shared.Stages;

/** The problem {@code pipeline}. */
public final class PipelineProblem implements Problem<PipelineProblem.Calls> {
  /** The methods of a solution. Its constructor takes workers, capacity, the work and the sink. */
  public interface Calls {
    boolean submit(int job);

    @Nullable Integer awaitReply(int job);

    void shutdown();

    void cancel();
  }

  static final Rule EACH_JOB_ONCE =
      Rule.required(
          "each-job-once",
          "An open pipeline accepts every job; no job is worked on twice, and no refused job at all.",
          "which single step makes a job one worker's own?");
  static final Rule FAN_IN =
      Rule.required(
          "fan-in",
          "Each result goes to the sink once, and calls of the sink do not overlap.",
          "what keeps two workers from delivering at the same time?");
  static final Rule REPLIES =
      Rule.required(
          "replies",
          "awaitReply returns the result of its own job, or null after a cancel.",
          "how does a result find the one caller that it is meant for?");
  static final Rule PARALLEL =
      Rule.required(
          "parallel",
          "Given enough jobs, exactly as many are worked on at once as there are workers.",
          "what does a worker hold while it works?");
  static final Rule BACK_PRESSURE =
      Rule.required(
          "back-pressure",
          "While every worker is busy, exactly capacity more jobs are accepted, and the next submit waits.",
          "where can jobs pile up, and what bounds that place?");
  static final Rule SHUTDOWN =
      Rule.required(
          "shutdown",
          "shutdown returns only when every accepted job's result has been through the sink, and later jobs are refused.",
          "how does a worker tell 'nothing to do yet' from 'nothing ever again'?");
  static final Rule CANCEL =
      Rule.required(
          "cancel",
          "cancel drops the queued jobs, releases every waiting call, and returns once the running jobs have ended.",
          "who may be waiting when cancel is called, and who wakes each of them?");
  static final Rule NO_THREAD_LEFT =
      Rule.required(
          "no-thread-left",
          "After shutdown or cancel, every thread of the solution ends, daemons included.",
          "what is this thread waiting for, and who tells it that nothing will come?");
  static final Rule OWN_WORK = Rule.ownWork("a thread pool of the JDK");

  static final Predicate<Use> THREAD_POOLS =
      Stages.anyOf(Executors.class, ThreadPoolExecutor.class, ForkJoinPool.class);

  private static final List<Rule> ALWAYS =
      List.of(EACH_JOB_ONCE, FAN_IN, REPLIES, PARALLEL, NO_THREAD_LEFT, OWN_WORK);

  @Override
  public String id() {
    return "pipeline";
  }

  @Override
  public String title() {
    return "Fan-out and fan-in";
  }

  @Override
  public int order() {
    return 180;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(
        Calls.class, "Pipeline", int.class, int.class, IntUnaryOperator.class, IntConsumer.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(
        EACH_JOB_ONCE,
        FAN_IN,
        REPLIES,
        PARALLEL,
        BACK_PRESSURE,
        SHUTDOWN,
        CANCEL,
        NO_THREAD_LEFT,
        OWN_WORK);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> paused = alwaysAnd(BACK_PRESSURE, SHUTDOWN);
    return List.of(
        Scenario.core("1 worker and 2 replies", alwaysAnd(SHUTDOWN), run -> clients(run, 1, 1, 2)),
        Scenario.core("1 paused worker and a full queue", paused, run -> saturate(run, 1, 1)),
        Scenario.core(
            "a shutdown that races with 2 jobs",
            alwaysAnd(SHUTDOWN),
            run -> race(run, Plant.Stop.SHUTDOWN, 1, 1)),
        Scenario.core(
            "a cancel under waiting calls", alwaysAnd(CANCEL), PipelineProblem::cancelUnderWaiters),
        Scenario.core(
            "a cancel that races with 2 jobs",
            alwaysAnd(CANCEL),
            run -> race(run, Plant.Stop.CANCEL, 1, 1)),
        Scenario.core("2 workers and 2 jobs", alwaysAnd(SHUTDOWN), PipelineProblem::sideBySide),
        Scenario.sampled("3 paused workers and a full queue", paused, run -> saturate(run, 3, 2)),
        Scenario.sampled(
            "3 workers and 2 clients", alwaysAnd(SHUTDOWN), run -> clients(run, 3, 2, 3)),
        Scenario.sampled(
            "a stop that races with 3 clients",
            alwaysAnd(SHUTDOWN, CANCEL),
            run -> race(run, run.choose(2) == 0 ? Plant.Stop.SHUTDOWN : Plant.Stop.CANCEL, 2, 3)));
  }

  private static List<Rule> alwaysAnd(Rule... more) {
    return Stream.concat(ALWAYS.stream(), Stream.of(more)).toList();
  }

  private static void clients(Run<Calls> run, int workers, int clients, int jobs) {
    Plant plant = new Plant(run, workers, 1);
    plant.letWorkEnd();
    for (int i = 0; i < clients; i++) {
      plant.startClient(jobs, Plant.Replies.AWAITED);
    }
    plant.finishCalls();
    plant.stopAndInspect(Plant.Stop.SHUTDOWN);
  }

  private static void sideBySide(Run<Calls> run) {
    Plant plant = new Plant(run, 2, 1);
    plant.startClient(2, Plant.Replies.IGNORED);
    run.settle();
    plant.expectAllWorkersBusy();
    plant.letWorkEnd();
    plant.finishCalls();
    plant.stopAndInspect(Plant.Stop.SHUTDOWN);
  }

  private static void saturate(Run<Calls> run, int workers, int capacity) {
    Plant plant = new Plant(run, workers, capacity);
    plant.startClient(workers + capacity + 1, Plant.Replies.IGNORED);
    run.settle();
    plant.expectAllWorkersBusy();
    plant.expectQueueFull();
    plant.letWorkEnd();
    plant.finishCalls();
    plant.stopAndInspect(Plant.Stop.SHUTDOWN);
  }

  private static void race(Run<Calls> run, Plant.Stop stop, int workers, int clients) {
    Plant plant = new Plant(run, workers, 1);
    plant.letWorkEnd();
    for (int i = 0; i < clients; i++) {
      plant.startClient(2, Plant.Replies.AWAITED);
    }
    plant.stopAndInspect(stop);
  }

  /** One job runs, one is queued with its caller waiting for the reply, and one waits for room. */
  private static void cancelUnderWaiters(Run<Calls> run) {
    Plant plant = new Plant(run, 1, 1);
    for (Plant.Replies replies :
        List.of(Plant.Replies.IGNORED, Plant.Replies.AWAITED, Plant.Replies.IGNORED)) {
      plant.startClient(1, replies);
      run.settle();
    }
    plant.startStop(Plant.Stop.CANCEL);
    run.settle();
    plant.expectNoMoreWork();
    plant.letWorkEnd();
    plant.inspect();
  }
}
