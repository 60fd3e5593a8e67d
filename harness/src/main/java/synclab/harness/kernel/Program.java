package synclab.harness.kernel;

import java.util.List;
import java.util.function.Supplier;
import synclab.harness.code.Adapter;

/**
 * A rewritten submission, as the kernel needs it.
 *
 * @param loader defines the submission's classes
 * @param adapters makes a new adapter
 * @param sites the submission's sites
 * @param fields the submission's fields as {@code Class.name}, from {@link Locations#FIRST_FIELD}
 *     on
 * @param staticHolders how many of its classes have static state
 * @param watchesLocks whether it can see that a lock is held without blocking, as by {@code
 *     tryLock}, or that a thread is alive
 * @param watchesPermits whether it can see a semaphore's permits without blocking
 * @param watchesQueues whether it can see who waits for a lock or a semaphore
 */
public record Program(
    ClassLoader loader,
    Supplier<Adapter> adapters,
    Sites sites,
    List<String> fields,
    int staticHolders,
    boolean watchesLocks,
    boolean watchesPermits,
    boolean watchesQueues) {
  /** Ends the name of the class that holds another's static fields. */
  public static final String HOLDER_SUFFIX = "$$Statics";

  /** The name of every submission's class loader, by which its stack frames are known. */
  public static final String LOADER_NAME = "submission";
}
