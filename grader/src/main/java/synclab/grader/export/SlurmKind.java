package synclab.grader.export;

import java.util.ArrayList;
import java.util.List;

/** For a cluster: a script that grades a class as a Slurm job array, and merges the slices. */
final class SlurmKind implements Kind {
  @Override
  public String id() {
    return "slurm";
  }

  @Override
  public List<ExportFile> files(Bundle bundle) {
    List<ExportFile> files = new ArrayList<>(bundle.files(""));
    files.add(ExportFile.resource("grade-class", "slurm/grade-class"));
    return files;
  }

  @Override
  public String nextSteps() {
    return """
        Put this folder and the submissions on a file system that the nodes share, make a JDK 17 or
        newer available (as with 'module load'), and run:

          SLICES=8 ./grade-class submissions.zip results --quick

        The top of grade-class lists its other settings.
        """;
  }

  @Override
  public boolean seesWholeClass() {
    return true;
  }
}
