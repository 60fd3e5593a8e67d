package synclab.harness.story;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Diagnosis.Pattern;
import synclab.harness.result.Place;

/** Works out why calls never return. */
final class Hangs {
  private final Scene scene;
  private final ObjectNames names;
  private final List<Line> lines;

  Hangs(Scene scene, List<Line> lines) {
    this.scene = scene;
    this.names = scene.names;
    this.lines = lines;
  }

  /** The line of the innermost loop that a spinning strand is in. */
  static @Nullable Place loopOf(Strand strand) {
    return strand.studentSites().stream()
        .filter(Site::inLoop)
        .findFirst()
        .map(Site::place)
        .orElse(strand.place());
  }

  Blame blame(List<Strand> unfinished) {
    List<Strand> inCalls =
        unfinished.stream().filter(strand -> strand.inCall() && !strand.paused()).toList();
    List<Strand> stuck = inCalls.isEmpty() ? unfinished : inCalls;
    if (stuck.isEmpty()) {
      return new Blame("The scenario cannot go on: what it waits for never happens.", null, null);
    }
    String who = Words.sentence(Words.list(stuck.stream().map(this::name).toList()));
    String message =
        who
            + (stuck.size() == 1 ? " waits" : " wait")
            + " for ever, although "
            + (stuck.size() == 1 ? "its call" : "their calls")
            + " should return.";
    List<Function<Strand, @Nullable Blame>> explanations =
        List.of(
            this::cycle,
            strand -> heldUp(strand, message),
            strand -> wrongWaiter(strand, message),
            strand -> missedSignal(strand, message),
            this::spinning);
    for (Function<Strand, @Nullable Blame> explanation : explanations) {
      for (Strand strand : stuck) {
        Blame blame = explanation.apply(strand);
        if (blame != null) {
          return blame;
        }
      }
    }
    WakeUps.Suspicion suspicion = new WakeUps(scene, lines).platform();
    return suspicion != null
        ? new Blame(message, suspicion.place(), suspicion.diagnosis())
        : new Blame(message, stuck.get(0).place(), null);
  }

  private String name(Strand strand) {
    return strand.origin() == Strand.Origin.DIRECTOR ? "the constructor" : names.thread(strand);
  }

  private @Nullable Blame cycle(Strand start) {
    List<Strand> cycle = new ArrayList<>();
    Strand next = start;
    while (next != null && !cycle.contains(next)) {
      cycle.add(next);
      next = scene.blocker(next);
    }
    if (next != start || cycle.size() < 2) {
      return null;
    }
    List<String> locks = cycle.stream().map(strand -> names.lock(scene.wanted(strand))).toList();
    String detail =
        "They take "
            + Words.list(locks)
            + " in orders that form a circle, and none gives up what it holds.";
    return new Blame(
        "Deadlock: " + cycle.size() + " threads each hold what the next one waits for.",
        start.place(),
        new Diagnosis(Pattern.LOCK_ORDER_CYCLE, detail));
  }

  private @Nullable Blame heldUp(Strand strand, String message) {
    Strand holder = scene.blocker(strand);
    Object wanted = scene.wanted(strand);
    if (holder == null || holder == strand || holder.paused()) {
      return null;
    }
    String lock = names.lock(wanted);
    if (holder.done() || (!holder.inCall() && holder.origin() == Strand.Origin.ACTOR)) {
      Line took =
          last(line -> line.strand == holder && line.event == Event.TOOK && line.subject == wanted);
      Place place = took == null ? strand.place() : took.place();
      String detail =
          Words.sentence(name(holder))
              + " took "
              + lock
              + Words.at(place)
              + " and returned, and nobody gave it back.";
      return new Blame(message, place, new Diagnosis(Pattern.LOCK_NEVER_RELEASED, detail));
    }
    if (holder.blocked() && scene.blocker(holder) == null) {
      String detail =
          Words.sentence(name(holder))
              + " waits for "
              + scene.waitsFor(holder)
              + " while it holds "
              + lock
              + ", which "
              + name(strand)
              + " needs to go on.";
      return new Blame(message, holder.place(), new Diagnosis(Pattern.WAITS_HOLDING_LOCK, detail));
    }
    return null;
  }

  /** A single notify, while the strand waited, went to a thread that only waited again. */
  private @Nullable Blame wrongWaiter(Strand strand, String message) {
    if (!scene.awaitsSignal(strand)) {
      return null;
    }
    for (int i = lines.size() - 1;
        i >= 0 && !(lines.get(i).strand == strand && lines.get(i).event == Event.AWAIT);
        i--) {
      Line line = lines.get(i);
      if (line.event == Event.NOTIFY
          && line.subject == strand.subject()
          && !line.woken().isEmpty()
          && waitsAgain(line.woken().get(0), i)) {
        String detail =
            "The "
                + line.target()
                + Words.at(line.place())
                + " woke "
                + name(line.woken().get(0))
                + ", who could not go on and waited again, and not "
                + name(strand)
                + ". It wakes one thread, whatever that one waits for.";
        return new Blame(message, line.place(), new Diagnosis(Pattern.WRONG_WAITER, detail));
      }
    }
    return null;
  }

  private boolean waitsAgain(Strand strand, int after) {
    for (Line line : lines.subList(after, lines.size())) {
      if (line.strand == strand
          && (line.event == Event.AWAIT
              || line.event == Event.RETURN
              || line.event == Event.NOTE)) {
        return line.event == Event.AWAIT;
      }
    }
    return false;
  }

  private @Nullable Blame missedSignal(Strand strand, String message) {
    Line began = last(line -> line.strand == strand && line.event == Event.AWAIT);
    if (began == null || !scene.awaitsSignal(strand)) {
      return null;
    }
    int waited = lines.lastIndexOf(began);
    Line signal =
        last(
            line ->
                (line.event == Event.NOTIFY || line.event == Event.NOTIFY_ALL)
                    && line.subject == began.subject
                    && line.strand != strand);
    Line woke =
        last(
            line ->
                line.strand == strand && (line.event == Event.RESUME || line.event == Event.CALL));
    String who = name(strand);
    String detail;
    Place place = began.place();
    if (signal != null && lines.lastIndexOf(signal) > waited) {
      detail =
          "The last "
              + signal.target()
              + Words.at(signal.place())
              + " woke another thread, and none follows for "
              + who
              + ".";
      place = signal.place();
    } else if (woke != null && woke.event == Event.RESUME) {
      detail =
          Words.sentence(who)
              + " was woken, found that it could not go on, and waited again. Nothing wakes it after that.";
    } else if (signal != null && signal.woken().isEmpty()) {
      detail =
          "The "
              + signal.target()
              + Words.at(signal.place())
              + " came before "
              + who
              + " began to wait. A wake-up is not remembered, and no other follows.";
    } else {
      detail =
          "Once "
              + who
              + " has begun to wait for "
              + scene.waitsFor(strand)
              + ", no thread sends one.";
    }
    return new Blame(message, place, new Diagnosis(Pattern.LOST_WAKE_UP, detail));
  }

  private @Nullable Blame spinning(Strand strand) {
    if (!strand.canMove()) {
      return null;
    }
    Place loop = loopOf(strand);
    String detail = "Nothing that the loop" + Words.at(loop) + " looks at will change any more.";
    return new Blame(
        Words.sentence(name(strand)) + " loops for ever, although its call should return.",
        loop,
        new Diagnosis(Pattern.ENDLESS_LOOP, detail));
  }

  private @Nullable Line last(Predicate<Line> wanted) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (wanted.test(lines.get(i))) {
        return lines.get(i);
      }
    }
    return null;
  }
}
