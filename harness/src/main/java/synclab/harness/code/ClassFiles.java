package synclab.harness.code;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.result.Place;

/** Reads and writes class files, and tells where in the source their parts are. */
final class ClassFiles {
  private ClassFiles() {}

  static ClassNode read(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    return node;
  }

  /** The class without its code. */
  static ClassNode outline(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
    return node;
  }

  /** Writes the class with the frames that it has. */
  static byte[] write(ClassNode node) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    return writer.toByteArray();
  }

  static String binaryName(String internalName) {
    return internalName.replace('/', '.');
  }

  /** The name without package and outer classes. */
  static String simpleName(String name) {
    int start =
        Math.max(name.lastIndexOf('$'), Math.max(name.lastIndexOf('/'), name.lastIndexOf('.'))) + 1;
    return name.substring(start).replaceFirst("^\\d+", "");
  }

  static String file(ClassNode node) {
    return node.sourceFile != null ? node.sourceFile : simpleName(node.name) + ".java";
  }

  /** The line of an instruction, or 0. */
  static int line(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  /** The first line of code in these methods of the class. */
  static Place place(ClassNode node, Predicate<MethodNode> which) {
    int first =
        node.methods.stream()
            .filter(which)
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .filter(LineNumberNode.class::isInstance)
            .mapToInt(number -> ((LineNumberNode) number).line)
            .min()
            .orElse(1);
    return new Place(file(node), first);
  }
}
