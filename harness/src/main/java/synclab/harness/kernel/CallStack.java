package synclab.harness.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A strand's shadow stack. It is used again from run to run, so that a call allocates nothing. */
final class CallStack {
  /** Deeper recursion overflows, at the same depth on every carrier and JDK. */
  static final int MAX_DEPTH = 3000;

  Frame[] frames = new Frame[0];
  int depth;

  /** Loop iterations left before the strand has to let others move. */
  int fuel;

  @Nullable Strand strand;
  private int usable;

  void reset(Strand owner) {
    strand = owner;
    depth = 0;
    usable = frames.length;
  }

  /** Makes every further call and loop iteration throw. */
  void poison() {
    usable = 0;
    fuel = 0;
  }

  Strand live() {
    Strand owner = strand;
    if (owner == null || owner.execution.ended) {
      throw new Abort();
    }
    return owner;
  }

  Frame push() {
    if (depth >= usable) {
      grow();
    }
    return frames[depth++];
  }

  private void grow() {
    if (strand != null && strand.execution.ended) {
      throw new Abort();
    }
    if (depth >= MAX_DEPTH) {
      StackOverflowError overflow = new StackOverflowError();
      if (strand != null) {
        strand.execution.script.overflowed(overflow);
      }
      throw overflow;
    }
    frames = Arrays.copyOf(frames, Math.min(MAX_DEPTH, Math.max(8, 2 * depth)));
    for (int i = depth; i < frames.length; i++) {
      frames[i] = new Frame(this, i);
    }
    usable = frames.length;
  }
}
