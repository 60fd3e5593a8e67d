package synclab.solutions.channel.mistakes;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * {@code close} throws away buffered messages whose senders were told that they had been sent.
 *
 * <p>Breaks: close
 */
public final class CloseDropsBuffer {
  private static final class Lane {
    final int capacity;
    final Deque<Integer> messages = new ArrayDeque<>();
    long queued;
    long accepted;
    boolean closed;

    Lane(int capacity) {
      this.capacity = capacity;
      accepted = capacity;
    }
  }

  private final Lane[] lanes;

  public CloseDropsBuffer(int firstCapacity, int secondCapacity) {
    lanes = new Lane[] {new Lane(firstCapacity), new Lane(secondCapacity)};
  }

  public synchronized boolean send(int channel, int message) throws InterruptedException {
    Lane lane = lanes[channel];
    if (lane.closed) {
      return false;
    }
    long number = lane.queued++;
    lane.messages.addLast(message);
    notifyAll();
    while (number >= lane.accepted && !lane.closed) {
      wait();
    }
    return number < lane.accepted;
  }

  public synchronized Integer receive(int channel) throws InterruptedException {
    Lane lane = lanes[channel];
    while (lane.messages.isEmpty() && !lane.closed) {
      wait();
    }
    return take(lane);
  }

  public synchronized Integer select() throws InterruptedException {
    while (lanes[0].messages.isEmpty()
        && lanes[1].messages.isEmpty()
        && !(lanes[0].closed && lanes[1].closed)) {
      wait();
    }
    return take(lanes[0].messages.isEmpty() ? lanes[1] : lanes[0]);
  }

  public synchronized void close(int channel) {
    Lane lane = lanes[channel];
    lane.closed = true;
    lane.messages.clear();
    notifyAll();
  }

  private Integer take(Lane lane) {
    Integer message = lane.messages.pollFirst();
    if (message != null && !lane.closed) {
      lane.accepted++;
      notifyAll();
    }
    return message;
  }
}
