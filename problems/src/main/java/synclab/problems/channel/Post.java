package synclab.problems.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Tone;
import synclab.problems.channel.ChannelProblem.Calls;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;
import synclab.problems.shared.Stages;

/** The books of two channels. Messages are numbered from 1, and sets of them are {@link Bits}. */
final class Post {
  /** In place of a channel: a select. */
  static final int EITHER = 2;

  /** What is known of one channel. */
  private static final class Lane {
    final int capacity;
    long offered;
    int receiving;
    boolean closeBegun;
    boolean closeDone;

    /** Whether a receiver has been told that nothing more will come. */
    boolean ended;

    Lane(int capacity) {
      this.capacity = capacity;
    }
  }

  private final Run<Calls> run;
  private final @Nullable Rule onTrial;
  private final Lane[] lanes;
  private final Calls channels;

  /** For each message not yet received, those that must be received before it. */
  private final Map<Integer, Long> ahead = new TreeMap<>();

  private int numbered;
  private long sent;
  private long refused;
  private long received;
  private long overtaken;
  private int selecting;

  /** With a rule {@code onTrial}, every fault counts against that rule. */
  Post(Run<Calls> run, @Nullable Rule onTrial, int firstCapacity, int secondCapacity) {
    this.run = run;
    this.onTrial = onTrial;
    lanes = new Lane[] {new Lane(firstCapacity), new Lane(secondCapacity)};
    run.show(this::picture);
    channels = run.create(firstCapacity, secondCapacity);
  }

  Actor startSender(int channel, int messages) {
    int first = numbered + 1;
    numbered += messages;
    return run.start(
        "sender",
        () -> {
          for (int message = first; message < first + messages; message++) {
            send(channel, message);
          }
        });
  }

  Actor startReceiver(int channel, int times) {
    return run.start(
        channel == EITHER ? "selector" : "receiver",
        () -> {
          for (int i = 0; i < times; i++) {
            receive(channel);
          }
        });
  }

  void send(int channel, int message) {
    Lane lane = lanes[channel];
    run.step();
    boolean tooLate = lane.closeDone;
    ahead.put(message, held(lane));
    lane.offered |= Bits.of(message);
    run.note(channel == 0 ? "offers {} on channel 0" : "offers {} on channel 1", message);
    if (channels.send(channel, message)) {
      run.note("has sent {}", message);
      sent |= Bits.of(message);
      if (tooLate) {
        fail(
            ChannelProblem.CLOSE,
            "The send of " + message + " began after close had returned, and returned true.");
      } else if (beyondRoom(lanes[0]) + beyondRoom(lanes[1]) > selecting) {
        fail(
            ChannelProblem.CAPACITY,
            "The send of "
                + message
                + " returned, but a channel of capacity "
                + lane.capacity
                + " had no room for it, and no receiver was left to take it.");
      }
    } else {
      run.note("is told that {} was not sent", message);
      refused |= Bits.of(message);
      if (!lane.closeBegun) {
        fail(
            ChannelProblem.DELIVERY,
            "The send of " + message + " returned false on an open channel.");
      }
      checkRefused();
    }
  }

  void close(int channel) {
    run.step();
    lanes[channel].closeBegun = true;
    run.note("closes channel {}", channel);
    channels.close(channel);
    lanes[channel].closeDone = true;
  }

  /** In a settled program with no receiver, {@code count} sends must have returned. */
  void expectBuffered(int count) {
    if (Long.bitCount(sent | refused) < count) {
      fail(
          ChannelProblem.CAPACITY,
          "A send waits, although only "
              + Long.bitCount(sent)
              + " of the channel's "
              + count
              + " places are taken.");
    }
  }

