package synclab.grader.batch;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import synclab.grader.batch.Standing.Row;
import synclab.grader.gradebook.Total;
import synclab.grader.report.Verdict;
import synclab.grader.report.html.Assets;
import synclab.grader.report.html.Templates;
import synclab.grader.roster.Layout;
import synclab.grader.roster.Note.Kind;

/** What {@code index.html} shows. Scores that could not be judged are in none of its figures. */
record ClassPage(
    Layout layout, List<String> facts, List<Standing> standings, List<Remark> remarks) {
  private static final int BANDS = 10;
  private static final int RULES_SHOWN = 10;

  /** A bar of the chart; {@code height} is in percent of the tallest. */
  record Band(String label, long students, long height) {}

  /** How the class did on one problem. */
  record Tally(String problem, long passed, long failed, long other, String mean) {}

  /** How many students broke one rule of one problem. */
  record Breach(String problem, String rule, long students) {}

  String render() {
    Assets assets = Assets.base().withStyle(ClassPage.class, "class.css");
    return Templates.render("batch/class.jte", Map.of("page", this, "assets", assets));
  }

  private int[] percentages() {
    return standings.stream()
        .map(Standing::total)
        .filter(Total::judged)
        .mapToInt(total -> (int) (100L * total.score() / Math.max(1, total.maxScore())))
        .sorted()
        .toArray();
  }

  /** Ten bands of ten percent, and one for full marks. */
  List<Band> bands() {
    long[] counts = new long[BANDS + 1];
    IntStream.of(percentages()).forEach(percent -> counts[percent / BANDS]++);
    long tallest = Math.max(1, Arrays.stream(counts).max().orElse(1));
    return IntStream.rangeClosed(0, BANDS)
        .mapToObj(
            i ->
                new Band(
                    i == BANDS ? "100" : i * BANDS + "+",
                    counts[i],
                    Math.max(Long.signum(counts[i]), 100 * counts[i] / tallest)))
        .toList();
  }

  String averages() {
    int[] sorted = percentages();
    if (sorted.length == 0) {
      return "No submission has a score.";
    }
    int left = standings.size() - sorted.length;
    return "Percent of the points. Mean %s%%, median %s%%.%s"
        .formatted(
            Math.round(IntStream.of(sorted).average().orElseThrow()),
            (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2,
            left == 0 ? "" : " Without the " + left + " that could not be judged.");
  }

  private Stream<Row> rows() {
    return standings.stream().flatMap(standing -> standing.rows().stream());
  }

  List<String> problems() {
    return rows().map(Row::problem).filter(id -> !id.isEmpty()).distinct().sorted().toList();
  }

  List<Tally> tallies() {
    return problems().stream().map(this::tally).toList();
  }

  private Tally tally(String problem) {
    List<Row> rows = rows().filter(row -> row.problem().equals(problem)).toList();
    long passed = rows.stream().filter(row -> row.verdict() == Verdict.PASS).count();
    long failed = rows.stream().filter(row -> row.verdict() == Verdict.FAIL).count();
    String mean =
        rows.stream().filter(Row::judged).mapToInt(Row::score).average().stream()
            .mapToObj(points -> Math.round(points) + " / " + rows.get(0).maxScore())
            .findFirst()
            .orElse("");
    return new Tally(problem, passed, failed, rows.size() - passed - failed, mean);
  }

  List<Breach> breaches() {
    return rows()
        .flatMap(row -> row.broken().stream().map(rule -> List.of(row.problem(), rule)))
        .collect(groupingBy(pair -> pair, counting()))
        .entrySet()
        .stream()
        .map(count -> new Breach(count.getKey().get(0), count.getKey().get(1), count.getValue()))
        .sorted(
            Comparator.comparingLong((Breach breach) -> -breach.students())
                .thenComparing(Breach::problem)
                .thenComparing(Breach::rule))
        .limit(RULES_SHOWN)
        .toList();
  }

  /** The remarks that may call for a decision, or else the others. */
  List<Remark> remarks(boolean urgent) {
    return remarks.stream()
        .filter(remark -> urgent == (remark.note().kind().compareTo(Kind.LATE) <= 0))
        .toList();
  }

  Map<String, String> pages() {
    return standings.stream().collect(toMap(one -> one.total().student(), Standing::page));
  }
}
