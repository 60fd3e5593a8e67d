package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;
import synclab.harness.result.Place;

/**
 * An instruction at which rewritten code calls a hook or another method.
 *
 * @param kind how to read the frame that stands here
 * @param method the name of the method that it is in, interned
 * @param target the name of the method that it calls or the field that it accesses, interned
 * @param references how many references the frame holds; for {@code VIRTUAL}, the receiver is first
 * @param place its line, if it is in the student's code
 * @param inLoop whether a loop of its own method surrounds it
 * @param location for a volatile access, the field's number: see {@link Locations}
 * @param api the synchronization API that it uses, if any
 */
public record Site(
    Kind kind,
    String method,
    String target,
    int references,
    @Nullable Place place,
    boolean inLoop,
    int location,
    @Nullable String api) {
  /** The targets of the entry and exit of a block, and of a method. */
  public static final String SYNCHRONIZED = "synchronized";

  public static final String SYNCHRONIZED_METHOD = "synchronized method";

  /** What the frame at a site tells about its thread. */
  public enum Kind {
    /** A call of rewritten code or of the kernel: the frame holds all of the caller's state. */
    DIRECT,
    /** The same, unless the receiver turns out to run JDK code. */
    VIRTUAL,
    /** A call into the JDK or a hook that rarely switches: the frame holds only the site. */
    OPAQUE
  }
}
