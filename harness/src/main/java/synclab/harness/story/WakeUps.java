package synclab.harness.story;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Diagnosis.Pattern;
import synclab.harness.result.Place;

/**
 * Looks for a wake-up that explains a wrong result: an unchecked one, or one that came too late.
 */
final class WakeUps {
  private final Scene scene;
  private final ObjectNames names;
  private final List<Line> lines;

  /** A diagnosis, and the line that it points to. */
  record Suspicion(Diagnosis diagnosis, @Nullable Place place) {}

  WakeUps(Scene scene, List<Line> lines) {
    this.scene = scene;
    this.names = scene.names;
    this.lines = lines;
  }

  /** The best explanation for a fault that {@code culprit} ran into. */
  @Nullable Suspicion suspicion(Strand culprit) {
    Suspicion found = uncheckedWait(culprit);
    found = found != null ? found : platform();
    return found != null ? found : barging(culprit);
  }

  /** A shrunk schedule has a spurious wake-up or a timeout only if the fault needs it. */
  @Nullable Suspicion platform() {
    for (Line line : lines) {
      String who = Words.sentence(names.thread(line.strand));
      if (line.event == Event.SPURIOUS) {
        String detail =
            who
                + " returns from "
                + line.target()
                + Words.at(line.place())
                + " although nobody woke it, as the JDK allows, and takes that for a wake-up.";
        return new Suspicion(new Diagnosis(Pattern.SPURIOUS_WAKE_UP, detail), line.place());
      }
      if (line.event == Event.TIMEOUT && !isInLoop(line)) {
        return new Suspicion(
            new Diagnosis(
                Pattern.TIMEOUT,
                who
                    + " times out"
                    + Words.at(line.place())
                    + ". However long a timeout is, another thread may be slower."),
            line.place());
      }
    }
    return null;
  }

  /** A wait with no loop round it, after which the state was not what the thread had waited for. */
  private @Nullable Suspicion uncheckedWait(Strand culprit) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if (line.event == Event.RESUME
          && !isInLoop(line)
          && (line.strand == culprit
              || culprit.origin() == Strand.Origin.DIRECTOR
              || woke(line.strand, i).event == Event.SPURIOUS)) {
        Line cause = woke(line.strand, i);
        if (cause.event != Event.TIMEOUT) {
          String why =
              cause.event == Event.SPURIOUS
                  ? "It woke spuriously, as the JDK allows."
                  : "What it waited for need not hold by the time that it has the lock again.";
          String detail =
              Words.sentence(names.thread(line.strand))
                  + " goes on after the "
                  + line.target()
                  + Words.at(line.place())
                  + " without testing its condition again. "
                  + why;
          return new Suspicion(
              new Diagnosis(
                  cause.event == Event.SPURIOUS ? Pattern.SPURIOUS_WAKE_UP : Pattern.IF_AROUND_WAIT,
                  detail),
              line.place());
        }
      }
    }
    return null;
  }

  /** What ended the wait from which the strand resumes at {@code resumed}. */
  private Line woke(Strand strand, int resumed) {
    for (int i = resumed - 1; i > 0; i--) {
      Line line = lines.get(i);
      if (line.woken().contains(strand)
          || (line.strand == strand
              && (line.event == Event.SPURIOUS
                  || line.event == Event.TIMEOUT
                  || line.event == Event.AWAIT))) {
        return line;
      }
    }
    return lines.get(resumed);
  }

  /** A thread was given its turn, and a call that began after it had to wait got through first. */
  private @Nullable Suspicion barging(Strand culprit) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line took = lines.get(i);
      boolean relevant =
          took.strand == culprit
              || (culprit.origin() == Strand.Origin.DIRECTOR && !took.strand.inCall());
      Strand victim = took.event == Event.TOOK && relevant ? overtaken(took, i) : null;
      if (victim != null) {
        String detail =
            Words.sentence(names.thread(victim))
                + " was waiting and could have gone on, but "
                + names.thread(took.strand)
                + " came later and took "
                + names.lock(took.subject)
                + " first"
                + Words.at(took.place())
                + ".";
        return new Suspicion(new Diagnosis(Pattern.BARGING, detail), took.place());
      }
    }
    return null;
  }

  private @Nullable Strand overtaken(Line took, int position) {
    Map<Strand, Integer> waitingSince = new LinkedHashMap<>();
    Set<Strand> due = new HashSet<>();
    int called = 0;
    for (int i = 0; i < position; i++) {
      Line line = lines.get(i);
      boolean forPermit =
          line.event == Event.BLOCK
              && line.subject == took.subject
              && Scene.isSemaphore(took.subject);
      if (forPermit || (line.event == Event.AWAIT && line.detail == took.subject)) {
        waitingSince.putIfAbsent(line.strand, i);
        if (forPermit) {
          due.add(line.strand);
        }
      } else if (line.event == Event.RESUME
          || (line.event == Event.TOOK && line.subject == took.subject)) {
        waitingSince.remove(line.strand);
        due.remove(line.strand);
      }
      due.addAll(line.woken());
      called = line.event == Event.CALL && line.strand == took.strand ? i : called;
    }
    for (Map.Entry<Strand, Integer> waiter : waitingSince.entrySet()) {
      Strand strand = waiter.getKey();
      if (strand != took.strand
          && areRivals(strand, took.strand)
          && !waitsAfter(took.strand, position)
          && waiter.getValue() < called
          && due.contains(strand)
          && strand.inCall()
          && (strand.blocked() || scene.execution.current() == took.strand)) {
        return strand;
      }
    }
    return null;
  }

  /**
   * Whether their latest calls ask for the same thing, as {@code acquire} and {@code tryAcquire}
   * do.
   */
  private boolean areRivals(Strand one, Strand other) {
    return latestCall(one).equals(latestCall(other));
  }

  private String latestCall(Strand strand) {
    String method = "";
    for (Line line : lines) {
      method = line.event == Event.CALL && line.strand == strand ? line.subject.toString() : method;
    }
    return method.toLowerCase(Locale.ROOT).replaceFirst("^try", "");
  }

  private boolean waitsAfter(Strand strand, int position) {
    return lines.subList(position, lines.size()).stream()
        .anyMatch(line -> line.strand == strand && line.event == Event.AWAIT);
  }

  /** A loop in a calling method counts too, unless it is a thread's own endless one. */
  private static boolean isInLoop(Line line) {
    return line.sites.stream()
        .limit(line.strand.origin() == Strand.Origin.SOLUTION ? 2 : Long.MAX_VALUE)
        .anyMatch(Site::inLoop);
  }
}
