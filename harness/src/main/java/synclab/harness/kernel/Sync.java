package synclab.harness.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that a model needs. A model's code is atomic between the <i>operations</i> here, so it keeps
 * its state in plain fields and reads or changes it only straight after one. The subject of an
 * operation carries its happens-before edges, and names it in a trace.
 */
public final class Sync {
  /** Flags of {@link #block}: the ways in which the wait can end early. */
  public static final int INTERRUPTIBLE = 1;

  public static final int TIMED = 2;
  public static final int SPURIOUS = 4;

  /** The most threads that a solution may start in one run, alive or not. */
  private static final int MAX_STRANDS = 2000;

  private static final int PRINT_FUEL = 100;

  private Sync() {}

  /** An operation that sees what others released on the subject. */
  public static void read(Object subject) {
    Strand strand = operate(subject, Wait.NONE);
    strand.acquire(strand.execution.heap.meta(subject).clock);
  }

  /** An operation that releases on the subject. */
  public static void write(Object subject) {
    operate(subject, Wait.NONE);
    release(subject);
  }

  /** An operation that does both. */
  public static void update(Object subject) {
    await(subject, Wait.NONE);
  }

  /** An {@link #update} that takes place only when {@code wait} is ready. */
  public static void await(Object subject, Wait wait) {
    exchange(operate(subject, wait), subject);
  }

  /** The same, but an interrupt that comes first, or is pending, ends it. */
  public static void awaitInterruptibly(Object subject, Wait wait) throws InterruptedException {
    if (block(subject, wait, INTERRUPTIBLE, 0) == Wake.INTERRUPTED) {
      throw consumeInterrupt();
    }
    exchange(Host.strand(), subject);
  }

  /** The same with a timeout, which may expire at any moment; false if it did. */
  public static boolean awaitNanos(Object subject, Wait wait, long nanos)
      throws InterruptedException {
    Wake wake = block(subject, nanos > 0 ? wait : Wait.NONE, INTERRUPTIBLE | TIMED, nanos);
    if (wake == Wake.INTERRUPTED) {
      throw consumeInterrupt();
    }
    boolean ready = wake == Wake.READY && wait.ready();
    if (ready) {
      exchange(Host.strand(), subject);
    }
    return ready;
  }

  /** The general operation. It makes no edge, and leaves an interrupt pending. */
  public static Wake block(Object subject, Wait wait, int flags, long nanos) {
    Strand strand = Host.strand();
    Wake wake = strand.execution.point(strand, subject, wait, flags);
    if (wake == Wake.TIMEOUT) {
      strand.execution.environment.pass(nanos);
    } else if (wake != Wake.SPURIOUS) {
      strand.execution.tell(Event.OPERATION, subject, null);
    }
    return wake;
  }

  /** Clears this thread's interrupt, and returns the exception for it. */
  public static InterruptedException consumeInterrupt() {
    Strand strand = Host.strand();
    strand.interrupted = false;
    acquire(strand);
    return new InterruptedException();
  }

  /** Only the edge of a {@link #read}: no operation. */
  public static void acquire(Object subject) {
    Strand strand = Host.strand();
    strand.acquire(strand.execution.heap.meta(subject).clock);
  }

  /** Only the edge of a {@link #write}: no operation. */
  public static void release(Object subject) {
    Strand strand = Host.strand();
    Meta meta = strand.execution.heap.meta(subject);
    meta.clock = strand.release(meta.clock);
  }

  /** Says that the operation just made took a lock, or the last permit, and did nothing else. */
  public static void tookExclusively(Object subject) {
    Strand strand = Host.strand();
    strand.onlyLocked = true;
    strand.lockOrdinal = strand.execution.heap.meta(subject).ordinal;
  }

  /** The operation of giving up a lock. Mostly it needs no switch point. */
  public static void unlock(Object lock) {
    Strand strand = Host.strand();
    strand.execution.beforeRelease(
        strand, lock, strand.execution.machine.program.watchesLocks(), true);
    release(lock);
  }

