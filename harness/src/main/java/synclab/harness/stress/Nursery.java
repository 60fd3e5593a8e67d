package synclab.harness.stress;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The thread group of one judging. A thread that the solution starts, however it does so, is born
 * into it.
 */
final class Nursery extends ThreadGroup {
  private volatile @Nullable Crew crew;

  Nursery() {
    super("stress");
  }

  /** Hands uncaught exceptions to this run from now on. */
  void serve(@Nullable Crew next) {
    crew = next;
  }

  List<Thread> threads() {
    for (int room = 32; ; room *= 4) {
      Thread[] found = new Thread[room];
      int count = enumerate(found);
      if (count < room) {
        return Arrays.asList(found).subList(0, count);
      }
    }
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    Crew current = crew;
    if (current != null) {
      current.uncaught(thread, thrown);
    }
  }
}
