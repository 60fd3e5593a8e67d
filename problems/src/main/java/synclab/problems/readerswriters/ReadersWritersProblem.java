package synclab.problems.readerswriters;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.problems.shared.LongHaul;
import synclab.problems.shared.Relay;

/**
 * Readers and writers: readers share the room, a writer has it alone, and neither side starves the
 * other.
 */
public final class ReadersWritersProblem implements Problem<ReadersWritersProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void read(Runnable section);

    void write(Runnable section);
  }

  static final Rule EXCLUSION =
      Rule.required(
          "exclusion",
          "Each section runs exactly once, inside its call. A writer's section overlaps no other section.",
          "what did the second thread check before it went in, and was that still true when it did?");
  static final Rule SHARED_READING =
      Rule.required(
          "shared-reading",
          "While up to seven readers are in their sections and no writer has called, another reader finishes.",
          "what does a reader hold during its section that the next reader needs?");
  static final Rule WRITERS_GET_IN =
      Rule.required(
          "writers-get-in",
          "A waiting writer can get in although readers keep relieving each other.",
          "what stops a new reader from joining the others once a writer waits?");
  static final Rule READERS_GET_IN =
      Rule.required(
          "readers-get-in",
          "A waiting reader can get in although writers keep relieving each other.",
          "when a writer leaves and both kinds wait, when is it the readers' turn?");
  static final Rule OWN_WORK = Rule.ownWork("ReentrantReadWriteLock or StampedLock");

  private static final int MOST_PAUSED_READERS = 7;

  @Override
  public String id() {
    return "readers-writers";
  }

  @Override
  public String title() {
    return "Readers and writers";
  }

  @Override
  public int order() {
    return 70;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "ReadersWriters");
  }

  @Override
  public List<Rule> rules() {
    return List.of(EXCLUSION, SHARED_READING, WRITERS_GET_IN, READERS_GET_IN, OWN_WORK);
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return LincheckWorkloads.all();
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> exclusion = List.of(EXCLUSION);
    List<Rule> sharing = List.of(EXCLUSION, SHARED_READING);
    return List.of(
        Scenario.core(
            "1 reader and 1 writer",
            List.of(EXCLUSION, OWN_WORK),
            ReadersWritersProblem::oneOfEach),
        Scenario.core("2 readers beside a reader who stays", sharing, run -> crowd(run, 1, 2)),
        Scenario.core("2 readers and 2 writers", exclusion, run -> teams(run, 2, 2)),
        Scenario.large("3 readers and 2 writers", exclusion, run -> teams(run, 3, 2)),
        Scenario.sampled(
            "a reader beside 1 to 7 readers who stay",
            sharing,
            run -> crowd(run, 1 + run.choose(MOST_PAUSED_READERS), 1)),
        Scenario.sampled(
            "2 to 5 threads that read and write up to 4 times",
            exclusion,
            ReadersWritersProblem::anyCalls),
        Scenario.sampled(
            "up to 12 readers and 3 writers who queue behind a slow section",
            exclusion,
            ReadersWritersProblem::backlog),
        Scenario.sampled(
            "2 threads that read and write in turn, " + LongHaul.CALLS + " times each",
            exclusion,
            ReadersWritersProblem::longHaul),
        Scenario.someSchedule(
            "a writer among readers who relieve each other",
            WRITERS_GET_IN,
            ReadersWritersProblem::readersRelay),
        Scenario.someSchedule(
            "a reader among writers who relieve each other",
            READERS_GET_IN,
            ReadersWritersProblem::writersRelay));
  }

  private static void oneOfEach(Run<Calls> run) {
    run.forbid(OWN_WORK, use -> use.is(ReentrantReadWriteLock.class) || use.is(StampedLock.class));
    teams(run, 1, 1);
  }

  private static void teams(Run<Calls> run, int readers, int writers) {
    Room room = new Room(run);
    room.addReaders(readers);
    room.addWriters(writers);
    run.finish();
  }

  /** All arrive together, so that a race to be the first reader is covered too. */
  private static void crowd(Run<Calls> run, int staying, int passing) {
    Room room = new Room(run);
    room.addStayingReaders(staying);
    room.addReaders(passing);
    room.expectNoReaderHeldUp();
    room.letEverybodyGo();
    run.finish();
  }

  private static void anyCalls(Run<Calls> run) {
    Room room = new Room(run);
    for (int threads = 2 + run.choose(4); threads > 0; threads--) {
      boolean[] writes = new boolean[1 + run.choose(4)];
      for (int i = 0; i < writes.length; i++) {
        writes[i] = run.choose(2) == 1;
      }
      room.addThread(writes);
    }
    run.finish();
  }

  private static void longHaul(Run<Calls> run) {
    boolean[] writes = new boolean[LongHaul.CALLS];
    for (int i = 1; i < writes.length; i += 2) {
      writes[i] = true;
    }
    Room room = new Room(run);
    room.addThread(writes);
    room.addThread(writes);
    run.finish();
  }

  private static void backlog(Run<Calls> run) {
    Room room = new Room(run);
    if (run.choose(2) == 0) {
      room.addStayingWriter();
    } else {
      room.addStayingReaders(1 + run.choose(8));
    }
    run.settle();
    room.addReaders(run.choose(5));
    room.addWriters(1 + run.choose(3));
    run.settle();
    room.letEverybodyGo();
    run.finish();
  }

  private static void readersRelay(Run<Calls> run) {
    Calls solution = run.create();
    new Relay(run, new Relay.Party("the writer", solution::write), rivals("reader", solution::read))
        .stage(WRITERS_GET_IN);
  }

  private static void writersRelay(Run<Calls> run) {
    Calls solution = run.create();
    new Relay(run, new Relay.Party("the reader", solution::read), rivals("writer", solution::write))
        .stage(READERS_GET_IN);
  }

  private static List<Relay.Party> rivals(String role, Consumer<Runnable> call) {
    List<Relay.Party> rivals = new ArrayList<>();
    for (int number = 1; number <= Relay.HANDOVERS + 1; number++) {
      rivals.add(new Relay.Party(role + " " + number, call));
    }
    return rivals;
  }
}