  /** The operation of adding permits; {@code empty} says that the semaphore has none now. */
  public static void addPermits(Object semaphore, boolean empty) {
    Strand strand = Host.strand();
    strand.execution.beforeRelease(
        strand, semaphore, strand.execution.machine.program.watchesPermits(), empty);
    release(semaphore);
  }

  /** The operation of sleeping. It orders nothing, but the caller can look for an interrupt. */
  public static void sleep(long nanos) {
    Strand strand = Host.strand();
    strand.execution.tell(Event.PAUSE, strand, "sleeps");
    strand.execution.point(strand, strand, Wait.NONE, 0);
    strand.execution.environment.pass(nanos);
  }

  /** Yields, which orders nothing; {@code words} are for the trace. */
  public static void pause(String words) {
    Strand strand = Host.strand();
    strand.execution.tell(Event.PAUSE, strand, words);
    strand.execution.pause(strand, Wait.NONE, 0);
  }

  /** Starts a thread of the solution; {@code thread} is its model. */
  public static Strand spawn(Object thread, Runnable body, boolean daemon) {
    Strand parent = Host.strand();
    Execution execution = parent.execution;
    if (execution.script.ownThreads() >= execution.machine.maxThreads
        || execution.strandCount >= MAX_STRANDS) {
      int limit = execution.strandCount >= MAX_STRANDS ? MAX_STRANDS : execution.machine.maxThreads;
      throw execution.halt(Halts.limit("starts more than " + limit + " threads", parent.place()));
    }
    execution.beforeRelease(parent, parent, false, true);
    Strand strand = execution.add(Strand.Origin.SOLUTION, "own thread", body, parent.clock);
    parent.clock[parent.index]++;
    strand.numberWithinRole();
    strand.thread = thread;
    strand.daemon = daemon;
    execution.tell(Event.SPAWN, strand, null);
    return strand;
  }

  public static Strand self() {
    return Host.strand();
  }

  public static void monitorWait(Object object, long nanos) throws InterruptedException {
    Strand strand = Host.strand();
    Monitor.of(strand, object).await(strand, nanos);
  }

  public static void monitorNotify(Object object) {
    Strand strand = Host.strand();
    Monitor.of(strand, object).notifyOne(strand);
  }

  public static void monitorNotifyAll(Object object) {
    Strand strand = Host.strand();
    Monitor.of(strand, object).notifyEvery(strand);
  }

  public static boolean holdsMonitor(Object object) {
    Strand strand = Host.strand();
    return Monitor.of(strand, object).isHeldBy(strand);
  }

  /** A number below {@code bound}, which should be small: a search tries them all. */
  public static int choose(int bound) {
    return Host.strand().execution.pick(bound);
  }

  /** Random bits that repeat with the schedule. A program that draws any can only be sampled. */
  public static long random() {
    Execution execution = Host.strand().execution;
    return execution.environment.random(execution);
  }

  /** The run's own clock. A program that reads it can only be sampled. */
  public static long nanoTime() {
    return Host.strand().execution.environment.nanoTime();
  }

  public static int identityHash(Object object) {
    return identityNumber(object) * 0x9E3779B1 & Integer.MAX_VALUE;
  }

  /** A small positive number that no other object has in this run. */
  public static int identityNumber(Object object) {
    return Host.strand().execution.heap.identity(object);
  }

  /** Whether the submission has a call such as {@code getQueueLength}. */
  public static boolean watchesQueues() {
    return Host.strand().execution.machine.program.watchesQueues();
  }

  /** Checks a plain access that JDK code makes to the submission's array. */
  public static void accessElement(Object array, int index, boolean write) {
    Strand strand = Host.strand();
    strand.execution.memory.plain(strand, array, index, Locations.ofArray(array), write);
  }

  /** Checks a call on an object that may be one of the JDK's that are not thread-safe. */
  public static void touch(Object object, boolean write) {
    Strand strand = Host.strand();
    strand.execution.memory.whole(strand, object, write);
  }

