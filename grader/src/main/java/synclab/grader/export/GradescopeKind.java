package synclab.grader.export;

import java.util.ArrayList;
import java.util.List;

/** An autograder zip for Gradescope. */
final class GradescopeKind implements Kind {
  @Override
  public String id() {
    return "gradescope";
  }

  @Override
  public List<ExportFile> files(Bundle bundle) {
    List<ExportFile> files = new ArrayList<>(bundle.files(""));
    files.add(ExportFile.resource("setup.sh", "gradescope/setup.sh"));
    files.add(ExportFile.resource("run_autograder", "gradescope/run_autograder"));
    return files;
  }

  @Override
  public String nextSteps() {
    return """
        Upload the zip as the autograder of a programming assignment, and set the assignment's points
        to the course's total. The default half CPU, 768 MB and 10 minutes are assumed.
        """;
  }

  @Override
  public boolean zipped() {
    return true;
  }
}
