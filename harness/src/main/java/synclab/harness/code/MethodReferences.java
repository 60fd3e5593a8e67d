package synclab.harness.code;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each method reference that may leave the submission into a lambda: {@code lock::unlock}
 * becomes {@code () -> lock.unlock()}. Later passes then need to know only call instructions.
 */
final class MethodReferences {
  private static final int IMPLEMENTATION = 1;

  private MethodReferences() {}

  static void lower(ClassNode node, ClassIndex index) {
    for (MethodNode method : List.copyOf(node.methods)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && site.bsmArgs[IMPLEMENTATION] instanceof Handle target
            && !staysInside(target, index)) {
          MethodNode bridge = bridge("lambda$reference$$" + node.methods.size(), site, target);
          node.methods.add(bridge);
          site.bsmArgs[IMPLEMENTATION] =
              new Handle(
                  Opcodes.H_INVOKESTATIC,
                  node.name,
                  bridge.name,
                  bridge.desc,
                  index.isInterface(node.name));
        }
      }
    }
  }

  /** A method of an interface may be implemented by one that a class inherits from the JDK. */
  private static boolean staysInside(Handle target, ClassIndex index) {
    return target.getTag() != Opcodes.H_INVOKEINTERFACE
        ? !target.getName().equals("finalize")
            && index
                .method(target.getOwner(), target.getName(), target.getDesc())
                .filter(m -> index.isOwn(m.owner()))
                .isPresent()
        : index
            .method(target.getOwner(), target.getName(), target.getDesc())
            .filter(m -> index.isOwn(m.owner()) && m.is(Opcodes.ACC_PRIVATE))
            .isPresent();
  }

  private static MethodNode bridge(String name, InvokeDynamicInsnNode site, Handle target) {
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    // The JVM wants a captured argument of a static method to have exactly its parameter's type.
    Type[] captured = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < captured.length; i++) {
      parameters.set(i, captured[i]);
    }
    Type result = constructs ? owner : Type.getReturnType(target.getDesc());
    MethodNode bridge =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            name,
            Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
            null,
            null);
    LabelNode start = new LabelNode();
    bridge.instructions.add(start);
    bridge.instructions.add(new LineNumberNode(ClassFiles.line(site), start));
    if (constructs) {
      bridge.visitTypeInsn(Opcodes.NEW, target.getOwner());
      bridge.visitInsn(Opcodes.DUP);
    }
    int slot = 0;
    for (Type parameter : parameters) {
      bridge.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
    bridge.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    bridge.visitInsn(result.getOpcode(Opcodes.IRETURN));
    bridge.maxLocals = slot;
    return bridge;
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }
}
