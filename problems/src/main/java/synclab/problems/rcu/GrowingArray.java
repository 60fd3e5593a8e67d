package synclab.problems.rcu;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;
import synclab.problems.rcu.RcuProblem.Calls;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;

/**
 * The array that readers read and writers replace with a longer copy. A copy is known by its
 * length, and is retired when the {@code synchronize} that follows its replacement returns.
 */
final class GrowingArray {
  private static final int OUTSIDE = 0;

  private final Run<Calls> run;
  private final Calls rcu;

  /** The copy that each reader is reading. */
  private final int[] held;

  private int current = 1;
  private long sentIn;
  private boolean relayOver;
  private transient long retired;

  GrowingArray(Run<Calls> run, int readers) {
    this.run = run;
    held = new int[readers];
    run.show(this::picture);
    rcu = run.create(readers);
  }

  Actor startReader(int reader, int sections) {
    return run.startNamed(
        "reader " + reader,
        () -> {
          for (int i = 0; i < sections; i++) {
            enter(reader);
            run.step();
            leave(reader);
          }
        });
  }

  /** Starts a reader that stays in its section until the gate is opened. */
  Gate startPausedReader(int reader) {
    Gate gate = new Gate(run);
    run.startNamed(
        "reader " + reader,
        () -> {
          enter(reader);
          gate.pass();
          leave(reader);
        });
    return gate;
  }

  Actor startWriter(int times) {
    return run.start(
        "writer",
        () -> {
          for (int i = 0; i < times; i++) {
            grow();
          }
        });
  }

  /** Starts all readers, to go in and out as {@link #send} tells them. */
  void startRelay() {
    for (int i = 0; i < held.length; i++) {
      int reader = i;
      run.startNamed("reader " + reader, () -> followOrders(reader));
    }
  }

  /** Sends a reader of the relay in or out, and settles. */
  void send(int reader, boolean in) {
    sentIn = in ? sentIn | Bits.of(reader) : sentIn & ~Bits.of(reader);
    run.settle();
  }

  void endRelay() {
    sentIn = 0;
    relayOver = true;
  }

  private void followOrders(int reader) {
    while (true) {
      run.waitUntil(() -> relayOver || Bits.has(sentIn, reader));
      if (relayOver) {
        return;
      }
      enter(reader);
      run.waitUntil(() -> !Bits.has(sentIn, reader));
      leave(reader);
    }
  }

  private void enter(int reader) {
    rcu.readLock(reader);
    held[reader] = current;
    run.note("starts to read the array of length {}", current);
  }

  private void leave(int reader) {
    held[reader] = OUTSIDE;
    run.note("has finished reading");
    rcu.readUnlock(reader);
  }

  private void grow() {
    run.step();
    int old = current++;
    run.note("publishes a copy of length {}", current);
    rcu.synchronize();
    retired |= Bits.of(old);
    run.note("retires the array of length {}", old);
    for (int reader = 0; reader < held.length; reader++) {
      if (held[reader] != OUTSIDE && held[reader] <= old) {
        run.fail(
            RcuProblem.GRACE_PERIOD,
            "synchronize returned while reader "
                + reader
                + " was still in a section that began before the call. "
                + (held[reader] == old
                    ? "The array that it reads is now retired."
                    : "It may be reading anything that the writer retires."));
      }
    }
  }

  private Picture picture() {
    List<Item> readers = new ArrayList<>();
    for (int reader = 0; reader < held.length; reader++) {
      int copy = held[reader];
      Tone tone = Bits.has(retired, copy) ? Tone.WRONG : Tone.ACTIVE;
      readers.add(
          new Item(
              Figure.CIRCLE,
              String.valueOf(reader),
              copy == OUTSIDE ? "" : "reads length " + copy,
              copy == OUTSIDE ? Tone.IDLE : tone));
    }
    long replaced = Bits.of(current) - Bits.of(1);
    return Picture.of(
        new Group("readers", Layout.ROW, readers),
        Pictures.boxes("current length", Bits.of(current), Tone.ACTIVE),
        Pictures.boxes("replaced", replaced & ~retired, Tone.WAITING),
        Pictures.boxes("retired", retired, Tone.EMPTY));
  }
}
