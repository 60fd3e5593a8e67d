package synclab.harness.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Moves a submission's classes out of the packages of the JDK, the grader and its libraries. They
 * work as before, but stand in for nothing and share a package with nothing.
 */
final class Relocation {
  private static final String PREFIX = "submitted$/";
  private static final String REFERENCES = "synclab/solutions/";
  private static final List<String> RESERVED =
      List.of(
          "java/",
          "javax/",
          "jdk/",
          "sun/",
          "com/sun/",
          "synclab/",
          "kotlin/",
          "kotlinx/",
          "org/jetbrains/",
          "org/objectweb/",
          "net/bytebuddy/",
          PREFIX);

  private Relocation() {}

  static Map<String, byte[]> apply(Map<String, byte[]> classes, Class<?> shape) {
    String shapeName = Type.getInternalName(shape);
    boolean shadowsShape = classes.containsKey(shape.getName());
    Map<String, String> moves = new HashMap<>();
    for (String binaryName : classes.keySet()) {
      String name = binaryName.replace('.', '/');
      boolean reserved =
          !name.startsWith(REFERENCES) && RESERVED.stream().anyMatch(name::startsWith);
      if (reserved || (shadowsShape && packageOf(name).equals(packageOf(shapeName)))) {
        moves.put(name, PREFIX + name);
      }
    }
    Map<String, byte[]> result = new TreeMap<>();
    classes.forEach(
        (name, bytes) -> {
          if (moves.isEmpty()) {
            result.put(name, bytes);
          } else {
            ClassNode node = new ClassNode();
            new ClassReader(bytes)
                .accept(new ClassRemapper(node, new SimpleRemapper(Opcodes.ASM9, moves)), 0);
            result.put(ClassFiles.binaryName(node.name), ClassFiles.write(node));
          }
        });
    result.remove("module-info");
    return result;
  }

  /** The binary name that a class had in the submission. */
  static String submittedName(String internalName) {
    return ClassFiles.binaryName(
        internalName.startsWith(PREFIX) ? internalName.substring(PREFIX.length()) : internalName);
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
