package synclab.grader.worker;

import org.jspecify.annotations.Nullable;
import java.nio.file.Path;

final class StartupCache {
  static @Nullable StartupCache of(Jdk jdk) { return null; }
  boolean isReady() { return false; }
  String flagToUse() { return ""; }
  Path file() { return Path.of(""); }
}
