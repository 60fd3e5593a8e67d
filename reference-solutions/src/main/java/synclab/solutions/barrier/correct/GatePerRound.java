package synclab.solutions.barrier.correct;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The state of the round is a message that each thread receives and sends on. Every round has a
 * gate channel of its own, which the last thread to arrive opens.
 *
 * <p>Invariant: there is one {@code Round} message, and a gate carries nothing until its round is
 * full.
 *
 * <p>Style: channels
 */
public final class GatePerRound {
  private record Round(int arrived, BlockingQueue<Boolean> gate) {}

  private final int parties;
  private final BlockingQueue<Round> current = new LinkedBlockingQueue<>(); // holds the state

  public GatePerRound(int parties) {
    this.parties = parties;
    current.add(new Round(0, new LinkedBlockingQueue<>()));
  }

  public void await() throws InterruptedException {
    Round round = current.take();
    if (round.arrived() + 1 < parties) {
      current.put(new Round(round.arrived() + 1, round.gate()));
      round.gate().take();
    } else {
      current.put(new Round(0, new LinkedBlockingQueue<>()));
    }
    round.gate().put(true); // lets the next waiter of this round through
  }
}