  /** Receives what a closed channel still holds, and the null that must follow. */
  void collectTheRest(int channel) {
    Actor last = startReceiver(channel, Long.bitCount(held(lanes[channel])) + 1);
    Stages.expectDone(run, blamed(ChannelProblem.CLOSE), "on a closed channel", last);
    run.finish();
    if (held(lanes[channel]) != 0) {
      fail(
          ChannelProblem.DELIVERY,
          "Message "
              + Bits.first(held(lanes[channel]))
              + " is lost: its send returned true, but the channel ended without it.");
    }
  }

  private void receive(int channel) {
    run.step();
    long overdue = overtaken;
    boolean firstEnded = lanes[0].ended;
    boolean secondEnded = lanes[1].ended;
    countReceiver(channel, 1);
    Integer message = channel == EITHER ? channels.select() : channels.receive(channel);
    countReceiver(channel, -1);
    if (message == null) {
      gotEnd(channel);
      return;
    }
    run.note("receives {}", message);
    int from = Bits.has(lanes[0].offered, message) ? 0 : 1;
    if (!Bits.has(lanes[from].offered, message) || (channel != EITHER && channel != from)) {
      fail(
          ChannelProblem.DELIVERY,
          "A receiver got " + message + ", which nobody has sent on that channel.");
    } else if (from == 0 ? firstEnded : secondEnded) {
      fail(
          ChannelProblem.CLOSE,
          "Message "
              + message
              + " was received after another receiver had been told that its channel had ended.");
    } else {
      got(message, overdue);
    }
  }

  private void got(int message, long overdue) {
    Long before = ahead.remove(message);
    if (before == null) {
      fail(ChannelProblem.DELIVERY, "Message " + message + " was received twice.");
      return;
    }
    run.worked();
    if (Bits.has(overdue, message)) {
      fail(
          ChannelProblem.IN_ORDER,
          "Message "
              + message
              + " was received after one that was sent later on the same channel.");
    }
    received |= Bits.of(message);
    overtaken = (overtaken | before) & ~received;
    checkRefused();
  }

  private void gotEnd(int channel) {
    run.note("receives null");
    for (int i = 0; i < lanes.length; i++) {
      if (channel != EITHER && channel != i) {
        continue;
      }
      if (lanes[i].closeBegun) {
        lanes[i].ended = true;
      } else {
        fail(
            ChannelProblem.DELIVERY,
            (channel == EITHER ? "select" : "receive")
                + " returned null while channel "
                + i
                + " was open.");
      }
    }
  }

  private void checkRefused() {
    if ((refused & received) != 0) {
      fail(
          ChannelProblem.DELIVERY,
          "Message "
              + Bits.first(refused & received)
              + " was received, although its send returned false.");
    }
  }

  private void countReceiver(int channel, int change) {
    if (channel == EITHER) {
      selecting += change;
    } else {
      lanes[channel].receiving += change;
    }
  }

  /** The messages whose send has returned true, and that nobody has received. */
  private long held(Lane lane) {
    return lane.offered & sent & ~received;
  }

  /** How many sent messages neither the buffer nor a receive under way can account for. */
  private int beyondRoom(Lane lane) {
    return Math.max(0, Long.bitCount(held(lane)) - lane.capacity - lane.receiving);
  }

  private void fail(Rule rule, String message) {
    run.fail(blamed(rule), message);
  }

  private Rule blamed(Rule rule) {
    return onTrial == null ? rule : onTrial;
  }

  private Picture picture() {
    List<Group> groups = new ArrayList<>();
    groups.add(
        Pictures.boxes(
            "being sent",
            (lanes[0].offered | lanes[1].offered) & ~(sent | refused | received),
            Tone.WAITING));
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      String title =
          "channel " + i + (lane.closeDone ? " (closed)" : " (capacity " + lane.capacity + ")");
      groups.add(
          Pictures.boxes(
              title, held(lane), beyondRoom(lane) > selecting ? Tone.WRONG : Tone.ACTIVE));
    }
    groups.add(Pictures.boxes("received", received, Tone.IDLE));
    return new Picture(groups);
  }
}
