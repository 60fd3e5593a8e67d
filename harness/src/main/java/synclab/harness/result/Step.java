package synclab.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a thread did.
 *
 * @param thread its name: "philosopher 0"
 * @param kind what sort of thing
 * @param place the student's line, if the thread was in the student's code
 * @param text what happened, to follow the thread's name: "takes forks[0]"
 * @param threads where each thread stood afterwards; empty if the engine cannot tell
 * @param picture the problem's own state afterwards
 */
public record Step(
    String thread,
    Kind kind,
    @Nullable Place place,
    String text,
    List<ThreadState> threads,
    @Nullable Picture picture) {
  /** Lets a report choose what to stress and what to fold. */
  public enum Kind {
    CALL,
    RETURN,
    /** Something that the problem's rules saw: "starts to eat". */
    EVENT,
    /** Takes or gives back a lock or a permit, or uses an atomic or a concurrent collection. */
    SYNC,
    /** Starts to wait. */
    WAIT,
    /** Wakes another thread, or is woken. */
    WAKE,
    /** A spurious wake-up, a timeout or a freeze: the platform's doing. */
    PLATFORM,
    /** Reads or writes a field or an array element. */
    ACCESS,
    /** The step at which the rule is broken. */
    FAULT
  }
}
