package synclab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.UsageException;

class JdkTest {
  @TempDir Path dir;

  @Test
  void theDefaultIsAtLeastAsNewAsTheRunningJdk() {
    assertThat(Jdk.choose(null).feature())
        .isGreaterThanOrEqualTo(Math.min(Runtime.version().feature(), Jdk.NEWEST));
  }

  @Test
  void aMacOsBundleIsFoundByItsOuterFolder() throws IOException {
    install(dir.resolve("Contents/Home"), "21.0.2");

    assertThat(Jdk.choose(dir))
        .isEqualTo(new Jdk(dir.resolve("Contents/Home").toRealPath(), 21, "21.0.2"));
  }

  @Test
  void anOldJdkIsRefused() throws IOException {
    install(dir, "1.8.0_402");

    assertThatThrownBy(() -> Jdk.choose(dir))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is JDK 8, but 17 or newer is needed");
  }

  private static void install(Path home, String version) throws IOException {
    Files.createDirectories(home.resolve("bin"));
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    Files.createFile(home.resolve("bin/javac"));
    assertThat(Files.createFile(home.resolve("bin/java")).toFile().setExecutable(true)).isTrue();
  }
}
