package synclab.solutions.channel.mistakes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A sender does not check that it was the one to complete the receiver's future. Two senders can
 * both serve one {@code select}, and one message is lost.
 *
 * <p>Breaks: select
 */
public final class SelectTakesBoth {
  private record Sender(int message, CompletableFuture<Boolean> delivered) {}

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
      if (receivers.isEmpty()) {
        return false;
      }
      receivers.remove(0).message.complete(message);
      return true;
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

  public SelectTakesBoth(int firstCapacity, int secondCapacity) {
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
