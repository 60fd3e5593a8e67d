package synclab.grader.compile;

import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes {@code java.util} and its concurrency packages count as imported. Each class is imported by
 * name, and only where the name would otherwise mean nothing, so valid code keeps its meaning.
 */
final class ImplicitImports {
  private static final List<String> PACKAGES =
      List.of(
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks");

  private ImplicitImports() {}

  /** The imports that {@code unit} lacks, on one line. */
  static String of(Unit unit, Collection<Unit> compiledTogether) {
    Set<String> taken = new HashSet<>(unit.imported);
    for (Unit other : compiledTogether) {
      if (other.packageName().equals(unit.packageName())
          || unit.starred.contains(other.packageName())) {
        taken.addAll(other.topLevelTypes);
      }
      if (other.types.stream()
          .anyMatch(type -> unit.starred.stream().anyMatch(name -> name.endsWith("." + type)))) {
        taken.addAll(other.types);
      }
    }
    StringBuilder imports = new StringBuilder();
    for (String word : unit.words) {
      if (!Character.isUpperCase(word.charAt(0)) || taken.contains(word)) {
        continue;
      }
      for (String name : PACKAGES) {
        if (!unit.starred.contains(name)
            && inJdk(name, word)
            && unit.starred.stream().noneMatch(other -> inJdk(other, word))) {
          imports.append("import ").append(name).append('.').append(word).append(';');
        }
      }
    }
    return imports.toString();
  }

  private static boolean inJdk(String packageName, String simpleName) {
    String name = packageName + "." + simpleName;
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.isExported(packageName)) {
        Class<?> type = Class.forName(module, name);
        return type != null && Modifier.isPublic(type.getModifiers());
      }
    }
    return false;
  }
}
