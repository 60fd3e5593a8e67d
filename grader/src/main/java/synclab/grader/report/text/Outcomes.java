package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Rule;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;

/** The words for a verdict, a rule and an engine, and the order in which findings are told. */
public final class Outcomes {
  private Outcomes() {}

  /** Whether the solution is still a skeleton. */
  public static boolean isNotStarted(ProblemReport problem) {
    return problem.verdict() == Verdict.FAIL
        && problem.score() == 0
        && skeletonFinding(problem).isPresent();
  }

  static Optional<Finding> skeletonFinding(ProblemReport problem) {
    return problem.rules().stream()
        .map(RuleResult::finding)
        .filter(Objects::nonNull)
        .filter(Advice::isNotStarted)
        .findFirst();
  }

  /** The verdict as a heading. */
  public static String heading(ProblemReport problem) {
    return isNotStarted(problem) ? "NOT STARTED" : heading(problem.verdict());
  }

  public static String heading(Verdict verdict) {
    return verdict.id().replace('-', ' ').toUpperCase(Locale.ROOT);
  }

  /** "60 of 100 points". */
  public static String points(int score, int maxScore) {
    return score + " of " + maxScore + (maxScore == 1 ? " point" : " points");
  }

  /** What the verdict means for the student, where the word alone does not say it. */
  public static Optional<String> meaning(Verdict verdict) {
    return Optional.ofNullable(
        switch (verdict) {
          case UNSUPPORTED ->
              "This is a limit of the grader, not a mistake of yours. Use another API here, or ask your teacher to grade it by hand.";
          case ERROR ->
              "The grader could not judge this code, which says nothing about whether it is correct. Try again, and tell your teacher if it recurs.";
          case FORBIDDEN ->
              "A solution may not exit, use files, sockets, processes or reflection, or go past the limits on memory and threads.";
          case PASS, FAIL, MISSING, COMPILE_ERROR -> null;
        });
  }

  /**
   * The rules that have a finding, the one to mend first at the front. Required rules come before
   * advisory ones. Then comes a crash, since a dead thread leaves the others stuck, and then a
   * finding whose cause is known.
   */
  public static List<RuleResult> broken(ProblemReport problem) {
    return problem.rules().stream()
        .filter(rule -> rule.finding() != null)
        .sorted(
            Comparator.comparing((RuleResult rule) -> !rule.required())
                .thenComparing(rule -> !rule.rule().id().equals(Rule.NO_CRASH.id()))
                .thenComparing(rule -> finding(rule).diagnosis() == null))
        .toList();
  }

  /** The finding of a rule that {@link #broken} lists. */
  public static Finding finding(RuleResult rule) {
    return Objects.requireNonNull(rule.finding());
  }

  /** One word for how a rule fared. */
  public static String status(RuleResult rule) {
    return switch (rule.status()) {
      case PASS -> rule.exhaustive() ? "proved" : "sampled";
      case FAIL -> "broken";
      case SKIPPED -> "skipped";
    };
  }

  /** How a problem stands, in a few words. */
  public static String gist(ProblemReport problem) {
    if (isNotStarted(problem)) {
      return "";
    }
    List<String> broken =
        broken(problem).stream()
            .filter(RuleResult::required)
            .map(rule -> rule.rule().id())
            .toList();
    if (problem.verdict() == Verdict.FAIL && !broken.isEmpty()) {
      return "breaks " + Words.list(broken);
    }
    if (problem.verdict() != Verdict.PASS) {
      return Objects.requireNonNullElse(problem.message(), "");
    }
    List<RuleResult> held =
        problem.rules().stream()
            .filter(rule -> rule.required() && rule.status() == RuleResult.Status.PASS)
            .toList();
    long proved = held.stream().filter(RuleResult::exhaustive).count();
    List<String> advice = broken(problem).stream().map(rule -> rule.rule().id()).toList();
    return Words.count(proved, "rule")
        + " proved"
        + (proved < held.size() ? ", " + (held.size() - proved) + " sampled" : "")
        + (advice.isEmpty() ? "" : "; advice on " + Words.list(advice));
  }

  /** The scenarios that the engines ran. */
  public static List<Coverage> coverage(ProblemReport problem) {
    return problem.engines().stream()
        .filter(engine -> engine.engine().equals("explorer"))
        .flatMap(engine -> engine.coverage().stream())
        .toList();
  }

  /** What the engines did, a sentence each; those skipped for one reason share theirs. */
  public static List<String> engines(List<EngineResult> engines) {
    List<String> sentences = new ArrayList<>();
    Map<String, List<String>> skipped = new LinkedHashMap<>();
    for (EngineResult engine : engines) {
      if (engine.skipped() == null) {
        sentences.add(
            Words.capital(engineName(engine.engine()))
                + " made "
                + Words.count(engine.runs(), "run")
                + ".");
      } else {
        skipped
            .computeIfAbsent(engine.skipped(), reason -> new ArrayList<>())
            .add(engineName(engine.engine()));
      }
    }
    skipped.forEach(
        (reason, names) ->
            sentences.add(
                Words.capital(Words.list(names))
                    + (names.size() == 1 ? " was" : " were")
                    + " skipped: "
                    + Words.sentence(reason)));
    return sentences;
  }

  /** Says where a trace comes from. */
  public static String origin(Finding finding) {
    return finding.engine().equals("explorer")
        ? "The shortest schedule found"
        : "What " + engineName(finding.engine()) + " saw";
  }

  /** The command that runs a finding's schedule again, if it has one. */
  public static Optional<List<String>> replay(Finding finding, Invocation invocation) {
    return Optional.ofNullable(finding.replay()).map(token -> command("replay", invocation, token));
  }

  /** A command on the same submission, under the same course and JDK. */
  static List<String> command(String name, Invocation invocation, String... arguments) {
    String path = invocation.path().startsWith("-") ? "./" + invocation.path() : invocation.path();
    return Stream.of(
            List.of(invocation.program(), name, path),
            List.of(arguments),
            invocation.replayOptions())
        .flatMap(List::stream)
        .toList();
  }

  private static String engineName(String engine) {
    return switch (engine) {
      case "lincheck" -> "Lincheck";
      case "stress" -> "the stress test";
      default -> "the " + engine;
    };
  }
}
