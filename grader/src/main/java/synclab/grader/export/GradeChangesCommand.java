package synclab.grader.export;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.cli.GradingOptions;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.report.ci.GithubReport;

/**
 * What the pull-request workflows run: grades each solution that a branch changes, by itself, and
 * reports as {@code --format github} does. Each workflow comes with the jar that it calls, so this
 * command is no promise to anyone else.
 */
@Command(name = "grade-changes", hidden = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class GradeChangesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BASE", description = "The commit that the branch is to be merged into.")
  private String base;

  @Option(names = "--exclude", paramLabel = "GLOB", description = "Files that hold no solution.")
  private List<String> excluded = new ArrayList<>();

  @Mixin private GradingOptions grading;

  @Override
  public Integer call() {
    GradeOptions options = grading.resolve();
    Checkout checkout = new Checkout(Path.of("").toAbsolutePath(), excluded);
    Uses uses = new Uses(checkout.sources());
    GithubReport github = new GithubReport(System.getenv());
    PrintWriter out = spec.commandLine().getOut();
    Deque<String> pending = new ArrayDeque<>(checkout.changedSince(base));
    Set<Set<String>> seen = new HashSet<>();
    List<Verdict> verdicts = new ArrayList<>();
    try (Grader grader = new Grader()) {
      while (!pending.isEmpty()) {
        String file = pending.remove();
        Set<String> files = uses.needs(file);
        if (!seen.add(files)) {
          continue;
        }
        String folder = commonFolder(files);
        Report report =
            held(grader.grade(checkout.submission(folder, files), options, GradeListener.NONE));
        List<String> users = uses.outsideUsers(file);
        if (report.verdict() == Verdict.MISSING && !users.isEmpty()) {
          pending.addAll(users); // A change to a helper is a change to each solution that uses it.
        } else if (report.verdict() == Verdict.MISSING && report.problems().isEmpty()) {
          out.print(github.notice(file + " has the shape of no problem, and no solution uses it."));
        } else {
          out.print(
              github.render(
                  report,
                  Invocation.of(files.size() == 1 ? file : folder.isEmpty() ? "." : folder)));
          verdicts.add(report.verdict());
        }
        out.flush();
      }
    }
    if (verdicts.isEmpty()) {
      out.print(github.notice("No solution was changed, so nothing was graded."));
    }
    return verdicts.stream().max(Comparator.naturalOrder()).orElse(Verdict.PASS).exitCode();
  }

  /** The report without the assigned problems that these few files were never meant to solve. */
  private static Report held(Report report) {
    List<ProblemReport> held =
        report.problems().stream().filter(problem -> problem.verdict() != Verdict.MISSING).toList();
    if (held.isEmpty()) {
      held =
          report.problems().stream()
              .filter(
                  problem ->
                      problem.nearestMiss() != null && problem.nearestMiss().className() != null)
              .toList();
    }
    Verdict verdict =
        held.stream()
            .map(ProblemReport::verdict)
            .max(Comparator.naturalOrder())
            .orElse(report.verdict());
    return new Report(
        verdict,
        report.message(),
        report.seed(),
        held,
        report.compileErrors(),
        report.sources(),
        report.notes());
  }

  /** The deepest folder that holds all the files: empty, or ending in a slash. */
  private static String commonFolder(Set<String> files) {
    String folder = Uses.folder(files.iterator().next());
    for (String file : files) {
      while (!file.startsWith(folder)) {
        folder = Uses.folder(folder.substring(0, folder.length() - 1));
      }
    }
    return folder;
  }
}
