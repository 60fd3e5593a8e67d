package synclab.harness.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.kernel.Locations;
import synclab.harness.kernel.Program;

/** Numbers the submission's fields, and knows which accesses to them the kernel has to see. */
final class Fields {
  private static final Set<String> THREAD_STARTERS =
      Set.of("start", "execute", "submit", "runAsync", "supplyAsync");

  private final ClassIndex index;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Watched> watched = new HashMap<>();

  /** A field whose accesses can race, or synchronize. */
  record Watched(int number, boolean isVolatile) {}

  Fields(List<ClassNode> nodes, ClassIndex index) {
    this.index = index;
    Set<String> behindHandles = new HashSet<>();
    for (ClassNode node : nodes) {
      behindHandles.addAll(namedForVarHandles(node));
    }
    for (ClassNode node : nodes) {
      Set<String> late = setAfterAThreadStarts(node);
      for (FieldNode field : node.fields) {
        if ((field.access & Opcodes.ACC_FINAL) == 0 || late.contains(field.name)) {
          boolean isVolatile =
              (field.access & Opcodes.ACC_VOLATILE) != 0 || behindHandles.contains(field.name);
          watched.put(
              node.name + "." + field.name,
              new Watched(Locations.FIRST_FIELD + names.size(), isVolatile));
          names.add(node.name.replace('/', '.') + "." + field.name);
        }
      }
    }
  }

  List<String> names() {
    return List.copyOf(names);
  }

  @Nullable Watched of(FieldInsnNode access) {
    if (access.owner.endsWith(Program.HOLDER_SUFFIX)) {
      return watched.get(
          access.owner.substring(0, access.owner.length() - Program.HOLDER_SUFFIX.length())
              + "."
              + access.name);
    }
    Member member =
        index.isOwn(access.owner)
            ? index.field(access.owner, access.name, access.desc).orElse(null)
            : null;
    return member == null ? null : watched.get(member.owner() + "." + member.name());
  }

  /**
   * A field that a {@code VarHandle} may stand for counts as volatile, so no race is claimed on it.
   */
  private static Set<String> namedForVarHandles(ClassNode node) {
    Set<String> constants = new HashSet<>();
    boolean looksUp = false;
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
          constants.add(text);
        }
        looksUp |=
            instruction instanceof MethodInsnNode call
                && call.desc.endsWith(")Ljava/lang/invoke/VarHandle;");
      }
    }
    return looksUp ? constants : Set.of();
  }

  /** A final field is safe to read only if no thread can see its object before it is set. */
  private static Set<String> setAfterAThreadStarts(ClassNode node) {
    Set<String> late = new HashSet<>();
    for (MethodNode method : node.methods) {
      boolean started = false;
      for (AbstractInsnNode instruction :
          method.name.equals("<init>") ? method.instructions : new InsnList()) {
        started |=
            instruction instanceof MethodInsnNode call && THREAD_STARTERS.contains(call.name);
        if (started
            && instruction instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.PUTFIELD) {
          late.add(field.name);
        }
      }
    }
    return late;
  }
}
