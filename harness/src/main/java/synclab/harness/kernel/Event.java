package synclab.harness.kernel;

/**
 * What the kernel and the models tell an {@link Observer}; each names its subject and its detail.
 */
public enum Event {
  /** An argument of the call that follows; the detail is its value. */
  ARGUMENT,
  /** The method's name. */
  CALL,
  /** The method's name; the result, or {@code void.class}. */
  RETURN,
  /** A new object; the name of the local variable that it is stored in. */
  NAMED,
  /** The strand; what the solution prints. */
  PRINT,
  /** The scenario's text. */
  NOTE,
  /** The object on which an operation takes place. */
  OPERATION,
  /** The same object; a sentence to show for the operation, with {@code {}} for its name. */
  DESCRIPTION,
  /** The object for which the thread now has to wait. */
  BLOCK,
  /** The lock or semaphore; for a semaphore, the permits left; or words, as for a description. */
  TOOK,
  /** The lock or semaphore; for a semaphore, the permits left; or words, as for a description. */
  GAVE,
  /** The monitor or condition on which the thread starts to wait; the lock that it lets go. */
  AWAIT,
  /** The monitor or condition; the lock that the thread has taken again. */
  RESUME,
  /** The monitor or condition; the list of the strands woken, empty or one. */
  NOTIFY,
  /** The monitor or condition; the list of the strands woken. */
  NOTIFY_ALL,
  /** What the thread waited on. */
  SPURIOUS,
  /** What the thread waited on. */
  TIMEOUT,
  /** The strand that is frozen. */
  FREEZE,
  /** The new strand. */
  SPAWN,
  /** The strand, which sleeps or yields; what it does, in words. */
  PAUSE,
  /** The strand, which has looped for long without any synchronization. */
  LONG_LOOP,
  /** The {@link Cell}, as for the next three. */
  READ,
  WRITE,
  VOLATILE_READ,
  VOLATILE_WRITE,
  /** The rule; the {@link Fault}. */
  FAULT
}
