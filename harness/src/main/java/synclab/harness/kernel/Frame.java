package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The shadow of one method call. Before each call that may switch threads, rewritten code stores
 * its site and its live values here, so that a thread's whole state can be hashed on any carrier.
 */
public final class Frame {
  /** The most references that {@code at} takes. Further ones are packed in an array. */
  public static final int SLOTS = 6;

  final CallStack stack;
  private final int index;
  int site;

  /** A hash of the live primitive values. */
  long primitives;

  private @Nullable Object r0;
  private @Nullable Object r1;
  private @Nullable Object r2;
  private @Nullable Object r3;
  private @Nullable Object r4;
  private @Nullable Object r5;

  Frame(CallStack stack, int index) {
    this.stack = stack;
    this.index = index;
  }

  /** Opens a frame. Outside a run, as when a problem lists its scenarios, it is a throwaway. */
  public static Frame enter() {
    return (Thread.currentThread() instanceof Host host ? host.stack : new CallStack()).push();
  }

  public void exit() {
    stack.depth = index;
  }

  /** Also drops the frames that an exception left above this one. */
  public void at(int where) {
    site = where;
    stack.depth = index + 1;
  }

  /** Charges for something that takes as long as {@code rounds} of a bare loop. */
  public void burn(int rounds) {
    stack.fuel -= rounds;
  }

  public void at(int where, long values) {
    site = where;
    stack.depth = index + 1;
    primitives = values;
  }

  public void at(int where, long values, Object a) {
    at(where, values);
    r0 = a;
  }

  public void at(int where, long values, Object a, Object b) {
    at(where, values);
    r0 = a;
    r1 = b;
  }

  public void at(int where, long values, Object a, Object b, Object c) {
    at(where, values, a, b);
    r2 = c;
  }

  public void at(int where, long values, Object a, Object b, Object c, Object d) {
    at(where, values, a, b);
    r2 = c;
    r3 = d;
  }

  public void at(int where, long values, Object a, Object b, Object c, Object d, Object e) {
    at(where, values, a, b, c, d);
    r4 = e;
  }

  public void at(
      int where, long values, Object a, Object b, Object c, Object d, Object e, Object f) {
    at(where, values, a, b, c, d);
    r4 = e;
    r5 = f;
  }

  @Nullable Object reference(int slot) {
    return switch (slot) {
      case 0 -> r0;
      case 1 -> r1;
      case 2 -> r2;
      case 3 -> r3;
      case 4 -> r4;
      default -> r5;
    };
  }
}
