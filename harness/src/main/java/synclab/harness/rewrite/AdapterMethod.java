package synclab.harness.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.kernel.Sites;

/** A method of the adapter: it tells the kernel where a call of the solution begins and ends. */
final class AdapterMethod extends ShadowedMethod {
  private final boolean forwards;

  AdapterMethod(ClassNode owner, MethodNode method, Sites sites) {
    super(owner, method, sites);
    forwards = !method.name.equals("<init>") && !method.name.equals("construct");
  }

  @Override
  void prologue() {
    if (!forwards) {
      return;
    }
    mark(method.name, null);
    int slot = 1;
    for (Type argument : Type.getArgumentTypes(method.desc)) {
      before.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), slot));
      slot += argument.getSize();
      Names.box(before, argument);
      before.add(loadFrame());
      before.add(Names.hook("argument"));
    }
    announce("call");
  }

  @Override
  void visit(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && !isPure(call)) {
      restore(shadow(call, kindOfRewritten(call), null));
    } else if (forwards
        && instruction.getOpcode() >= Opcodes.IRETURN
        && instruction.getOpcode() <= Opcodes.RETURN) {
      Type result = Type.getReturnType(method.desc);
      if (result.getSort() == Type.VOID) {
        before.add(
            new FieldInsnNode(Opcodes.GETSTATIC, "java/lang/Void", "TYPE", "Ljava/lang/Class;"));
      } else {
        before.add(new InsnNode(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
        Names.box(before, result);
      }
      announce("returned");
    }
  }

  private void announce(String hook) {
    before.add(new LdcInsnNode(method.name));
    before.add(loadFrame());
    before.add(Names.hook(hook));
  }
}
