package synclab.grader.course;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.cli.CourseOption;

/** {@code synclab hint}. Outside a workspace nothing is remembered, so it starts at the first. */
@Command(name = "hint", description = "Show the next hint, from idea to near-answer.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class HintCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "An id from 'synclab list'.")
  private String problem;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "N",
      description = "Show hint N. Default: the next one that this workspace has not had.")
  private @Nullable Integer number;

  @Mixin private CourseOption course = new CourseOption();

  @Override
  public void run() {
    Hints hints = new Hints(Here.course(course.course()).catalog().get(problem), Terminal.colour());
    String text =
        number != null
            ? hints.numbered(number)
            : Workspace.here()
                .map(workspace -> hints.next(new Memory(workspace)))
                .orElseGet(() -> hints.numbered(1));
    spec.commandLine().getOut().print(text);
  }
}
