package synclab.solutions.philosophers.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * A fork is a message in the channel between two neighbours. Even seats receive the left fork
 * first, and odd seats the right.
 *
 * <p>Invariant: each fork is in its channel or in one hand. A circle of waiting needs everyone to
 * reach the same way first, and seats 0 and 1 do not.
 *
 * <p>Style: channels
 */
public final class ForkChannels {
  // Filled by the constructor and only read afterwards.
  private final List<BlockingQueue<Boolean>> forks = new ArrayList<>();

  public ForkChannels(int seats) {
    for (int i = 0; i < seats; i++) {
      BlockingQueue<Boolean> fork = new LinkedBlockingQueue<>();
      fork.add(true);
      forks.add(fork);
    }
  }

  public void wantsToEat(
      int philosopher,
      Runnable pickLeftFork,
      Runnable pickRightFork,
      Runnable eat,
      Runnable putLeftFork,
      Runnable putRightFork)
      throws InterruptedException {
    BlockingQueue<Boolean> left = forks.get(philosopher);
    BlockingQueue<Boolean> right = forks.get((philosopher + 1) % forks.size());
    if (philosopher % 2 == 0) {
      left.take();
      right.take();
    } else {
      right.take();
      left.take();
    }
    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    putLeftFork.run();
    putRightFork.run();
    left.put(true);
    right.put(true);
  }
}
