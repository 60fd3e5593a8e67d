package synclab.harness.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns a {@code synchronized} method into one with a {@code synchronized} block. */
final class SynchronizedMethods {
  private SynchronizedMethods() {}

  /** A monitor instruction that no line of the source shows. */
  static final class Implicit extends InsnNode {
    Implicit(int opcode) {
      super(opcode);
    }
  }

  static void spellOut(ClassNode owner, MethodNode method) {
    InsnList code = method.instructions;
    if ((method.access & Opcodes.ACC_SYNCHRONIZED) == 0 || code.size() == 0) {
      return;
    }
    method.access &= ~Opcodes.ACC_SYNCHRONIZED;
    LineNumberNode firstLine = null;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LineNumberNode line && firstLine == null) {
        firstLine = line;
      } else if (instruction.getOpcode() >= Opcodes.IRETURN
          && instruction.getOpcode() <= Opcodes.RETURN) {
        code.insertBefore(instruction, onMonitor(owner, method, Opcodes.MONITOREXIT));
      }
    }

    InsnList entry = onMonitor(owner, method, Opcodes.MONITORENTER);
    if (firstLine != null) {
      LabelNode top = new LabelNode();
      entry.insert(new LineNumberNode(firstLine.line, top));
      entry.insert(top);
    }
    LabelNode start = new LabelNode();
    entry.add(start);
    code.insert(entry);

    LabelNode handler = new LabelNode();
    Object[] locals =
        (method.access & Opcodes.ACC_STATIC) != 0 ? new Object[0] : new Object[] {owner.name};
    code.add(handler);
    code.add(
        new FrameNode(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {Names.THROWABLE}));
    code.add(onMonitor(owner, method, Opcodes.MONITOREXIT));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }

  private static InsnList onMonitor(ClassNode owner, MethodNode method, int opcode) {
    InsnList code = new InsnList();
    code.add(
        (method.access & Opcodes.ACC_STATIC) != 0
            ? new LdcInsnNode(Type.getObjectType(owner.name))
            : new VarInsnNode(Opcodes.ALOAD, 0));
    code.add(new Implicit(opcode));
    return code;
  }
}
