package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import synclab.grader.Main;

/** Compiles a whole workspace, and runs the JUnit tests that {@code init} wrote into it. */
class WorkspaceTestsTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir static Path folder;

  @BeforeAll
  static void compileEverything() throws IOException {
    new Student(folder).inits();
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", folder + "/target"));
    try (Stream<Path> files = Files.walk(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    writeJar();
  }

  @Test
  void eachRuleHasItsOwnResult() throws Exception {
    new Student(folder).writesBarrier("mistakes/SingleNotify");

    assertThat(results("BarrierTest"))
        .contains("progress failed", "together passed", "race_free passed", "Barrier.java:");
  }

  @Test
  void aSkeletonPassesNoTest() throws Exception {
    assertThat(results("H2OTest"))
        .contains("molecules failed", "no_leak failed", "NOT STARTED")
        .doesNotContain(" passed");
  }

  private static String results(String testClass) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "target" + File.pathSeparator + CLASS_PATH,
                Runner.class.getName(),
                testClass)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Tests run before the real jar is packaged, so this one points at the loose classes. */
  private static void writeJar() throws IOException {
    Path jar = folder.resolve(Workspace.JAR);
    Files.createDirectories(jar.getParent());
    Files.writeString(jar.resolveSibling("class-path"), CLASS_PATH);
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, LooseMain.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Arrays.stream(CLASS_PATH.split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  /** Lets the worker, which may be in a sandbox, find the loose classes too. */
  static final class LooseMain {
    public static void main(String[] args) throws IOException {
      System.setProperty("java.class.path", Files.readString(Path.of(".synclab/class-path")));
      Main.main(args);
    }
  }

  /** Runs one test class, and prints how each of its tests ended. */
  static final class Runner {
    public static void main(String[] args) throws ReflectiveOperationException {
      Class<?> tests = Class.forName(args[0]);
      Constructor<?> constructor = tests.getDeclaredConstructor();
      constructor.setAccessible(true);
      for (var phase : List.of(BeforeAll.class, Test.class)) {
        for (Method method : tests.getDeclaredMethods()) {
          if (method.isAnnotationPresent(phase)) {
            String outcome = outcome(method, constructor.newInstance());
            if (phase == Test.class || !outcome.equals("passed")) {
              System.out.println(method.getName() + " " + outcome);
            }
          }
        }
      }
    }

    private static String outcome(Method method, Object instance) throws IllegalAccessException {
      method.setAccessible(true);
      try {
        method.invoke(instance);
        return "passed";
      } catch (InvocationTargetException e) {
        return e.getCause() instanceof TestAbortedException ? "skipped" : "failed " + e.getCause();
      }
    }
  }
}
