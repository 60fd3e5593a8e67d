package synclab.harness.real;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.ClassIndex;

/** The static fields of a solution through which one run could affect the next. */
public final class StaticState {
  private static final Set<String> VALUES =
      Set.of(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Boolean",
          "java/lang/invoke/VarHandle",
          "java/util/logging/Logger",
          "java/util/concurrent/TimeUnit",
          "java/time/Duration",
          "java/util/concurrent/atomic/AtomicIntegerFieldUpdater",
          "java/util/concurrent/atomic/AtomicLongFieldUpdater",
          "java/util/concurrent/atomic/AtomicReferenceFieldUpdater");

  private final ClassIndex index;
  private final Set<String> mutable = new HashSet<>();

  public StaticState(Map<String, byte[]> classes, ClassIndex index) {
    this.index = index;
    List<ClassNode> nodes = Restraints.parse(classes);
    Set<String> plainEnums =
        nodes.stream()
            .filter(StaticState::isPlainEnum)
            .map(node -> node.name)
            .collect(Collectors.toSet());
    Set<String> bareObjects = new HashSet<>();
    for (ClassNode node : nodes) {
      for (MethodNode method : node.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof FieldInsnNode write
              && write.getOpcode() == Opcodes.PUTSTATIC) {
            if (!method.name.equals("<clinit>") || !write.owner.equals(node.name)) {
              mutable.add(key(write));
            } else if (write.getPrevious() instanceof MethodInsnNode made
                && made.name.equals("<init>")
                && made.owner.equals("java/lang/Object")) {
              bareObjects.add(key(write));
            }
          }
        }
      }
    }
    for (ClassNode node : nodes) {
      for (FieldNode field : node.fields) {
        String key = node.name + "." + field.name;
        Type type = Type.getType(field.desc);
        boolean value =
            isValue(type)
                || plainEnums.contains(type.getInternalName())
                || bareObjects.contains(key)
                || has(field, Opcodes.ACC_SYNTHETIC);
        // A volatile field may be written through a VarHandle.
        if (has(field, Opcodes.ACC_STATIC) && (!value || has(field, Opcodes.ACC_VOLATILE))) {
          mutable.add(key);
        }
      }
    }
  }

  /** Whether every static field is a constant. */
  public boolean isEmpty() {
    return mutable.isEmpty();
  }

  /** Whether the instruction reads or writes a static field that is no constant. */
  public boolean isTouchedBy(FieldInsnNode access) {
    return (access.getOpcode() == Opcodes.GETSTATIC || access.getOpcode() == Opcodes.PUTSTATIC)
        && mutable.contains(key(access));
  }

  private String key(FieldInsnNode access) {
    return index
            .field(access.owner, access.name, access.desc)
            .map(ClassIndex.Member::owner)
            .orElse(access.owner)
        + "."
        + access.name;
  }

  private static boolean isPlainEnum(ClassNode node) {
    return (node.access & Opcodes.ACC_ENUM) != 0
        && (node.access & Opcodes.ACC_FINAL) != 0
        && node.fields.stream()
            .allMatch(
                field ->
                    has(field, Opcodes.ACC_STATIC)
                        || (has(field, Opcodes.ACC_FINAL) && isValue(Type.getType(field.desc))));
  }

  private static boolean isValue(Type type) {
    return type.getSort() < Type.ARRAY || VALUES.contains(type.getInternalName());
  }

  private static boolean has(FieldNode field, int flag) {
    return (field.access & flag) != 0;
  }
}
