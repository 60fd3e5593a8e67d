package synclab.grader.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import synclab.grader.Spelling;
import synclab.grader.UsageException;
import synclab.grader.intake.Decoder;
import synclab.harness.problem.Problem;

/** The problems that the grader knows: its own, and those in a teacher's jars. */
public final class Catalog {
  private final List<Problem<?>> problems;

  private Catalog(ClassLoader loader) {
    Map<String, Problem<?>> byId = new HashMap<>();
    for (Problem<?> problem : ServiceLoader.load(Problem.class, loader)) {
      if (byId.put(problem.id(), problem) != null) {
        throw new UsageException("two problems have the id '" + problem.id() + "'");
      }
    }
    problems =
        byId.values().stream()
            .sorted(Comparator.<Problem<?>>comparingInt(Problem::order).thenComparing(Problem::id))
            .toList();
  }

  private static final class BuiltIn {
    static final Catalog CATALOG = new Catalog(Catalog.class.getClassLoader());
  }

  /** The problems on the class path. */
  public static Catalog builtIn() {
    return BuiltIn.CATALOG;
  }

  /** The built-in problems and those in {@code jars}. */
  static Catalog with(List<Path> jars) {
    if (jars.isEmpty()) {
      return builtIn();
    }
    try {
      URL[] urls = new URL[jars.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = jars.get(i).toUri().toURL();
      }
      return new Catalog(new URLClassLoader(urls, Catalog.class.getClassLoader()));
    } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
      throw new UsageException("a problem cannot be loaded: " + e.getMessage());
    }
  }

  /** Every problem, in the suggested order. */
  public List<Problem<?>> problems() {
    return problems;
  }

  /**
   * The problem with this id.
   *
   * @throws UsageException if there is none
   */
  public Problem<?> get(String id) {
    for (Problem<?> problem : problems) {
      if (problem.id().equals(id)) {
        return problem;
      }
    }
    List<String> ids = problems.stream().map(Problem::id).toList();
    throw new UsageException("unknown problem '" + id + "'; " + Spelling.advice(id, ids));
  }

  /**
   * Returns {@code ids}, each of which names a rule of one of the problems.
   *
   * @throws UsageException if one does not
   */
  public static Set<String> checkRules(Set<String> ids, List<Problem<?>> problems) {
    for (String id : ids) {
      Set<String> known = new TreeSet<>(Set.of(Style.RULE));
      problems.forEach(problem -> problem.allRules().forEach(rule -> known.add(rule.id())));
      if (!known.contains(id)) {
        throw new UsageException("unknown rule '" + id + "'; " + Spelling.advice(id, known));
      }
    }
    return ids;
  }

  /** A text that lies beside a problem's class, such as {@code statement.md}. */
  public static Optional<String> text(Problem<?> problem, String name) {
    try (InputStream in = problem.getClass().getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(Decoder.decode(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
