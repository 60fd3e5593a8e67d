package synclab.harness.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Cell;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.Fault;
import synclab.harness.kernel.Observer;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.result.Step;

/**
 * Puts each event of one run into words as it happens. It stands between the run and its chooser.
 */
public final class Narrator implements Observer, Chooser {
  private static final int MAX_LINES = 20_000;
  private static final int REPEAT_WINDOW = 8;
  private static final int MAX_PRINTS = 100;

  private final Program program;
  private final Chooser chooser;
  private final List<String> arguments = new ArrayList<>();
  private @Nullable Story story;
  private boolean constructing = true;
  private int printsLeft;

  /** The last line, while it may still be reworded; and a write whose value is still to be read. */
  private @Nullable Line open;

  private @Nullable Line write;

  /** The last line shown in the current step. */
  private @Nullable Line latest;

  public Narrator(Program program, Chooser chooser) {
    this.program = program;
    this.chooser = chooser;
  }

  /** Makes the first lines that the solution prints part of the story. */
  public Narrator withOutput() {
    printsLeft = MAX_PRINTS;
    return this;
  }

  public Story story() {
    return Objects.requireNonNull(story, "the run has not begun");
  }

  @Override
  public void begins(Execution execution) {
    story = new Story(new Scene(program, execution));
  }

  @Override
  public int next(Execution execution) {
    finishWrite();
    if (latest != null) {
      story().photograph(latest);
    }
    latest = null;
    open = null;
    return chooser.next(execution);
  }

  @Override
  public int pick(int bound) {
    return chooser.pick(bound);
  }

  @Override
  public void saw(Event event, Strand strand, Object subject, @Nullable Object detail) {
    // A race is reported before the write is made, when the cell still has its old value.
    if (!(detail instanceof Fault.Race)) {
      finishWrite();
    }
    if (constructing && strand.origin() != Strand.Origin.DIRECTOR) {
      constructing = story().scene.execution.strands().get(0).inCall();
      story().scene.names.constructed();
    }
    if (event == Event.PRINT && printsLeft-- <= 0) {
      printsLeft = 0;
      return;
    }
    if (event == Event.NAMED) {
      story().scene.names.madeFor(subject, String.valueOf(detail), strand);
      return;
    }
    if (event == Event.ARGUMENT) {
      if (detail == null || detail.getClass().getClassLoader() == null) {
        arguments.add(story().scene.names.value(detail));
      }
      return;
    }
    if (event != Event.FAULT
        && (story().lines.size() >= MAX_LINES || repeatsAccess(event, strand, subject))) {
      return;
    }
    Line line =
        new Line(
            event,
            strand,
            subject,
            detail instanceof List<?> list ? new ArrayList<>(list) : detail);
    story().lines.add(line);
    if (event == Event.FAULT) {
      story().end(line);
      return;
    }
    Line before = open;
    open = null;
    word(line, before);
    if (strand.origin() == Strand.Origin.DIRECTOR && event != Event.NOTE && event != Event.BLOCK) {
      line.shown = false;
    }
    if (line.shown) {
      story().photograph(line);
      latest = line;
    }
  }

  private void word(Line line, @Nullable Line before) {
    Scene scene = story().scene;
    ObjectNames names = scene.names;
    switch (line.event) {
      case CALL -> {
        line.show(
            Step.Kind.CALL, "calls " + line.subject + "(" + String.join(", ", arguments) + ")");
        arguments.clear();
      }
      case RETURN ->
          line.show(
              Step.Kind.RETURN,
              "returns "
                  + (line.detail == void.class ? "" : names.value(line.detail) + " ")
                  + "from "
                  + line.subject);
      case PRINT -> line.show(Step.Kind.EVENT, Words.printed(String.valueOf(line.detail)));
      case NOTE -> line.show(Step.Kind.EVENT, line.subject.toString());
      case OPERATION -> {
        boolean inner =
            line.sites.isEmpty()
                || scene.awaitsSignal(line.strand)
                || (line.target().startsWith("await")
                    && line.subject instanceof java.util.concurrent.locks.Lock);
        line.show(
            Step.Kind.SYNC,
            inner ? "" : "calls " + names.of(line.subject) + "." + line.target() + "()");
        open = line;
      }
      case DESCRIPTION -> replace(before, line, Step.Kind.SYNC, describe(line));
      case BLOCK -> block(line, before);
      case TOOK, GAVE -> takeOrGive(line, before);
      case AWAIT, RESUME -> waitOrResume(line, before);
      case NOTIFY, NOTIFY_ALL -> notifies(line);
      case SPURIOUS -> platform(line, "wakes spuriously: nobody woke it");
      case TIMEOUT -> platform(line, "times out");
      case FREEZE -> line.show(Step.Kind.PLATFORM, "is frozen here by the grader");
      case SPAWN -> line.show(Step.Kind.SYNC, "starts " + names.of(line.subject));
      case PAUSE -> line.show(Step.Kind.WAIT, String.valueOf(line.detail));
      case LONG_LOOP -> line.show(Step.Kind.WAIT, "goes round this loop again and again");
      default -> access(line);
    }
  }

  private String describe(Line line) {
    ObjectNames names = story().scene.names;
    List<?> parts = line.detail instanceof List<?> list ? list : Arrays.asList(line.detail, null);
    String words = String.valueOf(parts.get(0));
    words = words.contains("{}") ? words.replace("{}", names.of(line.subject)) : words;
    return words.contains("{v}") ? words.replace("{v}", names.value(parts.get(1))) : words;
  }

