package synclab.solutions.barbershop.correct;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;

/**
 * The waiting room is a bounded channel. A customer sends into it a private, unbuffered channel, on
 * which the two meet before and after the haircut.
 *
 * <p>Invariant: the barber talks to one customer at a time, and neither passes a meeting alone.
 *
 * <p>Style: channels
 */
public final class WaitingRoomChannel {
  private final BlockingQueue<BlockingQueue<Boolean>> waitingRoom; // all that the threads share

  public WaitingRoomChannel(int chairs) {
    waitingRoom = new ArrayBlockingQueue<>(chairs);
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    BlockingQueue<Boolean> meeting = new SynchronousQueue<>();
    if (!waitingRoom.offer(meeting)) {
      return false;
    }
    meeting.take();
    getHaircut.run();
    meeting.take();
    return true;
  }

  public void barber(Runnable cutHair) throws InterruptedException {
    BlockingQueue<Boolean> meeting = waitingRoom.take();
    meeting.put(true);
    cutHair.run();
    meeting.put(true);
  }
}
