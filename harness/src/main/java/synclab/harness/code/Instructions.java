package synclab.harness.code;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Small changes to a method's code that keep its frames valid. */
public final class Instructions {
  private Instructions() {}

  /** Replaces a call without a result by code that only discards its receiver and arguments. */
  public static void dropCall(MethodNode method, MethodInsnNode call) {
    InsnList pops = new InsnList();
    // Two frames must not come to stand at one offset.
    pops.add(new InsnNode(Opcodes.NOP));
    for (Type argument : Type.getArgumentTypes(call.desc)) {
      pops.insert(new InsnNode(argument.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
    }
    if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      pops.add(new InsnNode(Opcodes.POP));
    }
    method.instructions.insert(call, pops);
    method.instructions.remove(call);
  }
}
