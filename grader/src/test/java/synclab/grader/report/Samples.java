package synclab.grader.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import synclab.harness.problem.Rule;
import synclab.harness.result.Coverage;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.Step.Kind;
import synclab.harness.result.ThreadState;
import synclab.harness.result.ThreadState.Status;
import synclab.harness.result.Trace;

/** Reports that are made up, so that the renderers' tests do not change with the engines. */
public final class Samples {
  /** Text that a page, a terminal, XML, Markdown or a CI log would obey if it were let. */
  public static final String AWKWARD =
      "</pre><img src=x onerror=\"document.title='x'\"><b id=bold>&amp; ]]> ``` \u001b[31m\u202e\u0000\n::error::forged\n##[error]forged 100%0A";

  public static final Invocation HERE = Invocation.of("lab");
  public static final Rule FORKS =
      Rule.required("forks", "A fork is in one hand at a time.", "who may touch a fork?");

  public static final SourceText TABLE =
      new SourceText(
          "Table.java",
          "src/Table.java",
          """
      class Table {
        final Lock[] forks = newForks();

        void wantsToEat(int p, Runnable eat) {
          forks[left].lock(); // the left one first
          forks[right].lock();
          while (!ready && attempts.incrementAndGet() < LIMIT_ON_THE_NUMBER_OF_ATTEMPTS) { check(); }
          hungry.await();
          hungry.signal();
          食事の回数 += "箸と茶碗と湯呑みを両手に持って食べる哲学者たち".length();
        }
      }
      """);

  private Samples() {}

  public static Place at(int line) {
    return new Place(TABLE.name(), line);
  }

  public static Step step(String thread, Kind kind, int line, String text) {
    return new Step(thread, kind, line == 0 ? null : at(line), text, List.of(), null);
  }

  public static Finding finding(Rule rule, String message, List<Step> steps) {
    List<String> threads = steps.stream().map(Step::thread).distinct().toList();
    return new Finding(
        rule.id(),
        "explorer",
        message,
        "5 philosophers",
        at(6),
        null,
        new Trace(threads, steps, List.of()),
        "3Fq9xT");
  }

