package synclab.grader.bench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import synclab.grader.grading.Benched;
import synclab.grader.report.Json;
import synclab.harness.bench.Measurement;

/** Measurements as JSON, with every round's rate in items a second. */
final class BenchJson {
  private static final int SCHEMA = 1;

  private BenchJson() {}

  static String render(List<Benched> results) {
    return Json.document(
        json -> {
          json.writeStartObject();
          json.writeNumberField("schema", SCHEMA);
          json.writeArrayFieldStart("queues");
          for (Benched result : results) {
            json.writeStartObject();
            if (result instanceof Benched.Measured measured) {
              json.writeStringField("problem", measured.problem());
              json.writeStringField("class", measured.className());
              write(json, measured.measurement());
            } else if (result instanceof Benched.Halted halted) {
              json.writeStringField("problem", halted.problem());
              json.writeStringField("class", halted.className());
              json.writeStringField("fault", halted.halt().message());
            }
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void write(JsonGenerator json, Measurement measurement) throws IOException {
    json.writeStringField("jdkClass", measurement.rivalName());
    json.writeNumberField("cores", measurement.cores());
    if (measurement.fault() != null) {
      json.writeStringField("fault", measurement.fault());
    }
    json.writeArrayFieldStart("loads");
    for (Measurement.Row row : measurement.rows()) {
      json.writeStartObject();
      json.writeNumberField("producers", row.load().producers());
      json.writeNumberField("consumers", row.load().consumers());
      write(json, "submission", row.solution());
      write(json, "jdk", row.rival());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, String name, Measurement.Rates rates)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("median", rates.median());
    write(json, "warmUp", rates.warmUps());
    write(json, "rounds", rates.rounds());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, List<Long> rates) throws IOException {
    json.writeArrayFieldStart(name);
    for (long rate : rates) {
      json.writeNumber(rate);
    }
    json.writeEndArray();
  }
}
