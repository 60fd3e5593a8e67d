package synclab.grader.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.report.Programs;

/** Runs the two set-ups that split a class, with stand-ins for their schedulers. */
class SlicesIT {
  private static final Path JDK_BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final String JAR = Path.of("target/synclab.jar").toAbsolutePath().toString();

  /** Runs a copy of the script at once, as often as the array says. */
  private static final String SBATCH =
      """
      #!/usr/bin/env bash
      tasks=1
      while [[ $1 == --* ]]; do
        case $1 in --array=*) tasks=${1##*-} ;; esac
        shift
      done
      cp "$1" spooled && shift
      for i in $(seq "$tasks"); do
        SLURM_ARRAY_TASK_ID=$i SLURM_CPUS_PER_TASK=1 bash spooled "$@" >&2 || exit
      done
      echo '7;cluster'
      """;

  @TempDir Path folder;

  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void writeAClassThatNeedsNoWorker() throws IOException {
    for (String student : List.of("student-01", "student-02", "student-03")) {
      Files.createDirectories(folder.resolve("my class").resolve(student));
    }
    Files.writeString(folder.resolve("lab.toml"), "problems = ['h2o']");
    Files.writeString(
        folder.resolve("my export.csv"),
        "Student,ID,SIS Login ID,Section,Lab 1 (1),Lab 2 (2)\nTwo,2,student-02,A,,\n");
    variables.put("PATH", folder + ":" + JDK_BIN + ":" + System.getenv("PATH"));
    variables.putAll(Map.of("SLICES", "2", "GRADEBOOK", "my export.csv", "COLUMN", "Lab 2"));
  }

  @Test
  void slurm() throws IOException {
    export("slurm", "set up");
    assertThat(Files.writeString(folder.resolve("sbatch"), SBATCH).toFile().setExecutable(true))
        .isTrue();
    assertThat(bash("'./set up/grade-class' 'my class' results --quick")).contains("Job 7 grades");
    assertMerged();
  }

  @Test
  void githubMatrix() throws IOException {
    export("github-matrix", ".");
    List<String> steps =
        Pattern.compile("run: \\|\n((?: {10}.*\n)+)")
            .matcher(Files.readString(folder.resolve(".github/workflows/synclab-class.yml")))
            .results()
            .map(step -> step.group(1))
            .toList();
    variables.putAll(
        Map.of("RUNNER_TEMP", folder.toString(), "SUBMISSIONS", "my class", "QUICK", ""));
    for (String slice : List.of("1", "2")) {
      variables.put("SLICE", slice);
      bash(steps.get(0));
    }
    bash(steps.get(1));
    assertMerged();
  }

  private void assertMerged() {
    assertThat(folder.resolve("results/grades.csv"))
        .hasContent(
            """
            student,problem,verdict,score,max_score,broken_rules
            student-01,h2o,missing,0,100,
            student-02,h2o,missing,0,100,
            student-03,h2o,missing,0,100,
            """);
    assertThat(folder.resolve("results/gradebook.csv")).content().endsWith("student-02,A,,0\n");
  }

  private void export(String kind, String out) {
    String java = JDK_BIN.resolve("java").toString();
    Programs.succeed(
        folder, java, "-jar", JAR, "export", kind, "--course", "lab.toml", "--out", out);
  }

  private String bash(String script) {
    Programs.Ended ended =
        Programs.run(folder, variables, Programs.find("bash").toString(), "-e", "-c", script);
    assertThat(ended.status()).as(ended.output()).isZero();
    return ended.output();
  }
}
