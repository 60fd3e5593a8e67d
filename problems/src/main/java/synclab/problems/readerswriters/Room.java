package synclab.problems.readerswriters;

import static synclab.problems.readerswriters.ReadersWritersProblem.EXCLUSION;
import static synclab.problems.readerswriters.ReadersWritersProblem.SHARED_READING;
import static synclab.problems.shared.Pictures.circles;
import static synclab.problems.shared.Words.count;

import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.readerswriters.ReadersWritersProblem.Calls;
import synclab.problems.shared.Pictures;

/** Sends readers and writers to a solution, and keeps the books on who is in a section. */
final class Room {
  private enum Guest {
    READER,
    WRITER,
    /** Is paused in its section until everybody is let go. */
    STAYING_READER,
    STAYING_WRITER;

    boolean writes() {
      return this == WRITER || this == STAYING_WRITER;
    }

    boolean stays() {
      return this == STAYING_READER || this == STAYING_WRITER;
    }
  }

  private final Run<Calls> run;
  private final Calls solution;
  private final Gate exit;
  private int calls;
  private int reading;
  private int writing;

  /** For the picture: the calls whose sections have not begun. */
  private transient int readersOutside;

  private transient int writersOutside;

  Room(Run<Calls> run) {
    this.run = run;
    this.exit = new Gate(run);
    this.solution = run.create();
    run.show(this::picture);
  }

  void addReaders(int count) {
    add(count, Guest.READER);
  }

  void addWriters(int count) {
    add(count, Guest.WRITER);
  }

  void addStayingReaders(int count) {
    add(count, Guest.STAYING_READER);
  }

  void addStayingWriter() {
    add(1, Guest.STAYING_WRITER);
  }

  /**
   * Starts a thread that makes one call for each element: a write where it is true, else a read.
   */
  void addThread(boolean[] writes) {
    run.start(
        "thread",
        () -> {
          for (boolean write : writes) {
            new Visit(write ? Guest.WRITER : Guest.READER).call();
          }
        });
  }

  void letEverybodyGo() {
    exit.open();
  }

  /**
   * Once a program without writers has settled, every reader must be paused in its section or have
   * returned.
   */
  void expectNoReaderHeldUp() {
    run.settle();
    if (reading > 0 && calls > reading) {
      run.fail(
          SHARED_READING,
          "A reader cannot finish beside "
              + count(reading, "other reader")
              + ", although no writer has called.");
    }
  }

  private void add(int count, Guest guest) {
    for (int i = 0; i < count; i++) {
      run.start(guest.writes() ? "writer" : "reader", new Visit(guest)::call);
    }
  }

  private Picture picture() {
    Tone tone = writing > 0 && reading + writing > 1 ? Tone.WRONG : Tone.ACTIVE;
    return Picture.of(
        Pictures.row(
            "waiting",
            circles(readersOutside, "R", Tone.WAITING),
            circles(writersOutside, "W", Tone.WAITING)),
        Pictures.row("inside", circles(reading, "R", tone), circles(writing, "W", tone)));
  }

  private final class Visit {
    private final Guest guest;
    private boolean began;
    private boolean ended;

    Visit(Guest guest) {
      this.guest = guest;
    }

    void call() {
      Runnable section = run.callback(this::section);
      calls++;
      if (guest.writes()) {
        writersOutside++;
        solution.write(section);
      } else {
        readersOutside++;
        solution.read(section);
      }
      calls--;
      if (began) {
        run.worked();
      }
      if (!ended) {
        run.fail(
            EXCLUSION,
            "A call of "
                + (guest.writes() ? "write" : "read")
                + " returns before its section has "
                + (began ? "ended." : "run."));
      }
    }

    private void section() {
      if (began) {
        run.fail(
            EXCLUSION,
            "The section of one "
                + (guest.writes() ? "writer" : "reader")
                + " runs a second time.");
        return;
      }
      began = true;
      if (guest.writes()) {
        write();
      } else {
        read();
      }
      ended = true;
    }

    private void read() {
      readersOutside--;
      reading++;
      run.note("starts to read");
      if (writing > 0) {
        run.fail(EXCLUSION, "A reader starts to read while a writer is writing.");
      }
      linger();
      reading--;
      run.note("stops reading");
    }

    private void write() {
      writersOutside--;
      writing++;
      run.note("starts to write");
      if (writing > 1 || reading > 0) {
        run.fail(
            EXCLUSION,
            "A writer starts to write while "
                + (writing > 1 ? "another writer is writing." : "a reader is reading."));
      }
      linger();
      writing--;
      run.note("stops writing");
    }

    private void linger() {
      if (guest.stays()) {
        exit.pass();
      } else {
        run.step();
      }
    }
  }
}
