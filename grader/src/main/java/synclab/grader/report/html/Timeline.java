package synclab.grader.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.text.Sources;
import synclab.grader.report.text.Words;
import synclab.harness.result.Finding;
import synclab.harness.result.Picture;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;
import synclab.harness.result.ThreadState.Status;
import synclab.harness.result.Trace;

/**
 * A trace, made ready for the stepper. Each distinct picture and thread state is in the page once,
 * and a step refers to its own by number.
 */
final class Timeline {
  /** The scenario's own thread only sets the scene, and so gets no lane. */
  private static final String DIRECTOR = "the grader";

  private static final int FIRST_STEPS = 100;
  private static final int LAST_STEPS = 300;
  private static final int CONTEXT_LINES = 25;

  /**
   * One row of the lanes.
   *
   * @param skipped how many steps before this one are left out
   * @param step null in the last row, which shows where the threads ended up
   */
  record Moment(
      int number,
      int skipped,
      @Nullable Step step,
      List<ThreadState> states,
      @Nullable Picture picture,
      @Nullable Place place) {}

  private final Trace trace;
  private final Sources sources;
  private final List<String> lanes;
  private final List<Moment> moments = new ArrayList<>();
  private final Map<Picture, Integer> pictures = new LinkedHashMap<>();
  private final Map<ThreadState, Integer> states = new LinkedHashMap<>();

  Timeline(Finding finding, Sources sources) {
    this.trace = finding.trace();
    this.sources = sources;
    List<Step> steps = trace.steps();
    int skipped = Math.max(0, steps.size() - FIRST_STEPS - LAST_STEPS);
    Picture picture = null;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      picture = step.picture() == null ? picture : step.picture();
      if (i < FIRST_STEPS || i >= FIRST_STEPS + skipped) {
        moments.add(
            new Moment(
                i + 1,
                i == FIRST_STEPS + skipped ? skipped : 0,
                step,
                step.threads(),
                picture,
                step.place()));
      }
    }
    moments.add(new Moment(steps.size() + 1, 0, null, trace.end(), picture, finding.place()));
    for (Moment moment : moments) {
      moment.states().forEach(state -> states.putIfAbsent(state, states.size()));
      if (moment.picture() != null) {
        pictures.putIfAbsent(moment.picture(), pictures.size());
      }
    }
    Set<String> active =
        moments.stream()
            .map(Moment::step)
            .filter(Objects::nonNull)
            .map(Step::thread)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    lanes =
        Stream.concat(trace.threads().stream(), active.stream())
            .filter(thread -> active.contains(thread) && !thread.equals(DIRECTOR))
            .distinct()
            .toList();
  }

  /** The threads that take a step. */
  List<String> lanes() {
    return lanes;
  }

  List<Moment> moments() {
    return moments;
  }

  Moment end() {
    return moments.get(moments.size() - 1);
  }

  Set<Picture> pictures() {
    return pictures.keySet();
  }

  /** In the order of the lanes, so that a thread keeps its row from step to step. */
  List<ThreadState> states() {
    return states.keySet().stream()
        .filter(
            state ->
                !state.thread().equals(DIRECTOR)
                    || state.waitsFor() != null
                    || !state.holds().isEmpty())
        .sorted(Comparator.comparingInt(state -> trace.threads().indexOf(state.thread())))
        .toList();
  }

  int id(@Nullable Picture picture) {
    return pictures.getOrDefault(picture, -1);
  }

  int id(ThreadState state) {
    return states.getOrDefault(state, -1);
  }

  String stateIds(Moment moment) {
    return moment.states().stream()
        .map(state -> String.valueOf(id(state)))
        .collect(Collectors.joining(" "));
  }

  /** What is announced when the reader comes to a moment. */
  String caption(Moment moment) {
    Step step = moment.step();
    int total = trace.steps().size();
    return step == null
        ? "After all " + Words.count(total, "step") + ": the rule is broken"
        : ReportPage.text(
            "Step " + moment.number() + " of " + total + ": " + step.thread() + " " + step.text());
  }

  /** How a lane's line is drawn where its thread takes no step. */
  static String lineStyle(Moment moment, String lane) {
    Status status =
        moment.states().stream()
            .filter(state -> state.thread().equals(lane))
            .map(ThreadState::status)
            .findFirst()
            .orElse(Status.RUNNING);
    return switch (status) {
      case NOT_STARTED, FINISHED -> "absent";
      case BLOCKED, SPINNING, PAUSED -> "waits";
      case RUNNING -> "";
    };
  }

  static String styleOf(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** By file and number, the student's lines round those that the trace visits. */
  Map<String, Map<Integer, String>> listings() {
    Map<String, Map<Integer, String>> listings = new LinkedHashMap<>();
    for (Place place :
        moments.stream().map(Moment::place).filter(Objects::nonNull).distinct().toList()) {
      List<String> lines = sources.lines(place.file());
      for (int n = Math.max(1, place.line() - CONTEXT_LINES);
          n <= Math.min(lines.size(), place.line() + CONTEXT_LINES);
          n++) {
        listings
            .computeIfAbsent(place.file(), file -> new TreeMap<>())
            .put(n, ReportPage.text(lines.get(n - 1).replace("\t", "    ")));
      }
    }
    return listings;
  }
}
