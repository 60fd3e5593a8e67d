package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.cli.CourseOption;
import synclab.grader.cli.JavaOption;
import synclab.grader.course.Watcher.Display;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;

/**
 * {@code synclab watch}. It reads the sources at short intervals, because file-system events come
 * late on macOS, and never on network drives or on the Windows side of WSL.
 */
@Command(name = "watch", description = "Grade what changed in a workspace, on every save.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class WatchCommand implements Callable<Integer> {
  private static final long INTERVAL_MILLIS = 150;

  /** An editor may save in several steps; the sources must stay the same for this long. */
  private static final long SETTLE_MILLIS = 30;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "The workspace. Default: the one that you are in.")
  private Path folder = Workspace.currentFolder();

  @Mixin private CourseOption course = new CourseOption();
  @Mixin private JavaOption java = new JavaOption();

  @Override
  public Integer call() throws IOException {
    if (!Files.exists(folder)) {
      throw new UsageException("cannot read " + folder + ": no such file or folder");
    }
    Workspace workspace = Workspace.around(folder).orElseThrow(this::notAWorkspace);
    GradeOptions options = GradeOptions.defaults().withCourse(course.course());
    Path home = java.home();
    try (Grader grader = new Grader()) {
      Desk desk = new Desk(workspace, home == null ? options : options.withJavaHome(home), grader);
      grader.warmUp(desk.options());
      watch(desk, display());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private void watch(Desk desk, Display display) throws IOException, InterruptedException {
    Watcher watcher = new Watcher(desk, spec.commandLine().getOut(), display);
    BufferedReader keys = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Snapshot shown = desk.look();
    watcher.update(shown);
    while (true) {
      Thread.sleep(INTERVAL_MILLIS);
      if (display != Display.LOG && keys.ready()) {
        String typed = String.valueOf(keys.readLine()).strip().toLowerCase(Locale.ROOT);
        if (typed.startsWith("q")) {
          return;
        } else if (typed.startsWith("h")) {
          watcher.hint();
        }
      }
      Snapshot now = desk.look();
      if (!now.equals(shown)) {
        Thread.sleep(SETTLE_MILLIS);
        if (now.equals(desk.look())) {
          shown = now;
          watcher.update(now);
        }
      }
    }
  }

  private static Display display() {
    if (!Terminal.interactive()) {
      return Display.LOG;
    }
    return Terminal.colour() ? Display.COLOUR_TERMINAL : Display.TERMINAL;
  }

  private UsageException notAWorkspace() {
    return new UsageException(folder + " is not in a workspace; make one with 'synclab init DIR'");
  }
}