  /** Each of five philosophers takes the left fork, and then waits for the right one. */
  public static Finding deadlock() {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      int p = i % 5;
      steps.add(
          new Step(
              "philosopher " + p,
              i < 5 ? Kind.SYNC : Kind.WAIT,
              at(i < 5 ? 5 : 6),
              i < 5 ? "takes forks[" + p + "]" : "waits for forks[" + (p + 1) % 5 + "]",
              states(i),
              table(i)));
    }
    return new Finding(
        "progress",
        "explorer",
        "Deadlock: five philosophers each hold one fork and wait for the next.",
        "5 philosophers",
        at(6),
        new Diagnosis(
            Diagnosis.Pattern.LOCK_ORDER_CYCLE,
            "Each thread waits for a lock that the next one holds"),
        new Trace(steps.stream().map(Step::thread).distinct().toList(), steps, states(9)),
        "3Fq9xT");
  }

  private static List<ThreadState> states(int step) {
    return IntStream.range(0, 5)
        .mapToObj(
            p -> {
              List<String> holds = step >= p ? List.of("forks[" + p + "]") : List.of();
              int next = (p + 1) % 5;
              return step >= 5 + p
                  ? new ThreadState(
                      "philosopher " + p,
                      Status.BLOCKED,
                      at(6),
                      "forks[" + next + "]",
                      "philosopher " + next,
                      holds)
                  : new ThreadState("philosopher " + p, Status.RUNNING, null, null, null, holds);
            })
        .toList();
  }

  private static Picture table(int step) {
    List<Item> ring = new ArrayList<>();
    for (int p = 0; p < 5; p++) {
      ring.add(new Item(Figure.CIRCLE, "P" + p, "hungry", Tone.WAITING));
      ring.add(
          new Item(
              Figure.BAR,
              "",
              step >= p ? "held by " + p : "",
              step >= p ? Tone.ACTIVE : Tone.IDLE));
    }
    return Picture.of(new Picture.Group("table", Picture.Layout.RING, ring));
  }

  public static RuleResult broken(Rule rule, Finding finding) {
    return new RuleResult(
        rule,
        rule.required(),
        RuleResult.Status.FAIL,
        false,
        0,
        rule.required() ? 25 : 0,
        finding,
        null);
  }

  public static RuleResult held(Rule rule, boolean exhaustive) {
    int points = rule.required() ? 25 : 0;
    return new RuleResult(
        rule, rule.required(), RuleResult.Status.PASS, exhaustive, points, points, null, null);
  }

  /** A problem that was judged, with the verdict and the points that follow from its rules. */
  public static ProblemReport judged(String id, RuleResult... rules) {
    List<String> ids = Stream.of(rules).map(rule -> rule.rule().id()).toList();
    List<Coverage> coverage =
        List.of(
            new Coverage("3 philosophers", ids, true, true, 310, 1, null),
            new Coverage("5 philosophers", ids, true, true, 15_220, 1, null),
            new Coverage("5 philosophers, 4 meals each", ids, false, false, 40_000, 1, null));
    List<EngineResult> engines =
        List.of(
            new EngineResult(
                "explorer", null, 55_530, 640, ids, List.of(), coverage, null, true, List.of()),
            EngineResult.skipped("lincheck", "--quick"),
            EngineResult.skipped("stress", "--quick"));
    boolean fails = Stream.of(rules).anyMatch(rule -> rule.required() && rule.finding() != null);
    return new ProblemReport(
        id,
        "The problem " + id,
        fails ? Verdict.FAIL : Verdict.PASS,
        Stream.of(rules).mapToInt(RuleResult::score).sum(),
        Stream.of(rules).mapToInt(RuleResult::maxScore).sum(),
        null,
        null,
        "Table",
        List.of(rules),
        engines,
        List.of(),
        null);
  }

  /** A problem whose rules were not judged. */
  public static ProblemReport stopped(
      Verdict verdict, String message, Place place, List<CompileError> errors, NearestMiss miss) {
    return new ProblemReport(
        "barrier",
        "The barrier",
        verdict,
        0,
        100,
        message,
        place,
        null,
        List.of(),
        List.of(),
        errors,
        miss);
  }

  public static ProblemReport failing() {
    Finding race =
        finding(
            Rule.RACE_FREE,
            "Two threads write meals, and nothing orders them.",
            List.of(step("philosopher 0", Kind.FAULT, 10, "writes meals")));
    Finding spin =
        finding(
            Rule.NO_BUSY_WAIT,
            "A waiting philosopher spins.",
            List.of(step("philosopher 1", Kind.WAIT, 7, "spins")));
    return judged(
        "philosophers",
        held(FORKS, true),
        broken(Rule.PROGRESS, deadlock()),
        held(Rule.NO_CRASH, false),
        broken(Rule.RACE_FREE, race),
        broken(Rule.NO_BUSY_WAIT, spin));
  }

  public static ProblemReport passing() {
    RuleResult skipped =
        new RuleResult(
            Rule.NO_LEAK, false, RuleResult.Status.SKIPPED, false, 0, 0, null, "turned off");
    return judged(
        "smokers",
        held(FORKS, true),
        held(Rule.PROGRESS, true),
        held(Rule.NO_CRASH, true),
        held(Rule.RACE_FREE, false),
        skipped);
  }

  public static ProblemReport skeleton() {
    Finding thrown =
        new Finding(
            "no-crash",
            "explorer",
            "hydrogen 1 threw.",
            "1 molecule",
            at(4),
            new Diagnosis(Diagnosis.Pattern.NOT_STARTED, "It throws."),
            new Trace(List.of(), List.of(), List.of()),
            "t");
    return judged("h2o", broken(Rule.NO_CRASH, thrown));
  }

  public static Report report(ProblemReport... problems) {
    Verdict verdict =
        Stream.of(problems)
            .map(ProblemReport::verdict)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return new Report(verdict, null, 0, List.of(problems), List.of(), List.of(TABLE), List.of());
  }

  /** A report with {@code text} wherever a student can put words of their own. */
  public static Report quoting(String text) {
    Place place = new Place(text + ".java", 1);
    List<ThreadState> states =
        List.of(new ThreadState(text, Status.BLOCKED, place, text, text, List.of(text)));
    Picture picture =
        Picture.of(
            new Picture.Group(
                "row",
                Picture.Layout.CHAIN,
                List.of(new Item(Figure.BOX, text, text, Tone.WRONG))));
    Trace trace =
        new Trace(
            List.of(text),
            List.of(new Step(text, Kind.FAULT, place, text, states, picture)),
            states);
    Finding finding =
        new Finding(
            "progress",
            "explorer",
            text,
            "a scenario",
            place,
            new Diagnosis(Diagnosis.Pattern.BARGING, text),
            trace,
            "t");
    ProblemReport stopped =
        stopped(
            Verdict.COMPILE_ERROR,
            text,
            place,
            List.of(new CompileError(place.file(), 1, text.length() / 2, text)),
            new NearestMiss(List.of("void await()"), text, List.of(text), List.of(text)));
    SourceText source = new SourceText(place.file(), place.file(), text.replace('\n', ' '));
    return new Report(
        Verdict.COMPILE_ERROR,
        null,
        0,
        List.of(judged("philosophers", broken(Rule.PROGRESS, finding)), stopped),
        List.of(),
        List.of(source),
        List.of(text));
  }
}
