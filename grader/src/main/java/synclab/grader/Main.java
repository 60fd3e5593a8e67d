package synclab.grader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import synclab.grader.cli.SyncLabCommand;
import synclab.grader.config.Limits;
import synclab.grader.worker.Jdk;
import synclab.grader.worker.StartupCache;
import synclab.grader.worker.Worker;
import synclab.grader.worker.WorkerSpec;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    startWorkerEarly(List.of(args));
    // Picocli would load these packages for converters that no command uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int exitCode = SyncLabCommand.run(out, err, args);
    Worker.endEarly();
    if (System.out.checkError() && exitCode == 0 && args.length > 0 && args[0].equals("grade")) {
      err.println("synclab: cannot write the report to standard output");
      exitCode = UsageException.EXIT_CODE;
    }
    if (System.getProperty("synclab.launcher") == null) {
      StartupCache.createLaterIfMissed();
    }
    System.exit(exitCode);
  }

  /** Lets the worker's JVM boot while this one parses the arguments. A wrong guess costs little. */
  private static void startWorkerEarly(List<String> args) {
    if (args.isEmpty()
        || !Set.of("grade", "replay", "demo").contains(args.get(0))
        || args.contains("--help")) {
      return;
    }
    try {
      int java = args.indexOf("--java");
      Path home = java < 0 || java + 1 == args.size() ? null : Path.of(args.get(java + 1));
      Worker.startEarly(new WorkerSpec(Jdk.choose(home), Limits.DEFAULT.memoryMb(), List.of()));
    } catch (UsageException | InvalidPathException wrongCall) {
      // The command reports it.
    }
  }
}