  /** From here on this thread's plain reads may overlap a write, until it relies on them. */
  public static void beginOptimisticReads() {
    Host.strand().optimistic = new OptimisticReads();
  }

  /** The thread relies on its optimistic reads so far: one that overlapped a write is a race. */
  public static void confirmOptimisticReads() {
    Strand strand = Host.strand();
    if (strand.optimistic != null) {
      strand.optimistic.confirm(strand);
    }
  }

  /** The thread throws its optimistic reads away, and reads as usual again. */
  public static void dropOptimisticReads() {
    Host.strand().optimistic = null;
  }

  /** Makes calls on a JDK view or iterator count as calls on its collection. */
  public static void alias(Object view, Object collection) {
    Host.strand().execution.memory.alias(view, collection);
  }

  /** The number of a field that the submission's class declares, for {@link #accessVolatile}. */
  public static int fieldNumber(Class<?> declaring, String name) {
    return Locations.FIRST_FIELD
        + Host.strand()
            .execution
            .machine
            .program
            .fields()
            .indexOf(declaring.getName() + "." + name);
  }

  /**
   * The operation of reading, writing or updating a volatile field. The caller makes the access.
   */
  public static void accessVolatile(Object object, int field, boolean read, boolean write) {
    Strand strand = Host.strand();
    strand.execution.memory.volatileAccess(strand, object, field, read, write);
  }

  /** Turns the volatile read just made into an update, as when a compare-and-set succeeds. */
  public static void releaseVolatile(Object object, int field) {
    Strand strand = Host.strand();
    Cell cell = strand.execution.heap.meta(object).cell(field);
    cell.clock = strand.release(cell.clock);
    strand.execution.tell(Event.VOLATILE_WRITE, cell, null);
  }

  /** The object that holds, in this run, the class's static fields as its own public fields. */
  public static Object statics(Class<?> declaring) {
    try {
      return Class.forName(
              declaring.getName() + Program.HOLDER_SUFFIX, true, declaring.getClassLoader())
          .getMethod("get")
          .invoke(null);
    } catch (ReflectiveOperationException e) {
      throw unsupported("the static fields of " + declaring.getName() + " by name");
    }
  }

  /** Ends the run as {@code unsupported}. It never returns: the result is there to be thrown. */
  public static Error unsupported(String what) {
    Strand strand = Host.strand();
    return strand.execution.halt(Halts.unsupported(what, strand.place()));
  }

  /** Whether this run's story is being told, so that words are worth making. */
  public static boolean tracing() {
    return Host.strand().execution.observer != null;
  }

  /**
   * Words for the operation just made, with {@code {}} for the subject's name: "counts {} down".
   */
  public static void describe(Object subject, String words) {
    tell(Event.DESCRIPTION, subject, words);
  }

  /** The same, with a value in place of {@code {v}}: "puts {v} into {}". */
  public static void describe(Object subject, String words, @Nullable Object value) {
    if (tracing()) {
      tell(Event.DESCRIPTION, subject, Arrays.asList(words, value));
    }
  }

  /**
   * Takes what the solution prints. Making text is slow, so a loop that does runs out of fuel soon.
   */
  public static void print(@Nullable Object text) {
    Strand strand = Host.strand();
    int length = text instanceof String string ? string.length() : 0;
    strand.stack.fuel = Math.max(0, strand.stack.fuel - PRINT_FUEL - length / 2);
    strand.execution.tell(Event.PRINT, strand, text);
  }

  public static void tell(Event event, Object subject, @Nullable Object detail) {
    Host.strand().execution.tell(event, subject, detail);
  }

  private static Strand operate(Object subject, Wait wait) {
    Strand strand = Host.strand();
    strand.execution.point(strand, subject, wait, 0);
    strand.execution.tell(Event.OPERATION, subject, null);
    return strand;
  }

  private static void exchange(Strand strand, Object subject) {
    Meta meta = strand.execution.heap.meta(subject);
    strand.acquire(meta.clock);
    meta.clock = strand.release(meta.clock);
  }
}
