package synclab.grader.course;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import synclab.grader.Ink;
import synclab.grader.Program;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.cli.GradingOptions;
import synclab.grader.cli.JavaOption;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.report.Format;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.ShellWords;

/** {@code synclab demo}. Finding the fault is its purpose, so that is exit code 0. */
@Command(name = "demo", description = "See the grader at work on a bundled faulty solution.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class DemoCommand implements Callable<Integer> {
  private static final String FILE = "Table.java";

  @Spec private CommandSpec spec;
  @Mixin private JavaOption java = new JavaOption();

  @Override
  public Integer call() {
    String source = Texts.resource("demo/" + FILE + ".txt");
    Path file = save(source);
    boolean colour = Terminal.colour();
    PrintWriter out = spec.commandLine().getOut();
    out.println("Philosophers share a fork with each neighbour, and need both to eat. This looks");
    out.println("like a solution, and on real threads it nearly always works:\n");
    int number = 0;
    for (String line : source.lines().toList()) {
      String margin = Ink.FAINT.paint("%4d".formatted(++number), colour);
      out.println((margin + "  " + line).stripTrailing());
    }
    out.println();
    out.flush();

    GradeOptions defaults = GradeOptions.defaults().withQuick(true);
    Path home = java.home();
    GradeOptions options = home == null ? defaults : defaults.withJavaHome(home);
    Report report;
    try (Grader grader = new Grader()) {
      report = grader.grade(Intake.read(file), options, GradeListener.NONE);
    }
    out.println(
        Format.TEXT
            .renderer()
            .render(report, GradingOptions.invocation(file.toString(), options, colour)));
    out.println(
        "To mend it, edit that file and run:  "
            + Program.name()
            + " grade "
            + ShellWords.quote(file.toString()));
    out.println("To start the course:                 " + Program.name() + " init my-work");
    if (Program.name().equals("synclab")) {
      out.println("(For 'synclab', type what you typed before 'demo'.)");
    }
    return report.verdict() == Verdict.FAIL ? 0 : report.verdict().exitCode();
  }

  /** The file outlives the command, so that the report's replay command works. */
  private static Path save(String source) {
    try {
      return Files.writeString(Files.createTempDirectory("demo").resolve(FILE), source);
    } catch (IOException e) {
      throw UsageException.cannot("write to", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
