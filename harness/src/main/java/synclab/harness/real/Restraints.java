package synclab.harness.real;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import synclab.harness.code.ClassIndex;

/**
 * Rewrites a solution so that it can be stopped, and so that its printing goes nowhere.
 *
 * <p>A {@link Checkpoint} opens each method and precedes each backward jump. Once the run is over,
 * every one of them throws. A handler that catches this can only go forward, so the thread soon
 * leaves the method, whatever it catches.
 */
public final class Restraints {
  private static final String CHECKPOINT = Type.getInternalName(Checkpoint.class);
  private static final String STREAM = Type.getDescriptor(PrintStream.class);

  private Restraints() {}

  /** An engine's own changes to a method, made first. They must keep its frames valid. */
  public interface Pass {
    void rewrite(ClassNode owner, MethodNode method);
  }

  public static Map<String, byte[]> apply(
      Map<String, byte[]> classes, ClassIndex index, Pass pass) {
    Map<String, byte[]> result = new TreeMap<>();
    for (ClassNode node : parse(classes)) {
      for (MethodNode method : node.methods) {
        if (method.instructions.size() > 0) {
          pass.rewrite(node, method);
          silence(method, index);
          addCheckpoints(node, method);
        }
      }
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      result.put(node.name.replace('/', '.'), writer.toByteArray());
    }
    return result;
  }

  /** The call {@code hooks.name(arguments..., caller)}, whose other arguments are on the stack. */
  public static InsnList hook(
      ClassNode caller, Class<?> hooks, String name, String arguments, String result) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(Type.getObjectType(caller.name)));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(hooks),
            name,
            "(" + arguments + "Ljava/lang/Class;)" + result,
            false));
    return code;
  }

  static List<ClassNode> parse(Map<String, byte[]> classes) {
    List<ClassNode> nodes = new ArrayList<>();
    for (byte[] bytes : classes.values()) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      nodes.add(node);
    }
    return nodes;
  }

  private static void silence(MethodNode method, ClassIndex index) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FieldInsnNode field
          && field.owner.equals("java/lang/System")
          && field.desc.equals(STREAM)) {
        method.instructions.set(field, output());
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("printStackTrace")
          && call.desc.equals("()V")
          && index.isSubtype(call.owner, "java/lang/Throwable")) {
        method.instructions.insertBefore(call, output());
        call.desc = "(" + STREAM + ")V";
      }
    }
  }

  private static FieldInsnNode output() {
    return new FieldInsnNode(Opcodes.GETSTATIC, CHECKPOINT, "OUTPUT", STREAM);
  }

  private static void addCheckpoints(ClassNode node, MethodNode method) {
    Set<LabelNode> behind = new HashSet<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LabelNode label) {
        behind.add(label);
      } else if (targets(instruction).anyMatch(behind::contains)) {
        method.instructions.insertBefore(
            instruction, hook(node, Checkpoint.class, "pass", "", "V"));
      }
    }
    method.instructions.insert(hook(node, Checkpoint.class, "pass", "", "V"));
  }

  private static Stream<LabelNode> targets(AbstractInsnNode instruction) {
    if (instruction instanceof TableSwitchInsnNode table) {
      return Stream.concat(Stream.of(table.dflt), table.labels.stream());
    }
    if (instruction instanceof LookupSwitchInsnNode lookup) {
      return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream());
    }
    return instruction instanceof JumpInsnNode jump ? Stream.of(jump.label) : Stream.empty();
  }
}
