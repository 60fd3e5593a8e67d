package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import synclab.grader.config.Catalog;
import synclab.grader.report.SourceText;
import synclab.harness.problem.Problem;

/** The grader's own sources to rehearse on: the faulty solution of the demo, and the skeletons. */
public final class Samples {
  private static final String DEMO = "/synclab/grader/course/demo/Table.java.txt";

  private Samples() {}

  /** A solution that fails, and so has a whole report. */
  public static SourceText faulty() {
    try (InputStream in = Samples.class.getResourceAsStream(DEMO)) {
      return source("Table", new String(requireNonNull(in, DEMO).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<SourceText> sources() {
    List<SourceText> sources = new ArrayList<>(List.of(faulty()));
    for (Problem<?> problem : Catalog.builtIn().problems()) {
      if (!problem.id().equals("philosophers")) {
        Catalog.text(problem, "skeleton.java.txt")
            .ifPresent(text -> sources.add(source(problem.shape().className(), text)));
      }
    }
    return sources;
  }

  private static SourceText source(String className, String text) {
    return new SourceText(className + ".java", className + ".java", text);
  }
}
