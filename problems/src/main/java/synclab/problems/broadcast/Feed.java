package synclab.problems.broadcast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;
import synclab.problems.broadcast.BroadcastProblem.Calls;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;

/**
 * The books of one broadcast. Messages are known by their position, from 0. A subscriber's cursor
 * is the position of the next message due to it. As a {@code subscribe} may overlap a {@code send},
 * the books keep the set of possible cursors, as {@link Bits}.
 */
final class Feed {
  private final Run<Calls> run;
  private final int capacity;
  private final int[] messages;
  private final Calls broadcast;
  private int sendsBegun;
  private int sendsDone;
  private int subscribed;
  private transient int receiving;

  Feed(Run<Calls> run, int capacity, int[] messages) {
    this.run = run;
    this.capacity = capacity;
    this.messages = messages;
    run.show(this::picture);
    broadcast = run.create(capacity);
  }

  /** The messages 11, 12, 13 and so on, which cannot be mistaken for counts. */
  static int[] distinct(int count) {
    return IntStream.range(11, 11 + count).toArray();
  }

  int subscribed() {
    return subscribed;
  }

  Actor startSender(Runnable beforeLast) {
    return run.startNamed(
        "the sender",
        () -> {
          for (int message : messages) {
            if (sendsBegun == messages.length - 1) {
              beforeLast.run();
            }
            run.step();
            sendsBegun++;
            run.note("sends {}", message);
            broadcast.send(message);
            sendsDone++;
          }
        });
  }

  /** Starts a subscriber that receives up to the last message, or to the first that is wrong. */
  void startSubscriber(Runnable afterSubscribing) {
    run.start(
        "subscriber",
        () -> {
          run.step();
          int earliest = sendsDone;
          int subscriber = broadcast.subscribe();
          long cursors = Bits.of(sendsBegun + 1) - Bits.of(earliest);
          subscribed++;
          run.note("has subscribed");
          afterSubscribing.run();
          while (cursors != 0 && Bits.first(cursors) < messages.length) {
            cursors = receive(subscriber, cursors);
          }
        });
  }

  /** Returns the cursors that are possible afterwards. */
  private long receive(int subscriber, long cursors) {
    run.step();
    int oldestKept = sendsDone - capacity;
    receiving++;
    int[] result = broadcast.receive(subscriber);
    receiving--;
    if (result == null || result.length != 2) {
      run.fail(
          BroadcastProblem.IN_ORDER,
          "receive must return two numbers: the message, and how many were missed.");
      return 0;
    }
    int message = result[0];
    int missed = result[1];
    if (missed != 0) {
      run.note("is told that it missed {}", missed);
    }
    run.note("receives {}", message);
    long positions = positions(cursors, message, missed);
    if (positions == 0) {
      run.fail(
          BroadcastProblem.IN_ORDER,
          "A subscriber got "
              + message
              + " with "
              + missed
              + " missed, but "
              + whatWasDue(Bits.first(cursors), missed)
              + ".");
      return 0;
    }
    run.worked();
    int position = Bits.first(positions);
    if (missed > 0 && position + capacity > sendsBegun) {
      run.fail(
          BroadcastProblem.HISTORY,
          "A subscriber was told that it had missed "
              + messages[position - 1]
              + ", which is still among the last "
              + capacity
              + " messages.");
    } else if (position < oldestKept) {
      run.fail(
          BroadcastProblem.HISTORY,
          "A subscriber got "
              + message
              + ", which had left a history of "
              + capacity
              + " before the call began.");
    }
    return positions << 1;
  }

  /** The positions of the sent messages that fit what a subscriber was told. */
  private long positions(long cursors, int message, int missed) {
    long positions = 0;
    for (int cursor : Bits.members(cursors)) {
      if (missed >= 0 && missed < sendsBegun - cursor && messages[cursor + missed] == message) {
        positions |= Bits.of(cursor + missed);
      }
    }
    return positions;
  }

  private String whatWasDue(int cursor, int missed) {
    if (cursor >= sendsBegun) {
      return "nothing new had been sent";
    }
    return missed >= 0 && missed < sendsBegun - cursor
        ? "by that count it should have got " + messages[cursor + missed]
        : "only " + (sendsBegun - cursor) + " had been sent since its last message";
  }

  private Picture picture() {
    List<Item> sent = new ArrayList<>();
    for (int position = 0; position < sendsBegun; position++) {
      boolean kept = position >= sendsBegun - capacity;
      sent.add(
          new Item(
              Figure.BOX,
              String.valueOf(messages[position]),
              kept ? "" : "dropped",
              kept ? Tone.ACTIVE : Tone.EMPTY));
    }
    return Picture.of(
        new Group("sent", Layout.CHAIN, sent),
        Pictures.threads("receiving", receiving, Tone.WAITING));
  }
}
