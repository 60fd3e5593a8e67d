package synclab.grader.grading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.config.Style;
import synclab.harness.result.ApiUse;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Trace;

/** Judges a required style by the synchronization that a solution's own code reached. */
final class StyleCheck {
  private static final Set<String> MONITOR =
      Set.of("synchronized", "wait", "ReentrantLock", "Lock", "Condition");

  private static final Set<String> CHANNELS =
      Set.of(
          "ArrayBlockingQueue",
          "LinkedBlockingQueue",
          "LinkedBlockingDeque",
          "SynchronousQueue",
          "LinkedTransferQueue",
          "PriorityBlockingQueue",
          "DelayQueue",
          "Exchanger",
          "CompletableFuture",
          "FutureTask");

  /** They make threads wait, but belong to no style. Atomics, threads and executors suit any. */
  private static final Set<String> OTHER =
      Set.of(
          "CountDownLatch",
          "CyclicBarrier",
          "Phaser",
          "LockSupport",
          "ReentrantReadWriteLock",
          "StampedLock",
          "AbstractQueuedSynchronizer");

  private StyleCheck() {}

  static Optional<Finding> judge(Style style, EngineResult explorer) {
    boolean used = false;
    for (ApiUse use : explorer.apis()) {
      String name = use.api().substring(use.api().lastIndexOf('.') + 1);
      Style family = family(name);
      if (family == style) {
        used = true;
      } else if (family != null || OTHER.contains(name)) {
        return finding(
            explorer,
            "The solution uses " + name + ", but the course asks for " + style.tools() + ".",
            use.place());
      }
    }
    return used
        ? Optional.empty()
        : finding(explorer, "The solution does not use " + style.tools() + ".", null);
  }

  private static @Nullable Style family(String name) {
    if (name.equals("Semaphore")) {
      return Style.SEMAPHORES;
    }
    return MONITOR.contains(name) ? Style.MONITOR : CHANNELS.contains(name) ? Style.CHANNELS : null;
  }

  private static Optional<Finding> finding(
      EngineResult explorer, String message, @Nullable Place place) {
    Trace none = new Trace(List.of(), List.of(), List.of());
    return Optional.of(
        new Finding(
            Style.RULE, explorer.engine(), message, "every scenario", place, null, none, null));
  }
}
