package synclab.harness.stress;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Evidence, free of any clock, that none of a run's threads will ever move again.
 *
 * <p>{@link Thread#getState} is not enough: a thread that has been woken, but not yet given a core,
 * still shows as waiting. The kernel knows better. So every kernel thread born since the run began
 * is read twice. If each is asleep both times, with the same count of context switches, then all
 * were asleep at once in between, and nobody was waking anybody. At that moment the JVM is asked
 * why they sleep: each must wait without a timeout, and for no thread outside the run. The question
 * takes a safepoint, which also flushes out a thread that only the JVM itself was holding up.
 */
final class Stillness {
  private static final File TASKS = new File("/proc/self/task");
  private static final List<String> FIELDS =
      List.of("State:", "voluntary_ctxt_switches:", "nonvoluntary_ctxt_switches:");

  private final Set<String> older = new HashSet<>(tasks());

  /** Whether nothing can move. False also where the kernel does not tell. */
  boolean holds(Supplier<List<Thread>> run) {
    if (older.isEmpty()
        || !run.get().stream().allMatch(thread -> waitsWithoutTimeout(thread.getState()))) {
      return false;
    }
    Optional<Map<String, List<String>>> first = sleepers();
    if (first.isEmpty()) {
      return false;
    }
    List<Thread> threads = run.get();
    return threads.size() <= first.get().size()
        && waitOnlyForEachOther(threads)
        && first.equals(sleepers());
  }

  /** The thread's number in {@link ThreadInfo}. */
  @SuppressWarnings("deprecation")
  static long id(Thread thread) {
    return thread.getId();
  }

  private static boolean waitsWithoutTimeout(Thread.State state) {
    return state == Thread.State.WAITING || state == Thread.State.BLOCKED;
  }

  private static boolean waitOnlyForEachOther(List<Thread> threads) {
    ThreadMXBean jvm = ManagementFactory.getThreadMXBean();
    long[] ids = threads.stream().mapToLong(Stillness::id).sorted().toArray();
    for (ThreadInfo info : jvm.getThreadInfo(ids, 1)) {
      if (info == null || !waitsWithoutTimeout(info.getThreadState())) {
        return false;
      }
      long owner = info.getLockOwnerId();
      boolean inRun = Arrays.binarySearch(ids, owner) >= 0;
      // A thread that is blocked on a free monitor will get it: the JVM retries by a timer.
      boolean stuck =
          info.getThreadState() == Thread.State.BLOCKED
              ? inRun
              : inRun || owner < 0 || jvm.getThreadInfo(owner) == null;
      if (!stuck) {
        return false;
      }
    }
    return true;
  }

  /** The state and switch counts of each new kernel thread; empty unless all are asleep. */
  private Optional<Map<String, List<String>>> sleepers() {
    Map<String, List<String>> found = new HashMap<>();
    for (String task : tasks()) {
      if (older.contains(task)) {
        continue;
      }
      List<String> status = status(task);
      if (status.stream()
          .anyMatch(line -> line.startsWith("Name:") && line.endsWith(" CompilerThre"))) {
        continue;
      }
      List<String> facts =
          status.stream().filter(line -> FIELDS.stream().anyMatch(line::startsWith)).toList();
      // A kernel that only imitates Linux may report no switches at all, which proves nothing.
      if (facts.size() != FIELDS.size()
          || !facts.get(0).endsWith("(sleeping)")
          || facts.get(1).endsWith("\t0")) {
        return Optional.empty();
      }
      found.put(task, facts);
    }
    return Optional.of(found);
  }

  private static List<String> status(String task) {
    try (InputStream in = new FileInputStream(new File(TASKS, task + "/status"))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).lines().toList();
    } catch (IOException threadEnded) {
      return List.of();
    }
  }

  private static List<String> tasks() {
    String[] names = TASKS.list();
    return names == null ? List.of() : Arrays.asList(names);
  }
}
