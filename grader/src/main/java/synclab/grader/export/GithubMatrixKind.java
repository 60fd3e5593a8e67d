package synclab.grader.export;

import java.util.ArrayList;
import java.util.List;

/** For a staff repository: a workflow that grades a class on several runners at once. */
final class GithubMatrixKind implements Kind {
  @Override
  public String id() {
    return "github-matrix";
  }

  @Override
  public List<ExportFile> files(Bundle bundle) {
    List<ExportFile> files = new ArrayList<>(bundle.files(".synclab/"));
    files.add(
        ExportFile.resource(
            ".github/workflows/synclab-class.yml", "github-matrix/synclab-class.yml"));
    return files;
  }

  @Override
  public String nextSteps() {
    return """
        Commit these files and the submissions to a PRIVATE repository that only staff can read. If
        it ignores *.jar, use 'git add --force .synclab'. Then start "Grade the class" in the
        Actions tab, and download the artifact "results".
        """;
  }

  @Override
  public boolean seesWholeClass() {
    return true;
  }
}
