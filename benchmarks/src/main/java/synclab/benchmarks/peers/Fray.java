package synclab.benchmarks.peers;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import synclab.grader.worker.Jdk;

/**
 * Sets Fray up under {@code benchmarks/target}, once. Maven fetches the jars, and {@code jlink}
 * makes the instrumented JDK from an installed one; Fray's Maven plugin would download a JDK for
 * that.
 */
final class Fray {
  private static final int JDK = 25;
  private static final Path FOLDER = Child.ROOT.resolve("benchmarks/target/fray");
  private static final Path LIB = FOLDER.resolve("lib");
  private static final Path HOME = FOLDER.resolve("jdk");
  private static final Path NATIVE_AGENT = FOLDER.resolve("libjvmti.so");

  private Fray() {}

  /** The JVM that runs Fray. The exception says why there is none. */
  static Child setUp() throws IOException, InterruptedException {
    if (!System.getProperty("os.name").equals("Linux")
        || !System.getProperty("os.arch").equals("amd64")) {
      throw new IOException("it is set up only on Linux on x86-64");
    }
    if (!Files.exists(NATIVE_AGENT)) {
      Jdk jdk =
          Jdk.installed().stream()
              .filter(installed -> installed.feature() == JDK)
              .findFirst()
              .orElseThrow(() -> new IOException("it needs JDK " + JDK));
      System.err.println("peers: setting Fray up in " + FOLDER);
      Files.createDirectories(FOLDER);
      fetch();
      link(jdk);
      unpackNativeAgent();
    }
    List<String> flags =
        List.of(
            "-agentpath:" + NATIVE_AGENT,
            "-javaagent:" + LIB.resolve("fray-instrumentation-agent.jar"),
            "-Dfray.workDir=fray-report");
    return new Child(HOME, flags, jars("(?!fray-instrumentation-(jdk|base)|fray-runtime).*"));
  }

  private static void fetch() throws IOException, InterruptedException {
    execute(
        "mvn",
        "mvn",
        "-B",
        "-f",
        Child.ROOT.resolve("benchmarks/fray/pom.xml").toString(),
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
        "-Dmdep.stripVersion",
        "-DoutputDirectory=" + LIB);
  }

  private static void link(Jdk jdk) throws IOException, InterruptedException {
    String plugin =
        jars("(fray-instrumentation-(jdk|base)|fray-runtime|kotlin-.*|asm.*)\\.jar").stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    execute(
        "jlink",
        jdk.home().resolve("bin/jlink").toString(),
        "-J-javaagent:" + LIB.resolve("fray-instrumentation-jdk.jar"),
        "-J--module-path=" + plugin,
        "-J--class-path=" + plugin,
        "-J--add-modules=org.pastalab.fray.instrumentation.jdk",
        "--add-modules=java.se,jdk.unsupported",
        "--release-info=add:IMPLEMENTOR=Fray",
        "--fray-instrumentation",
        "--output=" + HOME);
  }

  /** The last step, so that its file marks a whole set-up. */
  private static void unpackNativeAgent() throws IOException {
    try (ZipFile jar = new ZipFile(LIB.resolve("fray-jvmti-linux-x8664.jar").toFile());
        InputStream in = jar.getInputStream(jar.getEntry("libjvmti.so"))) {
      Files.copy(in, NATIVE_AGENT, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static List<Path> jars(String names) throws IOException {
    try (Stream<Path> files = Files.list(LIB)) {
      return files.filter(file -> file.getFileName().toString().matches(names)).sorted().toList();
    }
  }

  private static void execute(String step, String... command)
      throws IOException, InterruptedException {
    File log = FOLDER.resolve(step + ".log").toFile();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
    if (process.waitFor() != 0) {
      throw new IOException(step + " failed; see " + log + ", and delete its folder to try again");
    }
  }
}
