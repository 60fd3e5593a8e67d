package synclab.grader.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.config.Course;
import synclab.grader.config.Terms;
import synclab.grader.course.Here;
import synclab.grader.report.Json;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** {@code synclab list}. */
@Command(
    name = "list",
    description = "List the problems, in the suggested order, and where you stand.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ListCommand implements Runnable {
  enum Layout {
    TEXT,
    JSON
  }

  @Spec private CommandSpec spec;
  @Mixin private CourseOption courseOption;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json. Default: text.")
  private Layout format = Layout.TEXT;

  @Override
  public void run() {
    Course course = Here.course(courseOption.course());
    PrintWriter out = spec.commandLine().getOut();
    if (format == Layout.JSON) {
      out.print(Json.document(json -> writeJson(json, course)));
      return;
    }
    Optional<String> standing = Here.standing(course, Terminal.colour(), this::tellOfGrading);
    if (standing.isPresent()) {
      out.print(standing.get());
      return;
    }
    int width =
        course.problems().stream().mapToInt(problem -> problem.id().length()).max().orElse(0);
    for (Problem<?> problem : course.problems()) {
      out.println(problem.id() + " ".repeat(width + 2 - problem.id().length()) + problem.title());
    }
    out.println("\nRead one with 'synclab show PROBLEM', or start work with 'synclab init DIR'.");
  }

  private void tellOfGrading(String problem) {
    if (Terminal.interactive()) {
      spec.commandLine().getErr().println("Grading " + problem + " ...");
    }
  }

  private static void writeJson(JsonGenerator json, Course course) throws IOException {
    json.writeStartArray();
    for (Problem<?> problem : course.problems()) {
      Terms terms = course.terms(problem.id());
      json.writeStartObject();
      json.writeStringField("id", problem.id());
      json.writeStringField("title", problem.title());
      json.writeStringField("class", problem.shape().className());
      json.writeNumberField("maxScore", terms.points());
      json.writeArrayFieldStart("rules");
      for (Rule rule : terms.rules(problem)) {
        if (!terms.skip().contains(rule.id())) {
          json.writeStartObject();
          json.writeStringField("rule", rule.id());
          json.writeBooleanField("required", terms.requires(rule));
          json.writeStringField("text", rule.text());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
