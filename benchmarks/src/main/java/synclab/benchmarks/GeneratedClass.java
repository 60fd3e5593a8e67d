package synclab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes a folder of students from the reference solutions and the named mistakes. Each file gets a
 * class name and a method of its own, so no two are the same as text or as bytecode.
 */
record GeneratedClass(Path references, List<String> problems, long seed) {
  private static final int PERCENT_CORRECT = 60;

  /** Returns the students' folders. A larger class begins with the students of a smaller one. */
  List<Path> write(Path folder, int size) throws IOException {
    Random random = new Random(seed);
    List<Path> students = new ArrayList<>();
    for (int number = 1; number <= size; number++) {
      Path student = folder.resolve(String.format(Locale.ROOT, "student-%04d", number));
      students.add(Files.createDirectories(student));
      for (String problem : problems) {
        String kind = random.nextInt(100) < PERCENT_CORRECT ? "correct" : "mistakes";
        List<Path> models = solutions(references.resolve(problem.replace("-", "")).resolve(kind));
        Path model = models.get(random.nextInt(models.size()));
        String name = String.valueOf(model.getFileName()).replace(".java", "");
        String own = name + number + "x" + problems.indexOf(problem);
        Files.writeString(
            student.resolve(own + ".java"), personal(Files.readString(model), name, own, random));
      }
    }
    return students;
  }

  private static String personal(String source, String name, String own, Random random) {
    String renamed = source.replaceAll("\\b" + name + "\\b", own);
    int end = renamed.lastIndexOf('}');
    return renamed.substring(0, end)
        + "\n  static long signature() {\n    return "
        + random.nextLong()
        + "L;\n  }\n"
        + renamed.substring(end);
  }

  private static List<Path> solutions(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith("package-info.java")).sorted().toList();
    }
  }
}
