package synclab.grader.report.ci;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.harness.result.Place;

/** Finds a student's file from the working directory, which is how a CI system names files. */
final class SubmissionPaths {
  private SubmissionPaths() {}

  static String of(Report report, Invocation invocation, Place place) {
    String within = report.path(place.file());
    String typed = invocation.path().toLowerCase(Locale.ROOT);
    if (typed.endsWith(".zip")) {
      return within;
    }
    try {
      Path file =
          typed.endsWith(".java") ? Path.of(invocation.path()) : Path.of(invocation.path(), within);
      Path here = Path.of("").toAbsolutePath();
      Path absolute = here.resolve(file).normalize();
      return (absolute.startsWith(here) ? here.relativize(absolute) : file.normalize())
          .toString()
          .replace(java.io.File.separatorChar, '/');
    } catch (InvalidPathException e) {
      return within;
    }
  }
}
