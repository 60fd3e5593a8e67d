package synclab.harness.story;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.result.Picture;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;

/** One event of a run, and the step that tells it. Later events may reword, hide or show it. */
final class Line {
  final Event event;
  final Strand strand;
  final Object subject;
  final @Nullable Object detail;

  /** The student's frames at the time, innermost first. */
  final List<Site> sites;

  Step.Kind kind = Step.Kind.SYNC;
  String text = "";
  boolean shown;

  /** Whether it is one of the two accesses of a race. */
  boolean races;

  Map<Strand, ThreadState> states = Map.of();
  @Nullable Picture picture;

  Line(Event event, Strand strand, Object subject, @Nullable Object detail) {
    this.event = event;
    this.strand = strand;
    this.subject = subject;
    this.detail = detail;
    sites = strand.studentSites();
  }

  void show(Step.Kind stepKind, String words) {
    kind = stepKind;
    text = words;
    shown = !words.isEmpty();
  }

  @Nullable Place place() {
    return sites.isEmpty() ? null : sites.get(0).place();
  }

  /** The method that the student's code called, or the field that it accessed. */
  String target() {
    return sites.isEmpty() ? "" : sites.get(0).target().replace("$", "");
  }

  /** The strands that a notify woke. */
  List<Strand> woken() {
    return detail instanceof List<?> list && (event == Event.NOTIFY || event == Event.NOTIFY_ALL)
        ? list.stream().map(Strand.class::cast).toList()
        : List.of();
  }
}
