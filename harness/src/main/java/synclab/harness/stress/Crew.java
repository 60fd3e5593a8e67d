package synclab.harness.stress;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import synclab.harness.code.Guard;
import synclab.harness.result.Halt;

/** The threads of one run, the scenario's and the solution's: counts them, and ends them. */
final class Crew {
  private static final Duration TIME_TO_END = Duration.ofMillis(500);

  private final Nursery nursery;
  private final History history;
  private final int maxThreads;

  /** Threads of earlier runs that could not be ended. */
  private final Set<Thread> leftOver = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Threads from outside the nursery that ran the solution's code. */
  private final Set<Thread> guests =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

  private final Queue<Object> resources = new ConcurrentLinkedQueue<>();
  private volatile boolean ownThreads;
  private volatile boolean sharedThreads;

  Crew(Nursery nursery, History history, int maxThreads) {
    this.nursery = nursery;
    this.history = history;
    this.maxThreads = maxThreads;
    leftOver.addAll(nursery.threads());
  }

  History history() {
    return history;
  }

  ThreadGroup group() {
    return nursery;
  }

  /** Whether the solution may have started a thread. */
  boolean hasOwnThreads() {
    return ownThreads || sharedThreads;
  }

  /** Whether threads that cannot be watched may be at work for the solution. */
  boolean hasSharedThreads() {
    return sharedThreads;
  }

  void noteOwnThreads() {
    ownThreads = true;
    if (!withinLimit()) {
      throw new Guard.Stop();
    }
  }

  void noteSharedThreads() {
    sharedThreads = true;
    noteOwnThreads();
  }

  void noteCurrentThread() {
    Thread thread = Thread.currentThread();
    if (!nursery.equals(thread.getThreadGroup()) && guests.add(thread)) {
      noteSharedThreads();
    }
  }

  void adopt(Object resource) {
    resources.add(resource);
  }

  /** Ends the judging if the solution has too many threads. */
  boolean withinLimit() {
    boolean within = !hasOwnThreads() || solutionThreads().size() <= maxThreads;
    if (!within) {
      history.halt(
          new Halt(
              Halt.Kind.FORBIDDEN,
              "The solution has more than " + maxThreads + " threads of its own alive at once.",
              History.here()));
    }
    return within;
  }

  /** The live threads of this run. */
  List<Thread> threads() {
    guests.removeIf(guest -> !guest.isAlive());
    return Stream.concat(
            nursery.threads().stream().filter(thread -> !leftOver.contains(thread)),
            Stream.of(guests.toArray(new Thread[0])))
        .toList();
  }

  /** The live threads that the solution started. */
  List<Thread> solutionThreads() {
    return threads().stream()
        .filter(thread -> !(thread instanceof ActorThread) && !belongsToJvm(thread))
        .toList();
  }

  void uncaught(Thread thread, Throwable thrown) {
    if (!leftOver.contains(thread) && !(thrown instanceof Guard.Stop)) {
      history.crash(thrown);
    }
  }

  /**
   * Ends the threads, whose code has been stopped. One that waits for a monitor or a lock in a
   * deadlock cannot be ended, and stays blocked.
   *
   * @return whether all have ended
   */
  boolean disband() {
    Set<Thread> interrupted = Collections.newSetFromMap(new IdentityHashMap<>());
    return Patience.until(
        TIME_TO_END,
        () -> {
          for (Object resource = resources.poll(); resource != null; resource = resources.poll()) {
            shutDown(resource);
          }
          List<Thread> alive = threads();
          for (Thread thread : alive) {
            if (interrupted.add(thread) || !belongsToJvm(thread)) {
              quietly(thread::interrupt);
            }
          }
          return alive.stream().allMatch(Crew::belongsToJvm);
        });
  }

  private static boolean belongsToJvm(Thread thread) {
    return (thread instanceof ForkJoinWorkerThread worker
            && worker.getPool().equals(ForkJoinPool.commonPool()))
        || thread.getName().equals("CompletableFutureDelayScheduler")
        || thread.getName().startsWith("ForkJoinPool.commonPool-");
  }

  private static void shutDown(Object resource) {
    if (resource instanceof ExecutorService pool) {
      quietly(pool::shutdownNow);
    } else if (resource instanceof Timer timer) {
      quietly(timer::cancel);
    } else if (resource instanceof Phaser phaser) {
      quietly(phaser::forceTermination);
    }
  }

  private static void quietly(Runnable action) {
    try {
      action.run();
    } catch (Guard.Stop e) {
      // The solution overrides the method, and its code runs no more.
    }
  }
}
