package synclab.grader.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import synclab.grader.Spelling;
import synclab.grader.UsageException;
import synclab.grader.intake.Decoder;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** Reads the TOML file that {@code docs/course-file.md} describes. */
final class CourseFile {
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 1024 * 1024;
  private static final int MAX_POINTS = 1_000_000;

  private CourseFile() {}

  static Course read(Path file) {
    Section top = parse(file);
    int version = top.number("version", 1, Integer.MAX_VALUE, VERSION);
    if (version > VERSION) {
      throw top.mistake(
          "version",
          "this file is of version "
              + version
              + ", but this SyncLab reads only version "
              + VERSION
              + "; use a newer SyncLab");
    }
    top.allowOnly(
        "key",
        List.of(
            "version",
            "problems",
            "points",
            "require",
            "skip",
            "style",
            "release",
            "jars",
            "budget",
            "limits"));
    List<Path> jars = jars(top);
    Catalog catalog = top.at("jars", () -> Catalog.with(jars));
    Terms common = terms(top, Terms.DEFAULT, catalog.problems());
    Section budget = top.section("budget");
    budget.allowOnly("key", List.of("percent", "thorough"));
    return new Course(
        file,
        jars,
        catalog,
        assigned(top, catalog, common),
        common,
        top.has("release") ? top.number("release", 8, 99, 0) : null,
        budget.number("percent", 1, 100_000, 100),
        budget.flag("thorough"),
        limits(top.section("limits")));
  }

  private static Section parse(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw UsageException.cannot("read", file, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new UsageException(file + " is larger than 1 MB, the limit for a course file");
    }
    TomlParseResult toml = Toml.parse(Decoder.decode(bytes).replace('\u00A0', ' '));
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new UsageException(file + ":" + error.position().line() + ": " + error.getMessage());
    }
    return new Section(file, toml);
  }

  private static List<Path> jars(Section top) {
    List<Path> jars = new ArrayList<>();
    for (String name : top.texts("jars")) {
      try {
        Path jar = top.file().toAbsolutePath().resolveSibling(name).normalize();
        if (!Files.isRegularFile(jar)) {
          throw top.mistake("jars", "there is no jar at " + jar);
        }
        String services = "META-INF/services/" + Problem.class.getName();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          if (zip.getEntry(services) == null) {
            throw top.mistake("jars", name + " offers no problem: it has no " + services);
          }
        }
        jars.add(jar);
      } catch (IOException | InvalidPathException e) {
        throw top.mistake("jars", name + " cannot be read as a jar: " + e.getMessage());
      }
    }
    return List.copyOf(jars);
  }

  private static Map<String, Terms> assigned(Section top, Catalog catalog, Terms common) {
    Map<String, Terms> assigned = new LinkedHashMap<>();
    if (top.isList("problems")) {
      for (String id : top.texts("problems")) {
        checkShares(top, "points", common, top.at("problems", () -> catalog.get(id)));
        assigned.put(id, common);
      }
    } else {
      Section problems = top.section("problems");
      for (String id : problems.keys()) {
        assigned.put(id, problem(problems, problems.at(id, () -> catalog.get(id)), common));
      }
    }
    if (assigned.isEmpty()) {
      catalog.problems().forEach(problem -> checkShares(top, "points", common, problem));
    }
    return Collections.unmodifiableMap(assigned);
  }

  private static Terms problem(Section problems, Problem<?> problem, Terms common) {
    Section section = problems.section(problem.id());
    section.allowOnly("key", List.of("points", "require", "skip", "style", "rules"));
    Terms terms = terms(section, common, List.of(problem));
    Section rules = section.section("rules");
    List<Rule> known = terms.rules(problem);
    rules.allowOnly("rule", known.stream().map(Rule::id).toList());
    Map<String, Integer> rulePoints = new TreeMap<>();
    for (Rule rule : known) {
      String id = rule.id();
      if (!rules.has(id)) {
        continue;
      }
      if (terms.skip().contains(id)) {
        throw rules.mistake(id, id + " is skipped, so it cannot have points");
      }
      if (!terms.requires(rule)) {
        throw rules.mistake(
            id, id + " is advisory; to give it points, add require = [\"" + id + "\"]");
      }
      rulePoints.put(id, rules.number(id, 0, MAX_POINTS, 0));
    }
    int named = rulePoints.values().stream().mapToInt(Integer::intValue).sum();
    boolean summed = !rulePoints.isEmpty() && !section.has("points");
    terms =
        new Terms(
            summed ? named : terms.points(),
            rulePoints,
            terms.skip(),
            terms.require(),
            terms.style());
    if (section.has("points")) {
      checkShares(section, "points", terms, problem);
    } else if (!summed) {
      checkShares(problems, problem.id(), terms, problem);
    }
    return terms;
  }

  /** Points are whole, so there must be enough for each rule that shares them to get one. */
  private static void checkShares(Section section, String key, Terms terms, Problem<?> problem) {
    int named = terms.rulePoints().values().stream().mapToInt(Integer::intValue).sum();
    long sharing =
        terms.rules(problem).stream()
            .filter(terms::requires)
            .map(Rule::id)
            .filter(id -> !terms.skip().contains(id) && !terms.rulePoints().containsKey(id))
            .count();
    int rest = terms.points() - named;
    if (rest < 0 || (rest > 0 && sharing == 0 && named > 0)) {
      throw section.mistake(
          key,
          problem.id()
              + " is worth "
              + terms.points()
              + " points, but its rules add up to "
              + named);
    }
    if (rest > 0 && rest < sharing) {
      throw section.mistake(
          key,
          sharing
              + " rules of "
              + problem.id()
              + " cannot share "
              + rest
              + " points; raise points, or name each rule's under [problems."
              + problem.id()
              + ".rules]");
    }
  }

  private static Terms terms(Section section, Terms inherited, List<Problem<?>> problems) {
    Set<String> skip = rules(section, "skip", problems);
    Set<String> require = rules(section, "require", problems);
    for (String id : skip) {
      if (require.contains(id)) {
        throw section.mistake("skip", id + " is both skipped and required");
      }
    }
    Terms merged = inherited.overruled(skip, require);
    return new Terms(
        section.number("points", 0, MAX_POINTS, inherited.points()),
        Map.of(),
        merged.skip(),
        merged.require(),
        style(section, inherited.style()));
  }

  private static Set<String> rules(Section section, String key, List<Problem<?>> problems) {
    Set<String> ids = new TreeSet<>(section.texts(key));
    return section.at(key, () -> Catalog.checkRules(ids, problems));
  }

  private static @Nullable Style style(Section section, @Nullable Style inherited) {
    String name = section.text("style");
    if (name == null) {
      return inherited;
    }
    List<String> known = new ArrayList<>();
    for (Style style : Style.values()) {
      if (style.id().equals(name)) {
        return style;
      }
      known.add(style.id());
    }
    known.add("any");
    if (!known.contains(name)) {
      throw section.mistake(
          "style", "unknown style '" + name + "'; " + Spelling.advice(name, known));
    }
    return null;
  }

  private static Limits limits(Section section) {
    section.allowOnly("key", List.of("memory-mb", "threads", "seconds"));
    Limits usual = Limits.DEFAULT;
    return new Limits(
        section.number("memory-mb", 128, 65_536, usual.memoryMb()),
        section.number("threads", 1, 10_000, usual.threads()),
        section.number("seconds", 1, 86_400, usual.seconds()));
  }
}
