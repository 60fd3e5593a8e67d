package synclab.harness.story;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Cell;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Fault;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Strand;
import synclab.harness.problem.Use;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Diagnosis.Pattern;
import synclab.harness.result.Place;

/** Puts each kind of {@link Fault} into words, at the moment when it happens. */
final class Blames {
  private static final int MAX_MESSAGE = 200;

  private final Scene scene;
  private final ObjectNames names;
  private final List<Line> lines;

  Blames(Scene scene, List<Line> lines) {
    this.scene = scene;
    this.names = scene.names;
    this.lines = lines;
  }

  Blame of(Fault fault, Line last) {
    if (fault instanceof Fault.Stated stated) {
      return stated(stated.message(), last);
    }
    if (fault instanceof Fault.Hang hang) {
      return new Hangs(scene, lines).blame(hang.stuck());
    }
    if (fault instanceof Fault.Crash crash) {
      return crash(crash.thrown(), last);
    }
    if (fault instanceof Fault.Race race) {
      return race(race, last);
    }
    if (fault instanceof Fault.BusyWait busy) {
      Strand spinner = busy.spinner();
      return new Blame(
          Words.sentence(names.thread(spinner))
              + " waits by going round a loop, and so keeps a processor busy or wakes for nothing.",
          Hangs.loopOf(spinner),
          null);
    }
    if (fault instanceof Fault.Leak leak) {
      Place started =
          lines.stream()
              .filter(line -> line.event == Event.SPAWN && line.subject == leak.thread())
              .findFirst()
              .map(Line::place)
              .orElse(null);
      return new Blame(
          "Every call has returned, but "
              + names.thread(leak.thread())
              + ", started"
              + Words.at(started)
              + ", is still alive and is no daemon. It would keep the program from ending.",
          started,
          null);
    }
    Use use = ((Fault.Banned) fault).use();
    String api = use.api();
    String simple = api.substring(api.lastIndexOf('.') + 1);
    String used =
        use.arguments().isEmpty()
            ? simple
            : "new "
                + simple
                + use.arguments().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ", "(", ")"));
    return new Blame(
        "The solution leaves the work to " + used + ", which this rule does not allow.",
        last.place(),
        null,
        "uses " + simple,
        List.of());
  }

  private Blame stated(String message, Line last) {
    WakeUps.Suspicion suspicion = new WakeUps(scene, lines).suspicion(last.strand);
    if (suspicion != null) {
      return new Blame(message, suspicion.place(), suspicion.diagnosis());
    }
    return new Blame(message, last.place() != null ? last.place() : lastPlace(last.strand), null);
  }

