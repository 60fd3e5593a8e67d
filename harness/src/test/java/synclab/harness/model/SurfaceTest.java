package synclab.harness.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import synclab.harness.kernel.Sync;

/** Compares the members of each stand-in with those of its class in the running JDK. */
class SurfaceTest {
  private static final String MODELS = "synclab.harness.model.";
  private static final List<String> PACKAGES =
      List.of(
          "java.lang",
          "java.lang.invoke",
          "java.security",
          "java.time",
          "java.util",
          "java.util.logging",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks");

  @Test
  void aModelHasEachPublicMemberOrIsKnownToLackIt() throws Exception {
    List<String> wrong = new ArrayList<>();
    List<Class<?>> models = standIns(".*Model(\\$[A-Z]\\w*)*");
    for (Class<?> model : models) {
      Set<String> offered = members(model).map(SurfaceTest::descriptor).collect(Collectors.toSet());
      original(model.getName())
          .ifPresent(
              type ->
                  members(type)
                      .filter(
                          member ->
                              offered.contains(descriptor(member))
                                  == Surface.isKnowinglyAbsent(type, member))
                      .forEach(
                          member ->
                              wrong.add(type.getSimpleName() + "." + Surface.signature(member))));
    }
    assertThat(models).hasSizeGreaterThan(50);
    assertThat(wrong).as("lacking but not listed, or listed but there").isEmpty();
  }

  @Test
  void eachStandInIsNamedAfterAClassOfTheJdk() throws Exception {
    assertThat(standIns("[^$]*(Model|(?<!Lookup)Calls)"))
        .allMatch(type -> original(type.getName()).isPresent());
  }

  @Test
  void theManualNamesEachModel() throws Exception {
    String manual = Files.readString(Path.of("..", "docs", "supported-apis.md"));
    assertThat(
            standIns("[^$]*Model").stream()
                .map(model -> model.getSimpleName().replace("Model", "")))
        .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
  }

  private static Stream<Executable> members(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
        .filter(member -> !member.isSynthetic() || type.getName().startsWith(MODELS));
  }

  /** What a call must match, with each model under the name of its class. */
  private static String descriptor(Executable member) {
    String result = member instanceof Method method ? method.getReturnType().getSimpleName() : "";
    return (Modifier.isStatic(member.getModifiers()) + Surface.signature(member) + result)
        .replace("Model", "");
  }

  private static Optional<Class<?>> original(String standIn) {
    String name = standIn.substring(MODELS.length()).replaceFirst("Model|Calls", "");
    int dot = name.indexOf('.');
    for (String candidate : PACKAGES) {
      if (candidate.endsWith("." + name.substring(0, dot))) {
        try {
          return Optional.<Class<?>>of(Class.forName(candidate + name.substring(dot)))
              .filter(type -> Modifier.isPublic(type.getModifiers()));
        } catch (ClassNotFoundException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static List<Class<?>> standIns(String pattern)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path root = Path.of(Sync.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve(MODELS.replace('.', '/')))) {
      for (Path file : files.sorted().toList()) {
        String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.matches(pattern + "\\.class")) {
          found.add(Class.forName(name.replace(".class", ""), false, Sync.class.getClassLoader()));
        }
      }
    }
    return found;
  }
}
