package synclab.benchmarks.peers;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import synclab.harness.code.Solution;
import synclab.harness.problem.Features;

/**
 * A folder in which a compiled solution and the names of its scenarios go to a child JVM. The
 * folder is on the child's class path, where the peers look for classes.
 */
record Parcel(Solution solution, List<String> scenarios) {
  private static final String INDEX = "parcel.properties";

  void write(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> entry : solution.classes().entrySet()) {
      Path file = classFile(folder, entry.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    Properties index = new Properties();
    index.setProperty("classes", join(solution.classes().keySet()));
    index.setProperty("class", solution.className());
    index.setProperty("adapter", solution.adapterName());
    index.setProperty("constructors", join(solution.features().constructors()));
    index.setProperty("optional", join(solution.features().optional()));
    index.setProperty("scenarios", join(scenarios));
    try (Writer out = Files.newBufferedWriter(folder.resolve(INDEX))) {
      index.store(out, null);
    }
  }

  static Parcel read(Path folder) throws IOException {
    Properties index = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(INDEX))) {
      index.load(in);
    }
    Map<String, byte[]> classes = new TreeMap<>();
    for (String name : list(index, "classes")) {
      classes.put(name, Files.readAllBytes(classFile(folder, name)));
    }
    Features features =
        new Features(
            list(index, "constructors").stream().map(Integer::valueOf).collect(Collectors.toSet()),
            Set.copyOf(list(index, "optional")));
    return new Parcel(
        new Solution(classes, index.getProperty("class"), index.getProperty("adapter"), features),
        list(index, "scenarios"));
  }

  /** An instance of the adapter, once {@link Weaver} has been over it. */
  Woven prototype() throws ReflectiveOperationException {
    return Class.forName(solution.adapterName())
        .asSubclass(Woven.class)
        .getConstructor()
        .newInstance();
  }

  private static Path classFile(Path folder, String name) {
    return folder.resolve(name.replace('.', '/') + ".class");
  }

  private static String join(Collection<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining("\n"));
  }

  private static List<String> list(Properties index, String key) {
    return index.getProperty(key).lines().toList();
  }
}