  /** The last line that the strand ran; for the director, where the latest waiting call stands. */
  private @Nullable Place lastPlace(Strand strand) {
    boolean director = strand.origin() == Strand.Origin.DIRECTOR;
    Place any = null;
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if (line.place() != null
          && (director
              ? line.event == Event.BLOCK && line.strand.inCall() && !line.strand.paused()
              : line.strand == strand)) {
        return line.place();
      }
      any = any != null ? any : line.place();
    }
    return any;
  }

  private Blame crash(Throwable thrown, Line last) {
    String type = Anatomy.typeName(thrown.getClass());
    Place place = thrownAt(thrown);
    hideUnwinding(last.strand, place);
    Diagnosis diagnosis;
    if (thrown instanceof UnsupportedOperationException
        && lines.stream()
            .noneMatch(
                line ->
                    line.shown
                        && line.event != Event.CALL
                        && line.event != Event.PRINT
                        && line.event != Event.NOTE)
        && isStudents(thrown, 0)) {
      diagnosis =
          new Diagnosis(
              Pattern.NOT_STARTED,
              "The method throws before it does anything, as the skeleton does.");
    } else if (thrown instanceof StackOverflowError) {
      diagnosis = new Diagnosis(Pattern.ENDLESS_LOOP, "The recursion does not end.");
    } else {
      WakeUps.Suspicion suspicion = new WakeUps(scene, lines).suspicion(last.strand);
      diagnosis = suspicion == null ? null : suspicion.diagnosis();
    }
    String who =
        last.strand.origin() == Strand.Origin.DIRECTOR
            ? "the constructor"
            : names.thread(last.strand);
    return new Blame(
        Words.sentence(who) + " throws " + type + explanation(thrown) + ".",
        place != null ? place : last.place(),
        diagnosis,
        "throws " + type,
        List.of());
  }

  /** The locks that the exception let go on its way out would seem to be released before it. */
  private void hideUnwinding(Strand strand, @Nullable Place thrownAt) {
    for (int i = lines.size() - 2; i >= 0 && thrownAt != null; i--) {
      Line line = lines.get(i);
      Place place = line.place();
      if (line.strand != strand
          || place == null
          || (line.shown && (line.event != Event.GAVE || place.line() < thrownAt.line()))) {
        return;
      }
      line.shown = false;
    }
  }

  /** The JVM's own messages differ from version to version, and name the models. */
  private static String explanation(Throwable thrown) {
    if (thrown instanceof IllegalMonitorStateException) {
      return ": it does not hold the lock that this call needs";
    }
    boolean ofJvm =
        thrown instanceof NullPointerException
            || thrown instanceof ClassCastException
            || thrown instanceof ArrayStoreException;
    Throwable cause = thrown.getClass().getClassLoader() == null ? thrown.getCause() : null;
    String message =
        ofJvm || thrown.getClass().getClassLoader() != null
            ? null
            : cause != null ? Anatomy.typeName(cause.getClass()) : thrown.getMessage();
    return message == null || message.isBlank()
        ? ""
        : ": "
            + message
                .substring(0, Math.min(message.length(), MAX_MESSAGE))
                .replaceFirst("\\.$", "");
  }

  private static @Nullable Place thrownAt(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    for (int i = 0; i < trace.length; i++) {
      if (isStudents(thrown, i)) {
        return new Place(trace[i].getFileName(), trace[i].getLineNumber());
      }
    }
    return null;
  }

  private static boolean isStudents(Throwable thrown, int frame) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return frame < trace.length
        && Program.LOADER_NAME.equals(trace[frame].getClassLoaderName())
        && trace[frame].getFileName() != null
        && trace[frame].getLineNumber() > 0;
  }

  private Blame race(Fault.Race race, Line last) {
    Line second = access(last.strand, race.cell(), false);
    Line first = access(race.other(), race.cell(), second == null || second.event == Event.READ);
    String location = names.location(race.cell());
    String message =
        "Data race on "
            + location
            + ": "
            + tell(race.other(), first)
            + ", and "
            + tell(last.strand, second)
            + ", with nothing that orders the two.";
    String detail =
        "No lock is held at both accesses to "
            + location
            + ", and no signal or volatile write leads from one to the other. They can overlap, and one thread may never see what the other wrote.";
    List<Line> evidence = Stream.of(first, second).filter(Objects::nonNull).toList();
    evidence.forEach(line -> line.races = true);
    if (second != null && second.text.equals("sets " + location)) {
      second.text = "writes " + location;
    }
    return new Blame(message, last.place(), new Diagnosis(Pattern.DATA_RACE, detail), "", evidence);
  }

  /** The strand's latest access to the cell, or else to another part of the same object. */
  private @Nullable Line access(Strand strand, Cell cell, boolean mustWrite) {
    Line near = null;
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if (line.strand == strand
          && (line.event == Event.WRITE || (line.event == Event.READ && !mustWrite))
          && line.subject instanceof Cell accessed) {
        if (accessed == cell) {
          return line;
        }
        near = near == null && accessed.object() == cell.object() ? line : near;
      }
    }
    return near;
  }

  private String tell(Strand strand, @Nullable Line access) {
    return names.thread(strand)
        + (access == null
            ? " uses it"
            : (access.event == Event.WRITE ? " writes it" : " reads it")
                + Words.at(access.place()));
  }
}
