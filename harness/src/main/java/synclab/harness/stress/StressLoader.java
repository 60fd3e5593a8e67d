package synclab.harness.stress;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import synclab.harness.real.SolutionLoader;

/** A copy of the solution, and the run that uses it now. */
final class StressLoader extends SolutionLoader {
  private static final int LONGEST_SPIN_NANOS = 40_000;

  private volatile @Nullable Crew crew;
  private volatile int jitterPercent;
  private int runs;

  StressLoader(Map<String, byte[]> classes, Class<?> shape) {
    super(classes, shape);
  }

  void begin(Crew next, int percent) {
    crew = next;
    jitterPercent = percent;
    runs++;
    resume();
  }

  /** Whether an earlier run used these classes, and may have cut their initialisation short. */
  boolean reused() {
    return runs > 1;
  }

  Crew crew() {
    return Objects.requireNonNull(crew);
  }

  /** The run is closed first, so that nothing counts which follows from the unwinding. */
  @Override
  public void stop() {
    crew().history().close();
    super.stop();
  }

  @Override
  public void checkpoint() {
    super.checkpoint();
    crew().noteCurrentThread();
  }

  /** Dawdles now and then. */
  void jitter() {
    if (ThreadLocalRandom.current().nextInt(100) < jitterPercent) {
      dawdle();
    }
  }

  /** Loses a little time. It never parks: that could use up a permit that the solution gave. */
  @SuppressWarnings("ThreadPriorityCheck")
  void dawdle() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    if (random.nextBoolean()) {
      Thread.yield();
      return;
    }
    long until = System.nanoTime() + random.nextInt(LONGEST_SPIN_NANOS);
    while (System.nanoTime() - until < 0) {
      Thread.onSpinWait();
    }
  }
}
