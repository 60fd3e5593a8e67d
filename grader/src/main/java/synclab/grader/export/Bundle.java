package synclab.grader.export;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tomlj.Toml;
import synclab.grader.UsageException;
import synclab.grader.config.Course;
import synclab.grader.intake.Decoder;

/** What every set-up carries: the grader's jar, the course file, and the jars that it names. */
record Bundle(Path jar, Course course) {
  static final String JAR = "synclab.jar";
  static final String COURSE = "course.toml";

  /** The jar that is running, with this course. */
  static Bundle of(Course course) {
    try {
      Path jar = Path.of(Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(jar)) {
        throw new UsageException("export copies the grader's jar, so it must be run from that jar");
      }
      return new Bundle(jar, course);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * {@value #JAR}, {@value #COURSE} (a default one if none was given) and the course's own jars.
   *
   * @param folder empty, or ending in a slash
   */
  List<ExportFile> files(String folder) {
    return Stream.concat(
            Stream.of(ExportFile.copy(folder + JAR, jar)), courseFiles(folder).stream())
        .toList();
  }

  /** The same without the grader's jar. */
  List<ExportFile> courseFiles(String folder) {
    Path file = course.file();
    if (file == null) {
      return List.of(ExportFile.resource(folder + COURSE, COURSE));
    }
    ExportFile toml = ExportFile.copy(folder + COURSE, file);
    Map<String, ExportFile> files = new LinkedHashMap<>(Map.of(COURSE, toml));
    Object named = Toml.parse(Decoder.decode(toml.bytes())).get("jars");
    for (Object name :
        named instanceof org.tomlj.TomlArray array
            ? array.toList()
            : Stream.ofNullable(named).toList()) {
      Path relative = Path.of(name.toString()).normalize();
      if (relative.isAbsolute() || relative.startsWith("..") || relative.toString().equals(JAR)) {
        throw new UsageException(
            file
                + " names the jar "
                + name
                + ", which cannot travel with it; put that jar beside the course file, under a name other than "
                + JAR
                + ", and give a relative path");
      }
      String path = relative.toString().replace('\\', '/');
      files.put(
          path, ExportFile.copy(folder + path, file.toAbsolutePath().resolveSibling(relative)));
    }
    return List.copyOf(files.values());
  }
}
