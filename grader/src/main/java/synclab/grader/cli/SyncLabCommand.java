package synclab.grader.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;
import synclab.grader.Spelling;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.batch.BatchCommand;
import synclab.grader.batch.MergeCommand;
import synclab.grader.bench.BenchCommand;
import synclab.grader.course.DemoCommand;
import synclab.grader.course.HintCommand;
import synclab.grader.course.InitCommand;
import synclab.grader.course.WatchCommand;
import synclab.grader.export.AutogradeCommand;
import synclab.grader.export.ExportCommand;
import synclab.grader.export.GradeChangesCommand;
import synclab.grader.report.Verdict;

/** The root command, and the one place where errors become a line of text and an exit code. */
@Command(
    name = "synclab",
    description = "Grades Java solutions to synchronization problems, and shows how they break.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'synclab COMMAND --help' for a command's options.")
public final class SyncLabCommand implements Runnable {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  private SyncLabCommand() {}

  /** The commands by name, in the order of the help. */
  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("demo", DemoCommand.class);
    commands.put("init", InitCommand.class);
    commands.put("watch", WatchCommand.class);
    commands.put("hint", HintCommand.class);
    commands.put("grade", GradeCommand.class);
    commands.put("replay", ReplayCommand.class);
    commands.put("list", ListCommand.class);
    commands.put("show", ShowCommand.class);
    commands.put("bench", BenchCommand.class);
    commands.put("doctor", DoctorCommand.class);
    commands.put("batch", BatchCommand.class);
    commands.put("merge", MergeCommand.class);
    commands.put("export", ExportCommand.class);
    commands.put("autograde", AutogradeCommand.class);
    commands.put("grade-changes", GradeChangesCommand.class);
    return commands;
  }

  /** Runs one command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine root = new CommandLine(new SyncLabCommand());
    Map<String, Class<?>> commands = commands();
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0])); // Picocli is slow to inspect a command.
    }
    commands.forEach(root::addSubcommand);
    root.getCommandSpec()
        .version(
            "SyncLab "
                + Objects.requireNonNullElse(
                    SyncLabCommand.class.getPackage().getImplementationVersion(),
                    "(not packaged)"));
    root.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler(
            (e, given) -> complain(err, explain(e), UsageException.EXIT_CODE))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(err, e));
    try {
      return root.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return failed(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public void run() {
    spec.commandLine().usage(spec.commandLine().getOut());
  }

  private static String explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        List<String> options =
            command.options().stream()
                .filter(option -> !option.hidden())
                .map(option -> option.longestName())
                .toList();
        return "unknown option '" + word + "'; " + Spelling.advice(word, options);
      }
      if (command.parent() == null) {
        return "unknown command '" + word + "'; " + Spelling.advice(word, commands().keySet());
      }
      return "unexpected argument '" + word + "'; see '" + command.qualifiedName() + " --help'";
    }
    if (e.getArgSpec() instanceof OptionSpec option && e.getValue() != null) {
      Class<?> type = option.type();
      if (type.isEnum()) {
        List<String> known =
            Arrays.stream(type.getEnumConstants())
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toList();
        return "unknown "
            + option.longestName().substring(2)
            + " '"
            + e.getValue()
            + "'; "
            + Spelling.advice(e.getValue(), known);
      }
      if (type == int.class || type == long.class) {
        return option.longestName() + ": '" + e.getValue() + "' is not a whole number in range";
      }
    }
    return e.getMessage() + "; see '" + command.qualifiedName() + " --help'";
  }

  private static int failed(PrintWriter err, Throwable failure) {
    if (failure instanceof UsageException) {
      return complain(err, String.valueOf(failure.getMessage()), UsageException.EXIT_CODE);
    }
    if (System.getenv("SYNCLAB_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return complain(
        err,
        "the grader failed: " + failure + " (set SYNCLAB_DEBUG=1 for details)",
        Verdict.ERROR.exitCode());
  }

  private static int complain(PrintWriter err, String message, int exitCode) {
    err.println("synclab: " + Terminal.safe(message));
    return exitCode;
  }
}