  private void block(Line line, @Nullable Line before) {
    Scene scene = story().scene;
    if (before == null || before.event != Event.AWAIT) {
      Strand blocker = scene.blocker(line.strand);
      replace(
          before,
          line,
          Step.Kind.WAIT,
          "waits for "
              + scene.waitsFor(line.strand)
              + (blocker == null
                  ? ""
                  : (Scene.isSemaphore(line.subject) ? ", last taken by " : ", held by ")
                      + scene.names.thread(blocker)));
    }
  }

  private void takeOrGive(Line line, @Nullable Line before) {
    Scene scene = story().scene;
    String name = scene.names.lock(line.subject);
    if (line.target().equals(Site.SYNCHRONIZED_METHOD)) {
      name +=
          (line.event == Event.TOOK ? " to enter " : " on leaving ") + line.sites.get(0).method();
    }
    if (line.detail instanceof String) {
      if (line.event == Event.TOOK) {
        scene.holdings.take(line.strand, line.subject);
        if (line.detail instanceof Integer left && left > 0) {
          scene.holdings.isNoLock(line.subject);
        }
      } else {
        scene.holdings.give(line.strand, line.subject);
      }
      replace(before, line, Step.Kind.SYNC, describe(line));
    } else if (line.event == Event.TOOK) {
      scene.holdings.take(line.strand, line.subject);
      replace(
          before,
          line,
          Step.Kind.SYNC,
          line.detail == null
              ? "takes " + name
              : "acquires " + name + " (" + line.detail + " left)");
    } else {
      scene.holdings.give(line.strand, line.subject);
      replace(
          before,
          line,
          Step.Kind.SYNC,
          "releases " + name + (line.detail == null ? "" : " (now " + line.detail + ")"));
    }
  }

  private void waitOrResume(Line line, @Nullable Line before) {
    Scene scene = story().scene;
    Object lock = Objects.requireNonNull(line.detail);
    if (line.event == Event.AWAIT) {
      scene.awaits(line.strand, lock);
      line.show(
          Step.Kind.WAIT,
          "waits for "
              + (lock == line.subject ? "a notify on " : "a signal on ")
              + scene.names.of(line.subject));
      open = line;
    } else {
      scene.resumes(line.strand, lock);
      replace(
          before, line, Step.Kind.WAKE, "wakes, and takes " + scene.names.lock(lock) + " again");
    }
  }

  private void notifies(Line line) {
    Scene scene = story().scene;
    line.woken().forEach(scene::wakes);
    String verb = line.target().startsWith("signal") ? "signals " : "notifies ";
    String woken =
        line.woken().isEmpty()
            ? "nobody is waiting"
            : "wakes " + Words.list(line.woken().stream().map(scene.names::thread).toList());
    line.show(Step.Kind.WAKE, verb + scene.names.of(line.subject) + ": " + woken);
  }

  private void platform(Line line, String words) {
    if (story().scene.awaitsSignal(line.strand)) {
      story().scene.wakes(line.strand);
    }
    line.show(Step.Kind.PLATFORM, words);
  }

  /** Plain reads are hidden until the story's end shows which of them matter. */
  private void access(Line line) {
    ObjectNames names = story().scene.names;
    Cell cell = (Cell) line.subject;
    String location = names.location(cell);
    boolean isVolatile = line.event == Event.VOLATILE_READ || line.event == Event.VOLATILE_WRITE;
    boolean writes = line.event == Event.WRITE || line.event == Event.VOLATILE_WRITE;
    if (!names.isField(cell) && !cell.object().getClass().isArray()) {
      line.show(
          Step.Kind.ACCESS,
          line.target().startsWith("makeConcat")
              ? "reads " + location
              : "calls " + location + "." + line.target() + "()");
    } else if (writes) {
      line.show(Step.Kind.ACCESS, "sets " + location);
      write = line;
    } else {
      line.show(Step.Kind.ACCESS, "reads " + location + " as " + names.content(cell));
    }
    line.shown =
        (writes || isVolatile)
            && !line.sites.isEmpty()
            && !line.sites.get(0).method().equals("<init>");
    open = isVolatile ? line : null;
  }

  private void finishWrite() {
    Line line = write;
    write = null;
    if (line != null) {
      line.text =
          "sets "
              + story().scene.names.location((Cell) line.subject)
              + " to "
              + story().scene.names.content((Cell) line.subject);
    }
  }

  private boolean repeatsAccess(Event event, Strand strand, Object subject) {
    List<Line> lines = story().lines;
    for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - REPEAT_WINDOW); i--) {
      Line line = lines.get(i);
      if (line.strand != strand || (line.event != Event.READ && line.event != Event.WRITE)) {
        return false;
      }
      if (line.event == event
          && line.subject == subject
          && Objects.equals(line.place(), strand.place())) {
        write = event == Event.WRITE && line.text.startsWith("sets") ? line : null;
        return true;
      }
    }
    return false;
  }

  /** Shows {@code line} in place of the bare operation that it explains. */
  private static void replace(@Nullable Line before, Line line, Step.Kind kind, String words) {
    if (before != null && before.event != Event.AWAIT) {
      before.shown = false;
    }
    line.show(kind, words);
  }
}
