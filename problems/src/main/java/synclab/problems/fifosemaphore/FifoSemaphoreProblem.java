package synclab.problems.fifosemaphore;

import static synclab.problems.fifosemaphore.Operation.ACQUIRE;
import static synclab.problems.fifosemaphore.Operation.RELEASE;
import static synclab.problems.fifosemaphore.Operation.TRY_ACQUIRE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.problems.shared.LongHaul;

/**
 * The first-in, first-out semaphore: permits go to the callers in the order in which they began to
 * wait.
 */
public final class FifoSemaphoreProblem implements Problem<FifoSemaphoreProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void acquire();

    void release();

    @OptionalMethod(TRY)
    boolean tryAcquire();
  }

  static final String TRY = "try";

  static final Rule PERMITS =
      Rule.required(
          "permits",
          "No more acquisitions have succeeded than the initial permits plus the releases begun.",
          "what made this call believe that there was a permit for it, and did it check again?");
  static final Rule FIFO =
      Rule.required(
          "fifo",
          "A call that is waiting before another acquire begins gets its permit first.",
          "between a release and the moment its waiter wakes, what keeps others from that permit?");
  static final Rule TRY_OPERATIONS =
      Rule.required(
          "try-operations",
          "tryAcquire never waits for a permit, never takes one ahead of a waiting call, and is linearizable with release.",
          "does tryAcquire look at the line and at the permits, both at one moment?");
  static final Rule OWN_WORK = Rule.ownWork("a fair Semaphore");

  /** A number of permits that no helper has by chance. */
  private static final int PROBE = 7;

  @Override
  public String id() {
    return "fifo-semaphore";
  }

  @Override
  public String title() {
    return "The first-come, first-served semaphore";
  }

  @Override
  public int order() {
    return 60;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "FifoSemaphore", int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(PERMITS, FIFO, TRY_OPERATIONS, OWN_WORK);
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return LincheckWorkloads.all(features);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> permits = List.of(PERMITS);
    List<Rule> fifo = List.of(PERMITS, FIFO);
    List<Scenario<Calls>> all =
        new ArrayList<>(
            List.of(
                Scenario.core(
                    "1 to 3 waiters who are served one release at a time",
                    fifo,
                    FifoSemaphoreProblem::oneAtATime),
                Scenario.core(
                    "1 thread that uses up 7 permits, twice",
                    List.of(PERMITS, OWN_WORK),
                    FifoSemaphoreProblem::probe),
                Scenario.core(
                    "a thread that releases and acquires again while 1 or 2 wait",
                    fifo,
                    FifoSemaphoreProblem::backOfTheLine),
                Scenario.core(
                    "2 waiters, a newcomer and 2 releases", fifo, FifoSemaphoreProblem::newcomer),
                Scenario.core("3 acquirers and 2 releases", permits, run -> rush(run, 0, 3, 2)),
                Scenario.core(
                    "2 threads that share 1 permit, twice each",
                    permits,
                    run -> share(run, 1, 2, 2)),
                Scenario.large(
                    "4 threads that share 2 permits", permits, run -> share(run, 2, 4, 1)),
                Scenario.sampled(
                    "a line of 3 to 12 waiters, served in bursts",
                    fifo,
                    FifoSemaphoreProblem::longLine),
                Scenario.sampled(
                    "2 threads that share 1 permit " + LongHaul.CALLS + " times",
                    permits,
                    run -> share(run, 1, 2, LongHaul.CALLS / 2)),
                Scenario.sampled(
                    "waves of any calls, with 0 to 3 permits",
                    fifo,
                    run -> waves(Line.judgingOrder(run, run.choose(4)), run, ACQUIRE, RELEASE))));
    if (features.has(TRY)) {
      PermitSpecification specification = new PermitSpecification();
      List<Rule> trying = List.of(PERMITS, TRY_OPERATIONS);
      all.addAll(
          List.of(
              Scenario.core(
                  "2 threads that try to acquire and 1 that releases, with 0 to 2 permits",
                  trying,
                  run -> onlyTries(run, specification)),
              Scenario.core(
                  "a tryAcquire beside a release while 1 or 2 wait",
                  trying,
                  FifoSemaphoreProblem::tryBesideWaiters),
              Scenario.sampled(
                  "waves of any calls, tryAcquire included",
                  trying,
                  run ->
                      waves(
                          Line.judgingTries(run, run.choose(4)),
                          run,
                          ACQUIRE,
                          RELEASE,
                          TRY_ACQUIRE))));
    }
    return List.copyOf(all);
  }

  private static void oneAtATime(Run<Calls> run) {
    int waiters = 1 + run.choose(3);
    Line line = Line.judgingOrder(run, 0);
    line.queue(waiters);
    for (int i = 0; i < waiters; i++) {
      line.start("releaser", RELEASE);
      line.settle();
    }
  }

  /**
   * The second lap has more permits than the constructor gave. Both end on a call that must wait.
   */
  private static void probe(Run<Calls> run) {
    run.forbid(
        OWN_WORK, use -> use.is(Semaphore.class) && use.arguments().equals(List.of(PROBE, true)));
    Line line = Line.judgingOrder(run, PROBE);
    line.start("acquirer", ACQUIRE.times(PROBE + 1));
    line.settle();
    line.start("releaser", RELEASE.times(PROBE + 2));
    line.settle();
    line.start("acquirer", ACQUIRE.times(PROBE + 2));
    line.settle();
  }

  private static void backOfTheLine(Run<Calls> run) {
    int waiters = 1 + run.choose(2);
    Line line = Line.judgingOrder(run, 1);
    Gate again = new Gate(run);
    line.startHolder(again);
    line.settle();
    line.queue(waiters);
    again.open();
    line.settle();
    for (int i = 0; i < waiters; i++) {
      line.start("releaser", RELEASE);
      line.settle();
    }
  }

  private static void newcomer(Run<Calls> run) {
    Line line = Line.judgingOrder(run, 0);
    line.queue(2);
    line.start("releaser", RELEASE, RELEASE);
    line.start("acquirer", ACQUIRE);
    line.settle();
  }

  private static void rush(Run<Calls> run, int permits, int acquirers, int releasers) {
    Line line = Line.judgingOrder(run, permits);
    for (int i = 0; i < acquirers; i++) {
      line.start("acquirer", ACQUIRE);
    }
    for (int i = 0; i < releasers; i++) {
      line.start("releaser", RELEASE);
    }
    line.settle();
  }

  private static void share(Run<Calls> run, int permits, int threads, int turns) {
    Line line = Line.judgingOrder(run, permits);
    Operation[] calls = new Operation[2 * turns];
    Arrays.setAll(calls, i -> i % 2 == 0 ? ACQUIRE : RELEASE);
    for (int i = 0; i < threads; i++) {
      line.start("thread", calls);
    }
    line.settle();
  }

  private static void longLine(Run<Calls> run) {
    int waiters = 3 + run.choose(10);
    Line line = Line.judgingOrder(run, 0);
    line.queue(waiters);
    while (waiters > 0) {
      int burst = 1 + run.choose(Math.min(waiters, 4));
      line.start("releaser", RELEASE.times(burst));
      line.settle();
      waiters -= burst;
    }
  }

  private static void waves(Line line, Run<Calls> run, Operation... choices) {
    for (int waves = 1 + run.choose(4); waves > 0; waves--) {
      for (int threads = 1 + run.choose(3); threads > 0; threads--) {
        Operation[] calls = new Operation[1 + run.choose(3)];
        for (int i = 0; i < calls.length; i++) {
          calls[i] = choices[run.choose(choices.length)];
        }
        line.start("thread", calls);
      }
      line.settle();
    }
  }

  private static void onlyTries(Run<Calls> run, PermitSpecification specification) {
    Line line = Line.withHistory(run, run.choose(3), specification);
    line.start("thread", TRY_ACQUIRE, TRY_ACQUIRE);
    line.start("thread", TRY_ACQUIRE);
    line.start("releaser", RELEASE, TRY_ACQUIRE);
    line.settle();
  }

  private static void tryBesideWaiters(Run<Calls> run) {
    int waiters = 1 + run.choose(2);
    Line line = Line.judgingTries(run, 0);
    line.queue(waiters);
    line.start("releaser", RELEASE);
    line.start("thread", TRY_ACQUIRE);
    line.settle();
    line.start("releaser", RELEASE.times(waiters));
    line.settle();
    line.start("thread", TRY_ACQUIRE, TRY_ACQUIRE, RELEASE, ACQUIRE);
    line.settle();
  }
}
