package synclab.harness.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.kernel.Program;

/**
 * Moves each class's static fields to a holder object, which each run makes anew when it first uses
 * the class. So runs share no state, and need no class loader of their own. Only what can never
 * change stays: constants, plain enums and the compiler's tables for {@code switch}.
 */
final class StaticFields {
  private static final String INITIALISER = "clinit$$";

  private final Map<String, ClassNode> moved = new LinkedHashMap<>();
  private final ClassIndex index;

  StaticFields(List<ClassNode> nodes, ClassIndex index) {
    this.index = index;
    for (ClassNode node : nodes) {
      boolean hasState = initialiser(node) != null;
      for (FieldNode field : node.fields) {
        hasState |= moves(field);
      }
      if (hasState && !isPlainEnum(node) && !isSwitchTable(node)) {
        moved.put(node.name, node);
      }
    }
  }

  int count() {
    return moved.size();
  }

  /** The holder classes. Call it before {@link #strip}. */
  List<ClassNode> holders() {
    List<ClassNode> holders = new ArrayList<>();
    for (ClassNode node : moved.values()) {
      holders.add(holder(node, holders.size()));
    }
    return holders;
  }

  /** Turns the class's static initialiser into a method that its holder calls. */
  void strip(ClassNode node) {
    MethodNode initialiser = initialiser(node);
    if (moved.containsKey(node.name) && initialiser != null) {
      initialiser.name = INITIALISER;
      initialiser.access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    }
  }

  void redirect(ClassNode node, MethodNode method) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof FieldInsnNode field
          && field.getOpcode() <= Opcodes.PUTSTATIC
          && index.isOwn(field.owner)) {
        Member member = index.field(field.owner, field.name, field.desc).orElse(null);
        if (member != null && moved.containsKey(member.owner())) {
          redirect(code, field, member.owner());
        }
      }
    }
    boolean usesClass =
        method.name.equals("<init>")
            || (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC;
    if (usesClass && moved.containsKey(node.name)) {
      code.insert(new InsnNode(Opcodes.POP));
      code.insert(get(node.name));
    }
  }

  private static void redirect(InsnList code, FieldInsnNode field, String declaring) {
    code.insertBefore(field, get(declaring));
    if (field.getOpcode() == Opcodes.PUTSTATIC) {
      code.insertBefore(
          field,
          new InsnNode(Type.getType(field.desc).getSize() == 2 ? Opcodes.DUP_X2 : Opcodes.DUP_X1));
      code.insertBefore(field, new InsnNode(Opcodes.POP));
    }
    field.setOpcode(field.getOpcode() == Opcodes.PUTSTATIC ? Opcodes.PUTFIELD : Opcodes.GETFIELD);
    field.owner = declaring + Program.HOLDER_SUFFIX;
  }

  private static MethodInsnNode get(String declaring) {
    String holder = declaring + Program.HOLDER_SUFFIX;
    return new MethodInsnNode(Opcodes.INVOKESTATIC, holder, "get", "()L" + holder + ";");
  }

  private static ClassNode holder(ClassNode node, int number) {
    ClassNode holder = new ClassNode();
    holder.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        node.name + Program.HOLDER_SUFFIX,
        null,
        Names.MANAGED,
        null);
    MethodVisitor constructor =
        holder.visitMethod(Opcodes.ACC_PRIVATE, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, Names.MANAGED, "<init>", "()V", false);
    for (FieldNode field : node.fields) {
      if ((field.access & Opcodes.ACC_STATIC) != 0) {
        holder.visitField(Opcodes.ACC_PUBLIC, field.name, field.desc, null, null);
        if (field.value != null) {
          constructor.visitVarInsn(Opcodes.ALOAD, 0);
          constructor.visitLdcInsn(field.value);
          constructor.visitFieldInsn(Opcodes.PUTFIELD, holder.name, field.name, field.desc);
        }
      }
    }
    constructor.visitInsn(Opcodes.RETURN);
    holder.methods.add(getter(node, holder.name, number));
    return holder;
  }

  /**
   * {@code holder = statics(number); if (holder == null) { make it; try { clinit } finally { end }
   * }}.
   */
  private static MethodNode getter(ClassNode node, String holder, int number) {
    MethodNode get =
        new MethodNode(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "get", "()L" + holder + ";", null, null);
    Label missing = new Label();
    get.visitLdcInsn(number);
    get.instructions.add(Names.hook("statics"));
    get.visitInsn(Opcodes.DUP);
    get.visitJumpInsn(Opcodes.IFNULL, missing);
    get.visitTypeInsn(Opcodes.CHECKCAST, holder);
    get.visitInsn(Opcodes.ARETURN);

    get.visitLabel(missing);
    get.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {Names.OBJECT});
    get.visitTypeInsn(Opcodes.NEW, holder);
    get.visitInsn(Opcodes.DUP);
    get.visitMethodInsn(Opcodes.INVOKESPECIAL, holder, "<init>", "()V", false);
    get.visitInsn(Opcodes.DUP);
    get.visitLdcInsn(number);
    get.instructions.add(Names.hook("beginInitialiser"));
    Label start = new Label();
    Label handler = new Label();
    get.visitTryCatchBlock(start, handler, handler, null);
    get.visitLabel(start);
    if (initialiser(node) != null) {
      get.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          node.name,
          INITIALISER,
          "()V",
          (node.access & Opcodes.ACC_INTERFACE) != 0);
    }
    get.instructions.add(Names.hook("endInitialiser"));
    get.visitInsn(Opcodes.ARETURN);

    get.visitLabel(handler);
    get.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {Names.THROWABLE});
    get.instructions.add(Names.hook("endInitialiser"));
    get.visitInsn(Opcodes.ATHROW);
    return get;
  }

  private static boolean moves(FieldNode field) {
    return (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null;
  }

  private static @Nullable MethodNode initialiser(ClassNode node) {
    for (MethodNode method : node.methods) {
      if (method.name.equals("<clinit>")) {
        return method;
      }
    }
    return null;
  }

  private static boolean isSwitchTable(ClassNode node) {
    return (node.access & Opcodes.ACC_SYNTHETIC) != 0;
  }

  /** An enum whose constants hold only constants, and whose set-up does nothing else. */
  private boolean isPlainEnum(ClassNode node) {
    if ((node.access & Opcodes.ACC_ENUM) == 0 || (node.access & Opcodes.ACC_FINAL) == 0) {
      return false;
    }
    for (FieldNode field : node.fields) {
      boolean ofCompiler = (field.access & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) != 0;
      boolean constant =
          (field.access & Opcodes.ACC_FINAL) != 0
              && (field.desc.length() == 1 || field.desc.equals("Ljava/lang/String;"));
      if (!ofCompiler && !constant) {
        return false;
      }
    }
    for (MethodNode method : node.methods) {
      if (method.name.startsWith("<") && !onlyConstructs(node, method)) {
        return false;
      }
    }
    return true;
  }

  private boolean onlyConstructs(ClassNode node, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      boolean plain = true;
      if (instruction instanceof MethodInsnNode call) {
        plain =
            index.isSubtype(node.name, call.owner)
                && (call.name.equals("<init>") || call.name.equals("$values"));
      } else if (instruction instanceof FieldInsnNode field) {
        plain = field.owner.equals(node.name);
      }
      if (!plain
          || instruction instanceof JumpInsnNode
          || instruction instanceof InvokeDynamicInsnNode) {
        return false;
      }
    }
    return true;
  }
}
