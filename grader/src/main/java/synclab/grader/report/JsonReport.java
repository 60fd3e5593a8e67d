package synclab.grader.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;

/** The report for scripts. Its field names are fixed: see {@code docs/cli.md}. */
public final class JsonReport implements Renderer {
  private static final int SCHEMA = 1;

  @Override
  public String render(Report report, Invocation invocation) {
    return Json.document(json -> new Fields(json, report).report());
  }

  private interface Body<T> {
    void write(T value) throws IOException;
  }

  private record Fields(JsonGenerator json, Report whole) {
    void report() throws IOException {
      json.writeStartObject();
      json.writeNumberField("schema", SCHEMA);
      json.writeNumberField("seed", whole.seed());
      json.writeStringField("verdict", whole.verdict().id());
      points(whole.score(), whole.maxScore());
      optional("message", whole.message());
      objects("problems", whole.problems(), this::problem);
      compileErrors(whole.compileErrors());
      if (!whole.notes().isEmpty()) {
        strings("notes", whole.notes());
      }
      json.writeEndObject();
    }

    private void problem(ProblemReport problem) throws IOException {
      json.writeStringField("problem", problem.problem());
      json.writeStringField("verdict", problem.verdict().id());
      points(problem.score(), problem.maxScore());
      optional("class", problem.className());
      optional("message", problem.message());
      place(problem.place());
      compileErrors(problem.compileErrors());
      NearestMiss miss = problem.nearestMiss();
      if (miss != null) {
        json.writeObjectFieldStart("shape");
        strings("expected", miss.expected());
        optional("nearest", miss.className());
        strings("found", miss.found());
        strings("differences", miss.differences());
        json.writeEndObject();
      }
      objects("engines", problem.engines(), this::engine);
      objects("rules", problem.rules(), this::rule);
    }

    private void engine(EngineResult engine) throws IOException {
      json.writeStringField("engine", engine.engine());
      json.writeStringField("status", engine.skipped() == null ? "ran" : "skipped");
      optional("reason", engine.skipped());
      json.writeNumberField("runs", engine.runs());
      json.writeNumberField("millis", engine.millis());
      if (!engine.coverage().isEmpty()) {
        objects("scenarios", engine.coverage(), this::coverage);
      }
    }

    private void coverage(Coverage coverage) throws IOException {
      json.writeStringField("scenario", coverage.scenario());
      strings("rules", coverage.rules());
      json.writeBooleanField("core", coverage.core());
      json.writeBooleanField("exhaustive", coverage.exhaustive());
      json.writeNumberField("runs", coverage.schedules());
      json.writeNumberField("spuriousWakeUps", coverage.spuriousWakeUps());
      optional("reason", coverage.whyNot());
    }

    private void rule(RuleResult rule) throws IOException {
      json.writeStringField("rule", rule.rule().id());
      json.writeBooleanField("required", rule.required());
      json.writeStringField("status", rule.status().id());
      json.writeBooleanField("exhaustive", rule.exhaustive());
      points(rule.score(), rule.maxScore());
      optional("reason", rule.reason());
      Finding finding = rule.finding();
      if (finding != null) {
        json.writeObjectFieldStart("finding");
        json.writeStringField("engine", finding.engine());
        json.writeStringField("message", finding.message());
        json.writeStringField("scenario", finding.scenario());
        place(finding.place());
        optional("replay", finding.replay());
        json.writeEndObject();
      }
    }

    private void compileErrors(List<CompileError> errors) throws IOException {
      if (!errors.isEmpty()) {
        objects("compileErrors", errors, this::compileError);
      }
    }

    private void compileError(CompileError error) throws IOException {
      place(new Place(error.file(), error.line()));
      json.writeNumberField("column", error.column());
      json.writeStringField("message", error.message());
    }

    private void place(@Nullable Place place) throws IOException {
      if (place != null) {
        json.writeStringField("file", whole.path(place.file()));
        json.writeNumberField("line", place.line());
      }
    }

    private void points(int score, int maxScore) throws IOException {
      json.writeNumberField("score", score);
      json.writeNumberField("maxScore", maxScore);
    }

    private void optional(String field, @Nullable String value) throws IOException {
      if (value != null) {
        json.writeStringField(field, value);
      }
    }

    private void strings(String field, List<String> values) throws IOException {
      json.writeFieldName(field);
      json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    private <T> void objects(String field, List<T> values, Body<T> body) throws IOException {
      json.writeArrayFieldStart(field);
      for (T value : values) {
        json.writeStartObject();
        body.write(value);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
