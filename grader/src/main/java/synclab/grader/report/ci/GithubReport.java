package synclab.grader.report.ci;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.report.CompileError;
import synclab.grader.report.Invocation;
import synclab.grader.report.Renderer;
import synclab.grader.report.Report;
import synclab.grader.report.text.TextReport;
import synclab.harness.result.Place;

/**
 * Workflow commands for GitHub Actions: annotations at the student's lines, then the text report,
 * fenced so that nothing in it is obeyed. In a job, it also adds to the step's summary.
 */
public final class GithubReport implements Renderer {
  private static final int ANNOTATIONS_OF_A_KIND = 10;

  /** GitHub drops a summary of more than 1 MiB. */
  private static final int SUMMARY_BYTES = 1000 * 1000;

  private final @Nullable Path summaryFile;
  private final Map<String, Integer> annotations = new HashMap<>();

  /** For one step of a job: the limit on annotations holds for all that it renders. */
  public GithubReport(Map<String, String> environment) {
    String file = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
    summaryFile = file.isEmpty() ? null : Path.of(file);
  }

  @Override
  public String render(Report report, Invocation coloured) {
    Invocation invocation = coloured.withoutColour();
    StringBuilder log = new StringBuilder();
    annotate(report, invocation, log);
    String token = UUID.randomUUID().toString();
    log.append("::stop-commands::").append(token).append('\n');
    log.append(new TextReport().render(report, invocation));
    log.append("::").append(token).append("::\n");
    return log + summarise(JobSummary.of(report, invocation));
  }

  private void annotate(Report report, Invocation invocation, StringBuilder log) {
    List<CompileError> errors =
        Stream.concat(
                report.problems().stream().flatMap(problem -> problem.compileErrors().stream()),
                report.problems().isEmpty() ? report.compileErrors().stream() : Stream.empty())
            .distinct()
            .toList();
    List<TestCase> tests = TestCase.of(report, invocation);
    // Every problem gets its first annotation before any gets a second.
    Set<String> seen = new HashSet<>();
    Map<Boolean, List<TestCase>> byFirst =
        tests.stream()
            .collect(
                Collectors.partitioningBy(
                    test -> test.status() == TestCase.Status.FAILED && seen.add(test.group())));
    for (TestCase test :
        Stream.of(true, false)
            .flatMap(first -> byFirst.getOrDefault(first, List.of()).stream())
            .toList()) {
      String kind =
          switch (test.status()) {
            case FAILED -> "error";
            case UNJUDGED, ADVICE -> "warning";
            case PASSED, SKIPPED -> null;
          };
      Place place = test.place();
      if (kind != null) {
        log.append(
            annotation(
                kind,
                place == null
                    ? null
                    : new Place(SubmissionPaths.of(report, invocation, place), place.line()),
                test.group() + ": " + test.name(),
                test.detail()));
      }
    }
    for (CompileError error : errors) {
      Place place = new Place(error.file(), error.line());
      if (tests.stream().noneMatch(test -> place.equals(test.place()))) {
        log.append(
            annotation(
                "error",
                new Place(SubmissionPaths.of(report, invocation, place), place.line()),
                "compile error",
                error.message()));
      }
    }
  }

  /** A remark that is about no report, for the log and the summary. */
  public String notice(String message) {
    return annotation("notice", null, "SyncLab", message)
        + summarise(JobSummary.literal(message) + "\n\n");
  }

  private String annotation(String kind, @Nullable Place place, String title, String message) {
    if (annotations.merge(kind, 1, Integer::sum) > ANNOTATIONS_OF_A_KIND) {
      return "";
    }
    String where =
        place == null
            ? ""
            : "file=" + property(place.file()) + ",line=" + Math.max(1, place.line()) + ",";
    return "::"
        + kind
        + " "
        + where
        + "title="
        + property(title)
        + "::"
        + data(message.strip())
        + "\n";
  }

  private static String data(String text) {
    return text.lines()
        .map(line -> Terminal.safe(line).replace("%", "%25"))
        .collect(Collectors.joining("%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  /** Adds to the summary, and returns a warning for the log if that cannot be done. */
  private String summarise(String markdown) {
    if (summaryFile == null) {
      return "";
    }
    try {
      byte[] bytes = markdown.getBytes(StandardCharsets.UTF_8);
      if ((Files.exists(summaryFile) ? Files.size(summaryFile) : 0) + bytes.length
          > SUMMARY_BYTES) {
        return annotation(
            "warning",
            null,
            "SyncLab",
            "The job summary is full, so this report is only in the log.");
      }
      Files.write(summaryFile, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return "";
    } catch (IOException e) {
      return annotation(
          "warning", null, "SyncLab", "Cannot write the job summary: " + UsageException.reason(e));
    }
  }
}
