package synclab.grader;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import synclab.grader.cli.SyncLabCommand;
import synclab.grader.worker.Jdk;
import synclab.grader.worker.Samples;
import synclab.grader.worker.StartupCache;

/**
 * Run once by the launcher after a build. It makes the worker's start-up cache, and then grades a
 * sample, so that the JVM can archive the classes that a grading loads in the parent.
 */
final class Prepare {
  private Prepare() {}

  public static void main(String[] args) throws IOException {
    StartupCache.ensure(Jdk.choose(null));
    Path sample = Files.createTempFile("synclab", ".java");
    try {
      Files.writeString(sample, Samples.faulty().text());
      PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
      for (String format : List.of("text", "json")) {
        SyncLabCommand.run(
            nowhere,
            nowhere,
            "grade",
            sample.toString(),
            "--quick",
            "--problem",
            "philosophers",
            "--format",
            format);
      }
    } finally {
      Files.delete(sample);
    }
  }
}
