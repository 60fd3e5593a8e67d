package synclab.grader.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.config.Catalog;
import synclab.grader.config.Course;
import synclab.grader.config.Terms;
import synclab.grader.course.Here;
import synclab.grader.course.Markdown;
import synclab.grader.course.Texts;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** {@code synclab show}. */
@Command(name = "show", description = "Show a problem's statement and its rules, or the primer.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ShowCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption courseOption;

  @Parameters(
      paramLabel = "PROBLEM",
      description = "A problem's id, as 'synclab list' gives it, or 'primer'.")
  private String id;

  @Override
  public void run() {
    String markdown = id.equals(Texts.PRIMER) ? Texts.primer() : statement();
    spec.commandLine().getOut().print(Markdown.render(markdown, Terminal.colour()));
  }

  private String statement() {
    Course course = Here.course(courseOption.course());
    Problem<?> problem = course.catalog().get(id);
    String statement = Catalog.text(problem, "statement.md").orElse("# " + problem.title() + "\n");
    return statement + rules(problem, course, statement);
  }

  /** The rules as they are graded, where the statement does not already say so. */
  private static String rules(Problem<?> problem, Course course, String statement) {
    Terms terms = course.terms(problem.id());
    StringBuilder list = new StringBuilder();
    for (Rule rule : terms.rules(problem)) {
      boolean skipped = terms.skip().contains(rule.id());
      if (skipped
          || terms.requires(rule) != rule.required()
          || !statement.contains("`" + rule.id() + "`")) {
        String standing = skipped ? "not judged" : terms.requires(rule) ? "required" : "advisory";
        list.append("- `")
            .append(rule.id())
            .append("` (")
            .append(standing)
            .append("): ")
            .append(rule.text())
            .append('\n');
      }
    }
    return list.isEmpty()
        ? ""
        : "\n## " + (course.file() == null ? "Further rules" : "In this course") + "\n\n" + list;
  }
}
