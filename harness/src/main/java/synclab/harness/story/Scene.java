package synclab.harness.story;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.result.ThreadState;

/** Who holds and waits for what, as a run goes on. */
final class Scene {
  final Execution execution;
  final ObjectNames names;
  final Holdings holdings = new Holdings();

  /** For each strand inside {@code wait} or {@code await}, the lock that it will need again. */
  private final Map<Strand, Object> awaiting = new HashMap<>();

  private final Set<Strand> woken = new HashSet<>();

  Scene(Program program, Execution execution) {
    this.execution = execution;
    names = new ObjectNames(program, execution);
  }

  void awaits(Strand strand, Object lock) {
    holdings.give(strand, lock);
    awaiting.put(strand, lock);
  }

  void wakes(Strand strand) {
    woken.add(strand);
  }

  void resumes(Strand strand, Object lock) {
    holdings.take(strand, lock);
    awaiting.remove(strand);
    woken.remove(strand);
  }

  /** Whether the strand is in {@code wait} or {@code await}, and nobody has woken it. */
  boolean awaitsSignal(Strand strand) {
    return awaiting.containsKey(strand) && !woken.contains(strand);
  }

  /** The object that a blocked strand needs next. */
  Object wanted(Strand strand) {
    return woken.contains(strand)
        ? awaiting.getOrDefault(strand, strand.subject())
        : strand.subject();
  }

  /** The strand that holds what a blocked strand needs. */
  @Nullable Strand blocker(Strand strand) {
    return !strand.blocked() || strand.paused() || awaitsSignal(strand)
        ? null
        : holdings.holder(wanted(strand));
  }

  String waitsFor(Strand strand) {
    Object wanted = wanted(strand);
    if (awaitsSignal(strand)) {
      return (awaiting.get(strand) == wanted ? "a notify on " : "a signal on ") + names.of(wanted);
    }
    Strand other = names.strandOf(wanted);
    String call = strand.studentSites().stream().findFirst().map(Site::target).orElse("");
    if (other != null && !call.startsWith(Site.SYNCHRONIZED)) {
      return other == strand ? "an unpark" : "the end of " + names.thread(other);
    }
    if (isSemaphore(wanted)) {
      return "a permit of " + names.of(wanted);
    }
    boolean lock =
        woken.contains(strand)
            || call.startsWith(Site.SYNCHRONIZED)
            || wanted instanceof java.util.concurrent.locks.Lock;
    if (Anatomy.modelOf(wanted).getSimpleName().matches("(CyclicBarrier|Phaser|Exchanger)Model")) {
      return "the other parties at " + names.of(wanted);
    }
    return lock ? names.lock(wanted) : names.of(wanted) + "." + call + "()";
  }

  static boolean isSemaphore(Object object) {
    return Anatomy.modelOf(object).getSimpleName().equals("SemaphoreModel");
  }

  /** Every strand's state; in a {@code settled} program, one that can move is spinning. */
  Map<Strand, ThreadState> states(boolean settled) {
    Map<Strand, ThreadState> states = new LinkedHashMap<>();
    for (Strand strand : execution.strands()) {
      ThreadState.Status status = status(strand, settled);
      boolean blocked = status == ThreadState.Status.BLOCKED;
      Strand blocker = blocked ? blocker(strand) : null;
      List<String> holds =
          holdings.of(strand).stream()
              .filter(held -> !(strand.done() && isSemaphore(held)))
              .map(names::lock)
              .distinct()
              .toList();
      states.put(
          strand,
          new ThreadState(
              names.thread(strand),
              status,
              strand.done() ? null : strand.place(),
              blocked ? waitsFor(strand) : null,
              blocker == null || (blocker.done() && isSemaphore(wanted(strand)))
                  ? null
                  : names.thread(blocker),
              holds));
    }
    return states;
  }

  private static ThreadState.Status status(Strand strand, boolean settled) {
    if (strand.done()) {
      return ThreadState.Status.FINISHED;
    }
    if (!strand.started()) {
      return ThreadState.Status.NOT_STARTED;
    }
    if (strand.paused() || (strand.origin() == Strand.Origin.DIRECTOR && !strand.inCall())) {
      return ThreadState.Status.PAUSED;
    }
    if (settled && strand.canMove()) {
      return ThreadState.Status.SPINNING;
    }
    return strand.blocked() ? ThreadState.Status.BLOCKED : ThreadState.Status.RUNNING;
  }
}
