package synclab.harness.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Fault;
import synclab.harness.kernel.Strand;
import synclab.harness.problem.Rule;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;
import synclab.harness.result.Trace;

/** All that happened in one run, and how the run broke each rule that it did. */
public final class Story {
  /** A longer trace loses its middle. */
  private static final int MAX_STEPS = 600;

  final Scene scene;
  final List<Line> lines = new ArrayList<>();
  private final Map<String, Ending> endings = new HashMap<>();

  /** The story up to the point where one rule is broken. */
  public record Ending(
      String message, @Nullable Place place, @Nullable Diagnosis diagnosis, Trace trace) {}

  Story(Scene scene) {
    this.scene = scene;
  }

  /** How the run broke a rule; it must have. */
  public Ending ending(Rule rule) {
    return Objects.requireNonNull(endings.get(rule.id()), rule.id());
  }

  /** The whole run. */
  public Trace trace() {
    return trace(lines.stream().filter(line -> line.shown).toList(), scene.states(true));
  }

  void photograph(Line line) {
    line.states = scene.states(false);
    line.picture = scene.execution.picture();
  }

  /** Tells the story so far, while the threads still stand where the rule was broken. */
  void end(Line last) {
    Fault fault = (Fault) Objects.requireNonNull(last.detail);
    boolean settled = last.strand.origin() == Strand.Origin.DIRECTOR;
    Blame blame = new Blames(scene, lines).of(fault, last);
    Set<Object> raced = racedCells();
    List<Line> told = new ArrayList<>();
    for (Line line : lines) {
      if (line.shown
          || blame.evidence().contains(line)
          || (line.event == Event.READ && raced.contains(line.subject))) {
        told.add(line);
      }
    }
    if (!blame.step().isEmpty()) {
      last.show(Step.Kind.FAULT, blame.step());
      last.shown = false;
      told.add(last);
    }
    photograph(last);
    Trace trace = trace(told, scene.states(settled));
    List<Step> steps = new ArrayList<>(trace.steps());
    if (!steps.isEmpty() && !settled) {
      Step step = steps.remove(steps.size() - 1);
      Place place = told.contains(last) ? blame.place() : step.place();
      steps.add(
          new Step(step.thread(), Step.Kind.FAULT, place, step.text(), trace.end(), last.picture));
    }
    endings.put(
        ((Rule) last.subject).id(),
        new Ending(
            blame.message(),
            blame.place(),
            blame.diagnosis(),
            new Trace(trace.threads(), List.copyOf(steps), trace.end())));
  }

  private Set<Object> racedCells() {
    Set<Object> cells = new HashSet<>();
    for (Line line : lines) {
      if (line.detail instanceof Fault.Race race) {
        cells.add(race.cell());
      }
    }
    return cells;
  }

  private Trace trace(List<Line> told, Map<Strand, ThreadState> end) {
    Set<Strand> cast =
        new TreeSet<>(Comparator.comparing(Strand::origin).thenComparingInt(Strand::index));
    told.forEach(line -> cast.add(line.strand));
    List<Step> steps = new ArrayList<>();
    Line previous = null;
    Line photographed = null;
    for (Line line : told) {
      photographed = line.states.isEmpty() ? photographed : line;
      String text = line.text;
      Place place = line.place();
      if (previous != null
          && foldsInto(previous, line)
          && steps.get(steps.size() - 1).text().length() + text.length() < 52) {
        Step folded = steps.remove(steps.size() - 1);
        text = folded.text() + "," + text.substring("sets".length());
        place = folded.place();
      }
      steps.add(
          new Step(
              scene.names.thread(line.strand),
              line.kind,
              place,
              text,
              photographed == null ? List.of() : only(cast, photographed.states),
              photographed == null ? null : photographed.picture));
      previous = line;
    }
    if (steps.size() > MAX_STEPS) {
      List<Step> middle = steps.subList(MAX_STEPS / 2, steps.size() - MAX_STEPS / 2);
      Step first = middle.get(0);
      int count = middle.size();
      middle.clear();
      middle.add(
          new Step(
              first.thread(),
              Step.Kind.EVENT,
              null,
              "and the others make " + count + " more steps",
              first.threads(),
              first.picture()));
    }
    return new Trace(
        cast.stream().map(scene.names::thread).toList(), List.copyOf(steps), only(cast, end));
  }

  /** Plain writes in a row are one step, unless one of them races. */
  private boolean foldsInto(Line previous, Line line) {
    return previous.strand == line.strand && isQuietWrite(previous) && isQuietWrite(line);
  }

  private boolean isQuietWrite(Line line) {
    return line.event == Event.WRITE
        && line.text.startsWith("sets ")
        && line.text.contains(" to ")
        && !line.races;
  }

  private static List<ThreadState> only(Set<Strand> cast, Map<Strand, ThreadState> states) {
    return cast.stream().map(states::get).filter(Objects::nonNull).toList();
  }
}
