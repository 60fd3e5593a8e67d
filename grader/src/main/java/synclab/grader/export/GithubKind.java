package synclab.grader.export;

import java.util.ArrayList;
import java.util.List;

/** For a course repository: a workflow that grades the solutions that a pull request changes. */
final class GithubKind implements Kind {
  @Override
  public String id() {
    return "github";
  }

  @Override
  public List<ExportFile> files(Bundle bundle) {
    List<ExportFile> files = new ArrayList<>(bundle.files(".synclab/"));
    files.add(ExportFile.resource(".github/workflows/synclab.yml", "github/synclab.yml"));
    return files;
  }

  @Override
  public String nextSteps() {
    return """
        Commit these files to the branch that students open pull requests against. If the repository
        ignores *.jar, use 'git add --force .synclab'. A student can edit the workflow in a pull
        request, so treat its result as feedback, and grade for the record with 'synclab batch'.
        """;
  }
}
