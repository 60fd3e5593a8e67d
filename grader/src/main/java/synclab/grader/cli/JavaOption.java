package synclab.grader.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --java}, for every command that runs submissions. */
public final class JavaOption {
  @Option(
      names = "--java",
      paramLabel = "HOME",
      description =
          "The JDK that compiles and runs submissions. Default: the newest supported one.")
  private @Nullable Path home;

  /** The folder that the option names, if it was given. */
  public @Nullable Path home() {
    return home;
  }
}
