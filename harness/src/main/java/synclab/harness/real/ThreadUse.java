package synclab.harness.real;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.MethodInsnNode;
import synclab.harness.code.ClassIndex;

/**
 * How a call brings threads into play. The calls are recognised generously: a false alarm only
 * makes an engine more careful.
 */
public enum ThreadUse {
  NONE,
  /** It may start a thread, or hand work to a pool that the solution made. */
  OWN,
  /** It may hand work to threads that the whole JVM shares, or to virtual threads. */
  SHARED;

  private static final String CONCURRENT = "java/util/concurrent/";
  private static final Set<String> SHARED_NAMES =
      Set.of(
          "commonPool",
          "defaultExecutor",
          "delayedExecutor",
          "orTimeout",
          "completeOnTimeout",
          "ofVirtual",
          "startVirtualThread",
          "newVirtualThreadPerTaskExecutor");
  private static final List<String> SHARED_CLASSES =
      List.of(
          CONCURRENT + "ForkJoinTask",
          CONCURRENT + "CountedCompleter",
          CONCURRENT + "SubmissionPublisher",
          CONCURRENT + "StructuredTaskScope",
          "java/lang/ref/ReferenceQueue",
          "java/util/stream/Gatherers");

  public static ThreadUse of(MethodInsnNode call, ClassIndex index) {
    String owner =
        index
            .method(call.owner, call.name, call.desc)
            .map(ClassIndex.Member::owner)
            .orElse(call.owner);
    if (index.isOwn(owner)) {
      // A subclass of Thread may implement the solution's own interface.
      return call.name.equals("start") && index.isInterface(owner) ? OWN : NONE;
    }
    boolean async = call.name.endsWith("Async");
    boolean bulk = owner.equals(CONCURRENT + "ConcurrentHashMap") && call.desc.startsWith("(J");
    if (SHARED_NAMES.contains(call.name)
        || SHARED_CLASSES.contains(owner)
        || bulk
        || call.name.startsWith("parallel")
        || owner.equals("java/util/stream/StreamSupport")
        || (async && !call.desc.contains(CONCURRENT + "Executor;"))) {
      return SHARED;
    }
    boolean starts = owner.startsWith("java/lang/Thread") && call.name.equals("start");
    return async
            || starts
            || isPool(owner, index)
            || owner.equals(CONCURRENT + "Executors")
            || owner.endsWith("CompletionService")
        ? OWN
        : NONE;
  }

  /** Whether objects of this type keep threads. */
  public static boolean isPool(String type, ClassIndex index) {
    return index.isSubtype(type, CONCURRENT + "Executor")
        || index.isSubtype(type, "java/util/Timer");
  }
}
