package synclab.grader.batch;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import synclab.grader.config.Catalog;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeOptions;
import synclab.grader.worker.Jdk;
import synclab.harness.problem.Problem;

/**
 * Everything beside a submission that its grade depends on, by a name fit for a message. Paths and
 * core counts are not among it, so two machines can have the same conditions.
 */
record Conditions(SortedMap<String, String> values) {
  @JsonIgnoreProperties({"file", "jars", "catalog"})
  private interface CourseWithoutPaths {}

  static Conditions of(GradeOptions options) throws IOException {
    SortedMap<String, String> values = new TreeMap<>();
    values.put("--problem", list(options.problems()));
    values.put("--quick", options.quick() ? "on" : "off");
    values.put("--thorough", options.thorough() ? "on" : "off");
    values.put("--seed", Long.toString(options.seed()));
    values.put("--skip", list(options.skip()));
    values.put("--require", list(options.require()));
    String course = course(options.course());
    values.put("the course file", course.equals(course(Course.defaults())) ? "none" : course);
    values.put("the JDK", Integer.toString(Jdk.choose(options.javaHome()).feature()));
    values.put("the grader", grader());
    return new Conditions(values);
  }

  String digest() {
    return Digest.of(values.entrySet().stream().map(Map.Entry::toString).toList());
  }

  /** Says in which value the other differs, if it does. */
  Optional<String> difference(Conditions other) {
    return Stream.concat(values.keySet().stream(), other.values.keySet().stream())
        .filter(name -> !value(name).equals(other.value(name)))
        .map(name -> name + " differs (" + value(name) + " against " + other.value(name) + ")")
        .findFirst();
  }

  private String value(String name) {
    return values.getOrDefault(name, "none");
  }

  private static String list(Collection<String> values) {
    return values.isEmpty() ? "none" : String.join(",", new TreeSet<>(values));
  }

  /** Of the settings as they were read, so that a comment in the file changes nothing. */
  private static String course(Course course) throws IOException {
    Digest digest = new Digest();
    digest.add(
        new ObjectMapper()
            .addMixIn(Course.class, CourseWithoutPaths.class)
            .writeValueAsString(course));
    for (Path jar : course.jars()) {
      contents(jar).forEach(digest::add);
    }
    return digest.finish();
  }

  /** Of the code itself, so that two builds of the same sources are the same grader. */
  private static String grader() throws IOException {
    List<Class<?>> samples = new ArrayList<>(List.of(Conditions.class, Problem.class));
    Catalog.builtIn().problems().forEach(problem -> samples.add(problem.getClass()));
    TreeSet<String> contents = new TreeSet<>();
    for (Path origin : samples.stream().map(Conditions::origin).distinct().toList()) {
      contents.addAll(contents(origin));
    }
    return Digest.of(contents);
  }

  private static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The name and checksum of each file in a jar or a folder of classes. */
  private static TreeSet<String> contents(Path origin) throws IOException {
    TreeSet<String> contents = new TreeSet<>();
    if (Files.isDirectory(origin)) {
      try (Stream<Path> files = Files.walk(origin)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 checksum = new CRC32();
          checksum.update(Files.readAllBytes(file));
          contents.add(origin.relativize(file) + " " + checksum.getValue());
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(origin.toFile())) {
        jar.stream()
            .filter(entry -> !entry.getName().matches("META-INF/(MANIFEST.MF|maven/.*)|.*/"))
            .forEach(entry -> contents.add(entry.getName() + " " + entry.getCrc()));
      }
    }
    return contents;
  }
}
