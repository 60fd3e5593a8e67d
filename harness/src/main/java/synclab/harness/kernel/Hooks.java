package synclab.harness.kernel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Guard;

/** What a rewritten instruction calls. A hook with no {@code site} follows a {@link Frame#at}. */
public final class Hooks {
  private Hooks() {}

  public static void readField(@Nullable Object object, int location, Frame frame, int site) {
    field(object, location, frame, site, false);
  }

  public static void writeField(@Nullable Object object, int location, Frame frame, int site) {
    field(object, location, frame, site, true);
  }

  public static void readElement(
      @Nullable Object array, int index, int location, Frame frame, int site) {
    element(array, index, location, frame, site, false);
  }

  public static void writeElement(
      @Nullable Object array, int index, int location, Frame frame, int site) {
    element(array, index, location, frame, site, true);
  }

  public static void readVolatile(@Nullable Object object, Frame frame) {
    volatileField(object, frame, false);
  }

  public static void writeVolatile(@Nullable Object object, Frame frame) {
    volatileField(object, frame, true);
  }

  /**
   * Before a call of JDK code that reads or changes {@code object}, if that is one of the JDK's.
   */
  public static void touch(@Nullable Object object, boolean write, Frame frame) {
    if (object != null
        && !(object instanceof Managed)
        && object.getClass().getClassLoader() == null) {
      touchInherited(object, write, frame);
    }
  }

  /** The same, where the code is known to be the JDK's although the object's class is not. */
  public static void touchInherited(@Nullable Object object, boolean write, Frame frame) {
    Strand strand = frame.stack.live();
    if (object != null) {
      strand.execution.memory.whole(strand, object, write);
    }
  }

  public static void touchStructure(@Nullable Object object, Frame frame) {
    if (object != null && object.getClass().getClassLoader() == null) {
      Strand strand = frame.stack.live();
      strand.execution.memory.structure(strand, object, false);
    }
  }

  public static void touchElement(
      @Nullable Object object, @Nullable Object key, boolean write, Frame frame) {
    if (object != null && object.getClass().getClassLoader() == null) {
      Strand strand = frame.stack.live();
      strand.execution.memory.element(strand, object, key, write);
    }
  }

  public static void alias(@Nullable Object view, Object collection, Frame frame) {
    if (view != null && view.getClass().getClassLoader() == null) {
      frame.stack.live().execution.memory.alias(view, collection);
    }
  }

  public static void monitorEnter(Object object, Frame frame) {
    Strand strand = frame.stack.live();
    strand.execution.script.used(frame.site, List.of());
    Monitor.of(strand, object).enter(strand);
  }

  /** Silent once the run has ended: the compiler's handler would call it again for ever. */
  public static void monitorExit(Object object, Frame frame) {
    Strand strand = frame.stack.strand;
    if (strand != null && !strand.execution.ended) {
      Monitor.of(strand, object).exit(strand);
    }
  }

  public static void use(Object[] arguments, Frame frame) {
    frame.stack.live().execution.script.used(frame.site, Arrays.asList(arguments));
  }

  /** Before an array is made: a large one costs a run more than its steps show. */
  public static void allocate(int length, Frame frame) {
    if (length >= Execution.ELEMENTS_PER_STEP) {
      frame.stack.live().execution.outcome.work += length / Execution.ELEMENTS_PER_STEP;
    }
  }

  public static void loop(Frame frame, int site) {
    if (--frame.stack.fuel < 0) {
      Strand strand = frame.stack.live();
      frame.at(site);
      strand.execution.longLoop(strand);
    }
  }

  /** The holder of a class's static fields, or null if this run has not initialised the class. */
  public static @Nullable Object statics(int index) {
    return Host.strand().execution.heap.statics[index];
  }

  /** A static initialiser is one step, and happens before every use of its class. */
  public static void beginInitialiser(Object holder, int index) {
    Strand strand = Host.strand();
    strand.execution.heap.statics[index] = holder;
    strand.initialising++;
  }

  public static void endInitialiser() {
    Host.strand().initialising--;
  }

  public static void named(Object made, String variable, Frame frame) {
    frame.stack.live().execution.tell(Event.NAMED, made, variable);
  }

  public static void argument(@Nullable Object value, Frame frame) {
    frame.stack.live().execution.tell(Event.ARGUMENT, frame, value);
  }

  public static void call(String method, Frame frame) {
    Strand strand = frame.stack.live();
    strand.inCall = true;
    strand.opening = false;
    strand.execution.progressed();
    strand.execution.tell(Event.CALL, method, null);
  }

  public static void returned(@Nullable Object result, String method, Frame frame) {
    Strand strand = frame.stack.live();
    if (strand.optimistic != null) {
      Sync.confirmOptimisticReads();
      Sync.dropOptimisticReads();
    }
    frame.exit();
    strand.inCall = false;
    strand.execution.progressed();
    strand.execution.tell(Event.RETURN, method, result);
  }

  @SuppressWarnings("DoNotCallSuggester") // Rewritten code calls it, to end the run.
  public static void forbidden(String what, String file, int line) {
    throw Host.strand().execution.halt(Guard.halt(what, file, line));
  }

  @SuppressWarnings("DoNotCallSuggester") // Rewritten code calls it, to end the run.
  public static void unsupported(String what) {
    throw Sync.unsupported(what);
  }

  private static void field(
      @Nullable Object object, int location, Frame frame, int site, boolean write) {
    Strand strand = frame.stack.live();
    if (object != null && strand.execution.strandCount > 1) {
      frame.at(site);
      strand.execution.memory.plain(strand, object, location, location, write);
    }
  }

  private static void element(
      @Nullable Object array, int index, int location, Frame frame, int site, boolean write) {
    Strand strand = frame.stack.live();
    if (array != null && strand.execution.strandCount > 1) {
      frame.at(site);
      strand.execution.memory.plain(strand, array, index, location, write);
    }
  }

  private static void volatileField(@Nullable Object object, Frame frame, boolean write) {
    Strand strand = frame.stack.live();
    Execution execution = strand.execution;
    execution.script.used(frame.site, List.of());
    if (object != null) {
      execution.memory.volatileAccess(
          strand, object, execution.site(frame.site).location(), !write, write);
    }
  }
}
