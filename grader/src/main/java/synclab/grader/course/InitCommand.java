package synclab.grader.course;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.cli.CourseOption;
import synclab.grader.config.Course;
import synclab.grader.report.text.ShellWords;
import synclab.harness.problem.Problem;

/** {@code synclab init}. */
@Command(name = "init", description = "Write a workspace with skeletons. Never overwrites.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class InitCommand implements Callable<Integer> {
  private static final String LAUNCHER = File.separatorChar == '\\' ? ".\\synclab" : "./synclab";

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder; it is made if need be.")
  private Path folder;

  @Parameters(
      index = "1..*",
      paramLabel = "PROBLEM",
      description = "Only these problems. Default: all, or all that the course assigns.")
  private List<String> ids = new ArrayList<>();

  @Mixin private CourseOption courseOption = new CourseOption();

  @Override
  public Integer call() throws IOException {
    Workspace workspace = new Workspace(folder);
    boolean existed = checkFolder(workspace);
    Course course = workspace.course(courseOption.course());
    List<Problem<?>> problems = chosen(course);
    List<String> added = new Scaffold(course, problems).write(workspace);

    PrintWriter out = spec.commandLine().getOut();
    String name = Terminal.safe(folder.toString());
    if (!existed) {
      welcome(out, workspace, problems);
    } else if (added.isEmpty()) {
      out.println("Nothing is missing in " + name + ", and nothing was changed.");
    } else {
      out.println("Added to " + name + ", and changed nothing that was there:");
      added.forEach(file -> out.println("  " + file));
    }
    if (!existed && !added.contains("pom.xml")) {
      out.println("\nThe pom.xml that was there is unchanged. The tests need JUnit 5 in it.");
    }
    noteIfDifferent(out, workspace, Workspace.JAR, Scaffold.ownJar().stream().toList());
    Path courseFile = course.file();
    noteIfDifferent(
        out,
        workspace,
        Workspace.COURSE_FILE,
        courseFile == null ? List.of() : List.of(courseFile));
    return 0;
  }

  /** Returns whether the folder is a workspace already. */
  private boolean checkFolder(Workspace workspace) {
    if (Files.exists(workspace.root()) && !Files.isDirectory(workspace.root())) {
      throw new UsageException(folder + " is a file; a workspace needs a folder");
    }
    Workspace around = Workspace.around(workspace.root()).orElse(null);
    if (around != null && !around.equals(workspace)) {
      throw new UsageException(
          "%s is inside a workspace; to add a problem to that, run 'synclab init %s PROBLEM'"
              .formatted(folder, Workspace.fromHere(around.root())));
    }
    return around != null;
  }

  private List<Problem<?>> chosen(Course course) {
    for (String id : ids) {
      if (!course.problems().contains(course.catalog().get(id))) {
        throw new UsageException(course.file() + " does not assign " + id);
      }
    }
    return course.problems().stream().filter(p -> ids.isEmpty() || ids.contains(p.id())).toList();
  }

  private void welcome(PrintWriter out, Workspace workspace, List<Problem<?>> problems) {
    Problem<?> first = problems.get(0);
    out.printf(
        "Made a workspace with %s. An IDE opens it as a Maven project.%n%n",
        problems.size() == 1 ? "one problem" : problems.size() + " problems");
    if (!workspace.root().equals(Workspace.currentFolder())) {
      out.println("  cd " + Terminal.safe(ShellWords.quote(folder.toString())));
    }
    String line = "  " + LAUNCHER + " %-24s %s%n";
    out.printf(line, "show primer", "the ideas that the problems need");
    out.printf(line, "show " + first.id(), "the first problem");
    out.printf(line, "watch", "grades your code each time you save it");
    out.printf("%nThen write %s.%n", Workspace.solutionFile(first));
  }

  private static void noteIfDifferent(
      PrintWriter out, Workspace workspace, String name, List<Path> originals) throws IOException {
    for (Path original : originals) {
      if (Files.mismatch(original, workspace.root().resolve(name)) >= 0) {
        out.printf("%nKept a different %s. To update it, delete it and run this again.%n", name);
      }
    }
  }
}
