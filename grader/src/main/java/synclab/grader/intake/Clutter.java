package synclab.grader.intake;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a student's own work from what tools leave beside it. */
final class Clutter {
  private static final Set<String> TOOL_FOLDERS = Set.of("__MACOSX", "node_modules");

  /** Ignored except below {@code src}, where they are packages. */
  private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build", "out", "bin");

  private static final Set<String> DESCRIPTORS = Set.of("module-info.java", "package-info.java");

  private static final Pattern TEST_IMPORT =
      Pattern.compile(
          "^[ \\t]*import\\s+(?:static\\s+)?(?:org\\.junit|junit|org\\.testng)\\.",
          Pattern.MULTILINE);

  private static final Pattern TEST_CASE =
      Pattern.compile("@(?:\\w*Test|TestFactory)\\b|\\bextends\\s+TestCase\\b");

  private Clutter() {}

  static boolean isJava(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  static boolean isZip(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Whether to leave out this file, or this folder if the path ends in a slash. */
  static boolean isIgnored(String path) {
    boolean inSources = false;
    String previous = "";
    for (String part : path.split("/", -1)) {
      if (part.startsWith(".")
          || TOOL_FOLDERS.contains(part)
          || DESCRIPTORS.contains(part)
          || (!inSources && OUTPUT_FOLDERS.contains(part))
          || (previous.equals("test") && part.equals("java"))) {
        return true;
      }
      inSources |= part.equals("src");
      previous = part;
    }
    return false;
  }

  static boolean isUnitTest(String text) {
    return TEST_IMPORT.matcher(text).find() && TEST_CASE.matcher(text).find();
  }
}
