package synclab.harness.stress;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.Place;
import synclab.harness.result.ThreadState;

/** Tells where the threads of a run stand, once none of them can move. */
final class Standstill {
  private static final int MAX_NAMES = 4;
  private static final int MAX_FRAMES = 64;
  private static final Map<String, String> AWAITED =
      Map.of(
          "wait",
          "a notify",
          "acquire",
          "a permit",
          "acquireUninterruptibly",
          "a permit",
          "lock",
          "a lock",
          "lockInterruptibly",
          "a lock",
          "awaitUninterruptibly",
          "a signal",
          "park",
          "an unpark",
          "take",
          "an item",
          "put",
          "room in a queue");

  private Standstill() {}

  static List<ThreadState> describe(
      List<Thread> threads, List<? extends Thread> possibleOwners, Baton baton) {
    ThreadInfo[] infos =
        ManagementFactory.getThreadMXBean()
            .getThreadInfo(threads.stream().mapToLong(Stillness::id).toArray(), MAX_FRAMES);
    List<ThreadState> states = new ArrayList<>();
    for (int i = 0; i < infos.length; i++) {
      ThreadInfo info = infos[i];
      String name = ActorThread.label(threads.get(i));
      if (info == null) {
        continue;
      }
      Place place = SolutionLoader.place(info.getStackTrace());
      if (baton.isPaused(threads.get(i))) {
        states.add(new ThreadState(name, ThreadState.Status.PAUSED, place, null, null, List.of()));
      } else {
        String owner =
            possibleOwners.stream()
                .filter(other -> Stillness.id(other) == info.getLockOwnerId())
                .findFirst()
                .map(ActorThread::label)
                .orElse(null);
        states.add(
            new ThreadState(
                name, ThreadState.Status.BLOCKED, place, awaited(info), owner, List.of()));
      }
    }
    return states;
  }

  /** "a", "a and b", "a, b, c, d and 2 more". */
  static String names(List<? extends Thread> threads) {
    List<String> names =
        new ArrayList<>(threads.stream().limit(MAX_NAMES).map(ActorThread::label).toList());
    if (threads.size() > MAX_NAMES) {
      names.add((threads.size() - MAX_NAMES) + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  /** Judged by the method that the solution called. */
  private static String awaited(ThreadInfo info) {
    StackTraceElement called = null;
    for (StackTraceElement frame : info.getStackTrace()) {
      if (SolutionLoader.isSolutionLine(frame)) {
        break;
      }
      called = frame;
    }
    if (called == null || info.getThreadState() == Thread.State.BLOCKED) {
      return "a monitor";
    }
    String type = called.getClassName().replaceFirst(".*[.$]", "");
    if (type.equals("Thread") || type.endsWith("Worker")) {
      return called.getMethodName().equals("join") ? "a thread to end" : "a task";
    }
    return type.equals("ConditionObject")
        ? "a signal"
        : AWAITED.getOrDefault(called.getMethodName(), called.getMethodName() + "() to return");
  }
}
