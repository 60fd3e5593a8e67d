package synclab.grader.grading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import synclab.grader.UsageException;
import synclab.grader.compile.Located;
import synclab.grader.compile.Survey;
import synclab.grader.config.Course;
import synclab.grader.intake.Submission;
import synclab.grader.report.CompileError;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.ReplayReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.worker.Jdk;
import synclab.grader.worker.Reply;
import synclab.grader.worker.Request;
import synclab.grader.worker.Worker;
import synclab.grader.worker.WorkerSpec;
import synclab.harness.Settings;
import synclab.harness.problem.Problem;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Replay;

/** One submission's way from sources to a report. */
record Grading(
    Worker worker,
    WorkerSpec spec,
    Submission submission,
    GradeOptions options,
    GradeListener listener) {
  /** How much longer than usual an engine may take under {@code --thorough}. */
  private static final int THOROUGH_FACTOR = 12;

  Report grade() {
    Submission.Refusal refusal = submission.refusal();
    if (refusal != null) {
      return refused(refusal.verdict(), refusal.reason());
    }
    if (submission.sources().isEmpty()) {
      return refused(
          Verdict.MISSING, "The submission has no .java file, unit tests and build output aside.");
    }
    Reply reply = compile(options.owed());
    if (reply instanceof Reply.Failed failed) {
      return refused(Verdict.of(failed.halt()), failed.halt().message());
    }
    return report(((Reply.Compiled) reply).survey());
  }

  Rerun replay(String token) {
    Set<String> objections = new LinkedHashSet<>();
    List<Located> located =
        compile(true) instanceof Reply.Compiled compiled ? compiled.survey().problems() : List.of();
    for (Located each : located) {
      if (each instanceof Located.Ready ready) {
        Reply reply =
            ask(
                new Request.Rerun(
                    ready.problem(), ready.solution(), settings(ready.problem()), token),
                news -> {});
        Replay outcome =
            reply instanceof Reply.Failed failed
                ? new Replay.Halted(failed.halt())
                : ((Reply.Replayed) reply).outcome();
        if (outcome instanceof Replay.BadToken bad) {
          objections.add(bad.reason());
        } else {
          Problem<?> problem = options.course().catalog().get(ready.problem());
          return new Rerun.Ran(
              new ReplayReport(
                  problem.id(),
                  problem.title(),
                  problem.allRules(),
                  outcome,
                  submission.sources()));
        }
      }
    }
    if (objections.isEmpty()) {
      return new Rerun.NoSolution(grade());
    }
    throw new UsageException(objections.iterator().next());
  }

  Reply compile(boolean owed) {
    List<String> ids = options.candidates().stream().map(Problem::id).toList();
    Integer release = options.course().release();
    if (release == null && spec.jdk().feature() > Jdk.NEWEST) {
      release = Jdk.NEWEST; // The rewriter may not know newer class files.
    }
    return ask(new Request.Compile(submission.sources(), ids, owed, release), news -> {});
  }

  private Report report(Survey survey) {
    List<ProblemReport> problems = new ArrayList<>();
    for (Located located : survey.problems()) {
      ProblemReport problem = mark(located);
      listener.graded(problem);
      problems.add(problem);
    }
    List<String> notes = new ArrayList<>(submission.notes());
    notes.addAll(survey.notes());
    Verdict verdict;
    String message = null;
    if (!problems.isEmpty()) {
      verdict = Collections.max(problems.stream().map(ProblemReport::verdict).toList());
      survey.otherErrors().stream()
          .map(CompileError::file)
          .distinct()
          .forEach(file -> notes.add(file + " does not compile, but no graded problem needs it."));
    } else if (survey.otherErrors().isEmpty()) {
      verdict = Verdict.MISSING;
      message =
          "No class has the shape of any problem. Add --problem ID to see what one expects; 'synclab list' has the ids.";
    } else {
      verdict = Verdict.COMPILE_ERROR;
      message = survey.otherErrors().get(0).file() + " does not compile.";
    }
    return new Report(
        verdict,
        message,
        options.seed(),
        List.copyOf(problems),
        survey.otherErrors(),
        submission.sources(),
        List.copyOf(notes));
  }

  private Report refused(Verdict verdict, String reason) {
    List<ProblemReport> problems =
        options.owed()
            ? options.candidates().stream()
                .map(problem -> marker(problem.id()).unjudged(verdict, reason))
                .toList()
            : List.of();
    problems.forEach(listener::graded);
    return new Report(
        verdict,
        problems.isEmpty() ? reason : null,
        options.seed(),
        problems,
        List.of(),
        submission.sources(),
        submission.notes());
  }

  private ProblemReport mark(Located located) {
    Marker marker = marker(located.problem());
    if (located instanceof Located.Ready ready) {
      return marker.judged(
          ready.solution().className(),
          Panel.convene(options.quick(), engine -> judge(engine, ready)));
    }
    return located instanceof Located.Broken broken
        ? marker.broken(broken)
        : marker.absent((Located.Absent) located);
  }

  private EngineResult judge(String engine, Located.Ready ready) {
    String id = ready.problem();
    listener.advanced(id, engine, "", 0);
    Reply reply =
        ask(
            new Request.Judge(engine, id, ready.solution(), settings(id)),
            news -> {
              if (news instanceof Reply.Advanced advanced) {
                listener.advanced(id, engine, advanced.scenario(), advanced.runs());
              } else if (news instanceof Reply.Found found) {
                listener.found(id, found.finding());
              }
            });
    return reply instanceof Reply.Failed failed
        ? Panel.halted(engine, failed.halt())
        : ((Reply.Judged) reply).result();
  }

  Reply ask(Request request, Consumer<Reply.News> news) {
    Duration limit = Duration.ofSeconds(options.course().limits().seconds());
    return worker.ask(
        spec, request, options.thorough() ? limit.multipliedBy(THOROUGH_FACTOR) : limit, news);
  }

  private Marker marker(String problem) {
    return new Marker(options.course().catalog().get(problem), options.terms(problem));
  }

  private Settings settings(String problem) {
    Course course = options.course();
    return new Settings(
        options.seed(),
        course.budgetPercent(),
        options.thorough(),
        options.terms(problem).skip(),
        options.cores(),
        spec.jdk().carrier(),
        course.limits().threads());
  }
}
