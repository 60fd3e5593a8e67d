package synclab.harness.model;

import static java.util.Map.entry;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public members of the JDK's classes that their models knowingly lack. */
final class Surface {
  private static final String THREAD =
      "\\w*(StackTrace|ClassLoader|ThreadGroup|DefaultUncaught)\\w*|new\\(ThreadGroup"
          + "|activeCount|enumerate|checkAccess|stop|suspend|resume|countStackFrames";
  private static final String VECTOR = "clone|capacity|copyInto|(i|lastI)ndexOf\\(Object, int";
  private static final String STATISTICS = "getLargestPoolSize|get\\w*TaskCount";
  private static final String FORK_JOIN_POOL =
      "get(\\w+Count|Factory|UncaughtExceptionHandler|PoolSize|AsyncMode)|\\w+Quiescen\\w+|new\\(int, \\w+"
          + "|schedule\\w*|(external|lazy)Submit|submitWithTimeout|invokeAllUninterruptibly|managedBlock"
          + "|setParallelism|hasQueuedSubmissions|cancelDelayedTasksOnShutdown";
  private static final String FORK_JOIN_TASK =
      "get(Exception|Pool|RawResult|\\w+Count)|(quietly|complete|isCompleted)\\w*|\\w+TaskTag"
          + "|reinitialize|helpQuiesce|inForkJoinPool|tryUnfork|adaptInterruptible";

  /** By simple class name, a pattern for the start of {@link #signature}. */
  private static final Map<String, String> ABSENT =
      Map.ofEntries(
          entry("Thread", THREAD),
          entry("OfPlatform", "group"),
          entry("LockSupport", "getBlocker"),
          entry(
              "AbstractQueuedSynchronizer",
              "hasContended|get(Waiting|ExclusiveQueued|SharedQueued)Threads"),
          entry("Phaser", "new\\(Phaser"),
          entry(
              "VarHandle",
              "describeConstable|coordinateTypes|\\w*([aA]ccessMode|Behavior)\\w*|toMethodHandle"),
          entry("Vector", VECTOR),
          entry("Stack", VECTOR),
          entry("Hashtable", "clone"),
          entry("CopyOnWriteArrayList", "clone|(i|lastI)ndexOf\\(Object, int"),
          entry("ConcurrentSkipListMap", "clone"),
          entry("ConcurrentSkipListSet", "clone"),
          entry("ConcurrentHashMap", "(forEach|search|reduce)\\w*\\(long"),
          entry("Executors", "privileged\\w+|callable\\(Privileged\\w+"),
          entry("ThreadPoolExecutor", STATISTICS),
          entry("ScheduledThreadPoolExecutor", STATISTICS),
          entry("CompletableFuture", "obtrude\\w+"),
          entry("ForkJoinPool", FORK_JOIN_POOL),
          entry("ForkJoinTask", FORK_JOIN_TASK + "|new"),
          entry("RecursiveTask", FORK_JOIN_TASK),
          entry("RecursiveAction", FORK_JOIN_TASK),
          entry("Timer", "schedule\\w*\\(TimerTask, Date"),
          entry("TimerTask", "scheduledExecutionTime"),
          entry("SplittableRandom", "splits|rngs|split\\(SplittableGenerator"),
          entry(
              "SecureRandom",
              "get(Instance|Parameters|Provider|Seed|Algorithm)|generateSeed|reseed|nextBytes\\(byte\\[], \\w+"),
          entry(
              "Logger",
              "logrb|[gs]et(Parent|Filter|ResourceBundle\\w*)|getUseParentHandlers|getLogger\\(String, String|getAnonymousLogger\\(String"));

  private Surface() {}

  static boolean isKnowinglyAbsent(Class<?> type, Executable member) {
    String pattern = ABSENT.get(type.getSimpleName());
    return pattern != null && signature(member).matches("(" + pattern + ")\\b.*");
  }

  /** As in {@code offer(Object, long, TimeUnit)} or {@code new(int)}. */
  static String signature(Executable member) {
    return Stream.of(member.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(
            Collectors.joining(
                ", ", (member instanceof Method ? member.getName() : "new") + "(", ")"));
  }
}
