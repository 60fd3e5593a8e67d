package synclab.grader.worker;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;
import synclab.harness.CarrierKind;

/**
 * An installed JDK that can compile and run submissions.
 *
 * @param home its folder, with links resolved
 * @param feature the first number of its version: 17
 * @param version its full version: 17.0.15
 */
public record Jdk(Path home, int feature, String version) {
  /** The oldest JDK that SyncLab runs on. */
  public static final int OLDEST = 17;

  /** The newest JDK that it is tested on. A newer one is used only if there is no other. */
  public static final int NEWEST = 25;

  private static final String EXE = File.separatorChar == '\\' ? ".exe" : "";

  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/usr/lib/jvm",
          "/usr/lib64/jvm",
          "/usr/java",
          "/opt/java",
          "/opt",
          "/usr/local",
          "/Library/Java/JavaVirtualMachines",
          "/opt/homebrew/opt",
          "/usr/local/opt",
          "C:/Program Files/Java",
          "C:/Program Files/Eclipse Adoptium",
          "C:/Program Files/Microsoft");

  private static final List<String> HOME_FOLDERS =
      List.of(
          ".jdks",
          ".sdkman/candidates/java",
          ".asdf/installs/java",
          ".local/share/mise/installs/java",
          "Library/Java/JavaVirtualMachines");

  /** Where a JDK's home lies within the folder that an installer made. */
  private static final List<String> LAYOUTS =
      List.of("", "Contents/Home", "libexec/openjdk.jdk/Contents/Home");

  /**
   * The JDK that {@code --java} names or, without it, the best one installed.
   *
   * @throws UsageException if that is no JDK, or is too old
   */
  public static Jdk choose(@Nullable Path named) {
    if (named == null) {
      List<Jdk> all = installed();
      if (all.isEmpty() || all.get(0).feature < OLDEST) {
        throw new UsageException(
            "found no JDK "
                + OLDEST
                + " or newer (a JRE has no compiler); install one, or name it with --java");
      }
      return all.get(0);
    }
    Jdk jdk = at(named);
    if (jdk == null) {
      throw new UsageException(
          "--java: "
              + named
              + " is not a JDK's home folder, which has bin/javac and a file named release");
    }
    if (jdk.feature < OLDEST) {
      throw new UsageException(
          "--java: "
              + named
              + " is JDK "
              + jdk.feature
              + ", but "
              + OLDEST
              + " or newer is needed");
    }
    return jdk;
  }

  /** The JDKs on this machine, the best first. */
  public static List<Jdk> installed() {
    Map<Path, Jdk> found = new LinkedHashMap<>();
    for (String place : places()) {
      try {
        Jdk jdk = at(Path.of(place));
        if (jdk != null) {
          found.putIfAbsent(jdk.home, jdk);
        }
      } catch (InvalidPathException unusable) {
        // A stray entry in the environment names no JDK.
      }
    }
    List<Jdk> all = new ArrayList<>(found.values());
    all.sort((a, b) -> b.rank() - a.rank());
    return all;
  }

  /** Whether the explorer can run on continuations here. */
  public boolean hasContinuations() {
    return feature >= 21;
  }

  /**
   * The carrier that the explorer uses here. {@code SYNCLAB_CARRIER=threads} forces the slow one.
   */
  public CarrierKind carrier() {
    return hasContinuations() && !"threads".equals(System.getenv("SYNCLAB_CARRIER"))
        ? CarrierKind.CONTINUATIONS
        : CarrierKind.THREADS;
  }

  Path java() {
    return home.resolve("bin/java" + EXE);
  }

  private int rank() {
    return feature < OLDEST ? feature - 1000 : feature > NEWEST ? -feature : feature;
  }

  private static List<String> places() {
    List<String> places = new ArrayList<>(List.of(System.getProperty("java.home")));
    for (Map.Entry<String, String> variable : new TreeMap<>(System.getenv()).entrySet()) {
      if (variable.getKey().startsWith("JAVA_HOME") && !variable.getValue().isEmpty()) {
        places.add(variable.getValue());
      }
    }
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File bin = new File(folder);
      if (bin.isAbsolute() && bin.getParent() != null) {
        places.add(bin.getParent());
      }
    }
    List<String> folders = new ArrayList<>(SYSTEM_FOLDERS);
    for (String folder : HOME_FOLDERS) {
      folders.add(System.getProperty("user.home") + "/" + folder);
    }
    for (String folder : folders) {
      String[] names = new File(folder).isAbsolute() ? new File(folder).list() : null;
      for (String name : names == null ? Set.<String>of() : new TreeSet<>(List.of(names))) {
        places.add(folder + "/" + name);
      }
    }
    return places;
  }

  private static @Nullable Jdk at(Path folder) {
    for (String layout : LAYOUTS) {
      Path home = folder.resolve(layout);
      if (home.resolve("bin/javac" + EXE).toFile().isFile()
          && home.resolve("bin/java" + EXE).toFile().canExecute()) {
        return described(home);
      }
    }
    return null;
  }

  private static @Nullable Jdk described(Path home) {
    try (InputStream in = new FileInputStream(home.resolve("release").toFile())) {
      Properties release = new Properties();
      release.load(in);
      String version = release.getProperty("JAVA_VERSION", "").replace("\"", "");
      int start = version.startsWith("1.") ? 2 : 0;
      int end = start;
      while (end < version.length() && Character.isDigit(version.charAt(end))) {
        end++;
      }
      return new Jdk(home.toRealPath(), Integer.parseInt(version, start, end, 10), version);
    } catch (IOException | IllegalArgumentException notAJdk) {
      return null;
    }
  }
}
