package synclab.harness.code;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.code.ClassIndex.Member;

/** Holds one class to the {@link AllowList}: puts {@link Guard#forbidden} in front of all else. */
final class GuardInserter {
  private static final String FINALIZE = "finalize";
  private static final String RENAMED_FINALIZE = "finalize$$";

  private final ClassNode node;
  private final ClassIndex index;
  private final AllowList allowList;

  GuardInserter(ClassNode node, ClassIndex index, AllowList allowList) {
    this.node = node;
    this.index = index;
    this.allowList = allowList;
  }

  void insert() {
    for (MethodNode method : List.copyOf(node.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        check(method, instruction);
      }
      if ((method.access & Opcodes.ACC_NATIVE) != 0) {
        method.access &= ~Opcodes.ACC_NATIVE;
        method.instructions.add(
            guard("the native method " + method.name, ClassFiles.place(node, any -> true).line()));
        method.visitInsn(Opcodes.ACONST_NULL);
        method.visitInsn(Opcodes.ATHROW);
      }
      // Under another name, the garbage collector does not run it after the grading.
      if (isFinalizer(method.name, method.desc)) {
        method.name = RENAMED_FINALIZE;
      }
    }
  }

  private void check(MethodNode method, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      checkCall(method, call);
    } else if (instruction instanceof FieldInsnNode field) {
      Member member =
          index
              .field(field.owner, field.name, field.desc)
              .orElse(new Member(field.owner, field.name, field.desc, 0));
      if (allowList.judge(member) != AllowList.Verdict.ALLOWED) {
        forbid(method, field, describe(member));
      }
    } else if (instruction instanceof TypeInsnNode creation
        && creation.getOpcode() == Opcodes.NEW) {
      if (!allowList.allowsClass(creation.desc)) {
        forbidCreation(method, creation);
      }
    } else if (instruction instanceof InvokeDynamicInsnNode site
        && !AllowList.allowsBootstrap(site.bsm)) {
      forbid(method, site, ClassFiles.binaryName(site.bsm.getOwner()));
    } else if (instruction instanceof LdcInsnNode load
        && (load.cst instanceof Handle || load.cst instanceof ConstantDynamic)) {
      forbid(method, load, "a method handle");
    }
  }

  private void checkCall(MethodNode method, MethodInsnNode call) {
    Member member =
        index
            .method(call.owner, call.name, call.desc)
            .orElse(new Member(call.owner, call.name, call.desc, 0));
    if (isFinalizer(call.name, call.desc) && index.isOwn(member.owner())) {
      call.name = RENAMED_FINALIZE;
    }
    switch (allowList.judge(member)) {
      case ALLOWED -> {
        if (index.isInterface(member.owner()) && !member.is(Opcodes.ACC_STATIC)) {
          allowList
              .forbiddenImplementation(member)
              .ifPresent(hidden -> forbid(method, call, describe(hidden)));
        }
      }
      case IGNORED -> Instructions.dropCall(method, call);
      case OWN_CLASS_ONLY ->
          checkClassArgument(
              method, call, describe(member) + " on a class that is not the solution's");
      case FORBIDDEN -> forbid(method, call, describe(member));
    }
  }

  private void forbid(MethodNode method, AbstractInsnNode instruction, String what) {
    method.instructions.insertBefore(instruction, guard(what, ClassFiles.line(instruction)));
  }

  /**
   * Frames name an object under construction by the label at its {@code new}, which must stay
   * there.
   */
  private void forbidCreation(MethodNode method, TypeInsnNode creation) {
    Set<Object> labels = new HashSet<>();
    for (AbstractInsnNode at = creation.getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      labels.add(at);
    }
    forbid(method, creation, describe(new Member(creation.desc, "<init>", "()V", 0)));
    LabelNode moved = new LabelNode();
    method.instructions.insertBefore(creation, moved);
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FrameNode frame) {
        Stream.of(frame.local, frame.stack)
            .filter(Objects::nonNull)
            .forEach(types -> types.replaceAll(type -> labels.contains(type) ? moved : type));
      }
    }
  }

  /** Hands the call's first argument, a class, to a check. All of its arguments are references. */
  private void checkClassArgument(MethodNode method, MethodInsnNode call, String what) {
    MethodNode check = sameLoaderCheck(what, ClassFiles.line(call));
    node.methods.add(check);
    InsnList code = new InsnList();
    code.add(new InsnNode(Opcodes.DUP));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, node.name, check.name, check.desc, index.isInterface(node.name)));
    for (int i = 1; i < Type.getArgumentTypes(call.desc).length; i++) {
      code.insert(new VarInsnNode(Opcodes.ASTORE, method.maxLocals + i));
      code.add(new VarInsnNode(Opcodes.ALOAD, method.maxLocals + i));
    }
    method.instructions.insertBefore(call, code);
  }

  private MethodNode sameLoaderCheck(String what, int line) {
    MethodNode check =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "requireOwn$$" + node.methods.size(),
            "(Ljava/lang/Class;)V",
            null,
            null);
    Label own = new Label();
    check.visitVarInsn(Opcodes.ALOAD, 0);
    check.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/Class",
        "getClassLoader",
        "()Ljava/lang/ClassLoader;",
        false);
    check.visitLdcInsn(Type.getObjectType(node.name));
    check.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/Class",
        "getClassLoader",
        "()Ljava/lang/ClassLoader;",
        false);
    check.visitJumpInsn(Opcodes.IF_ACMPEQ, own);
    check.instructions.add(guard(what, line));
    check.visitLabel(own);
    check.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    check.visitInsn(Opcodes.RETURN);
    return check;
  }

  private InsnList guard(String what, int line) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(what));
    code.add(new LdcInsnNode(ClassFiles.file(node)));
    code.add(new LdcInsnNode(line));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Guard.class),
            "forbidden",
            "(Ljava/lang/String;Ljava/lang/String;I)V",
            false));
    return code;
  }

  private static boolean isFinalizer(String name, String descriptor) {
    return name.equals(FINALIZE) && descriptor.equals("()V");
  }

  private static String describe(Member member) {
    String owner =
        ClassFiles.binaryName(member.owner()).replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    return member.name().equals("<init>") ? "new " + owner : owner + "." + member.name();
  }
}
