package synclab.solutions.channel.correct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A lock for each channel, and queues of waiting calls, as in Go's runtime. Whoever arrives second
 * does the whole exchange and completes the other's future.
 *
 * <p>A {@code select} puts one future into both channels' queues. A future can be completed only
 * once, so exactly one sender gets to fill it.
 */
public final class WaiterQueues {
  private record Sender(int message, CompletableFuture<Boolean> delivered) {}

  /** A waiting receive or select, and how many of its channels may still give it a message. */
  private record Receiver(CompletableFuture<Integer> message, AtomicInteger open) {
    Receiver(int channels) {
      this(new CompletableFuture<>(), new AtomicInteger(channels));
    }

    void channelEnded() {
      if (open.decrementAndGet() == 0) {
        message.complete(null);
      }
    }
  }

  /** One channel, guarded by itself. Receivers wait only while it has nothing to give. */
  private static final class Lane {
    private final int capacity;
    private final Queue<Integer> buffer = new ArrayDeque<>();
    private final Queue<Sender> senders = new ArrayDeque<>();
    private final List<Receiver> receivers = new ArrayList<>();
    private boolean closed;

    Lane(int capacity) {
      this.capacity = capacity;
    }

    synchronized void offer(Sender sender) {
      if (closed) {
        sender.delivered.complete(false);
      } else if (handOver(sender.message)) {
        sender.delivered.complete(true);
      } else {
        senders.add(sender);
        refill();
      }
    }

    synchronized void ask(Receiver receiver) {
      if (!buffer.isEmpty()) {
        if (receiver.message.complete(buffer.element())) {
          buffer.remove();
          refill();
        }
      } else if (!senders.isEmpty()) {
        if (receiver.message.complete(senders.element().message)) {
          senders.remove().delivered.complete(true);
        }
      } else if (closed) {
        receiver.channelEnded();
      } else {
        receivers.add(receiver);
      }
    }

    synchronized void forget(Receiver receiver) {
      receivers.remove(receiver);
    }

    synchronized void close() {
      closed = true;
      while (!senders.isEmpty()) {
        senders.remove().delivered.complete(false);
      }
      while (!receivers.isEmpty()) {
        receivers.remove(0).channelEnded();
      }
    }

    private boolean handOver(int message) {
      while (!receivers.isEmpty()) {
        if (receivers.remove(0).message.complete(message)) {
          return true;
        }
      }
      return false;
    }

    private void refill() {
      if (buffer.size() < capacity && !senders.isEmpty()) {
        Sender sender = senders.remove();
        buffer.add(sender.message);
        sender.delivered.complete(true);
      }
    }
  }

  private final Lane[] lanes;

  public WaiterQueues(int firstCapacity, int secondCapacity) {
    lanes = new Lane[] {new Lane(firstCapacity), new Lane(secondCapacity)};
  }

  public boolean send(int channel, int message) {
    Sender sender = new Sender(message, new CompletableFuture<>());
    lanes[channel].offer(sender);
    return sender.delivered.join();
  }

  public Integer receive(int channel) {
    Receiver receiver = new Receiver(1);
    lanes[channel].ask(receiver);
    return receiver.message.join();
  }

  public Integer select() {
    Receiver receiver = new Receiver(2);
    for (Lane lane : lanes) {
      lane.ask(receiver);
    }
    Integer message = receiver.message.join();
    for (Lane lane : lanes) {
      lane.forget(receiver);
    }
    return message;
  }

  public void close(int channel) {
    lanes[channel].close();
  }
}
