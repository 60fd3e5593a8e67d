package synclab.benchmarks.peers;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.code.Solution;

/** Makes a solution's adapter {@link Woven}. The solution's own classes stay as they are. */
final class Weaver {
  private static final String FIELD = "books";
  private static final Type BOOKS = Type.getType(Books.class);
  private static final Set<String> NOT_CALLS = Set.of("<init>", "construct");

  private Weaver() {}

  /** With an adapter that only forwards. */
  static Solution bare(Solution solution) {
    return withAdapter(solution, adapter(solution));
  }

  /** With an adapter that leaves the books for the length of each call. */
  static Solution withBooks(Solution solution) {
    ClassNode adapter = adapter(solution);
    for (MethodNode method : adapter.methods) {
      if (!NOT_CALLS.contains(method.name)) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          int opcode = instruction.getOpcode();
          if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            method.instructions.insertBefore(instruction, call(adapter, "enter"));
          }
        }
        method.instructions.insert(call(adapter, "leave"));
      }
    }
    return withAdapter(solution, adapter);
  }

  private static ClassNode adapter(Solution solution) {
    ClassNode adapter = new ClassNode();
    new ClassReader(solution.classes().get(solution.adapterName())).accept(adapter, 0);
    return adapter;
  }

  private static InsnList call(ClassNode adapter, String name) {
    InsnList code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ALOAD, 0));
    code.add(new FieldInsnNode(Opcodes.GETFIELD, adapter.name, FIELD, BOOKS.getDescriptor()));
    code.add(new MethodInsnNode(Opcodes.INVOKEINTERFACE, BOOKS.getInternalName(), name, "()V"));
    return code;
  }

  private static Solution withAdapter(Solution solution, ClassNode adapter) {
    adapter.interfaces.add(Type.getInternalName(Woven.class));
    adapter.visitField(Opcodes.ACC_PRIVATE, FIELD, BOOKS.getDescriptor(), null, null);
    String descriptor = Type.getMethodDescriptor(Type.getType(Woven.class), BOOKS);
    MethodVisitor code = adapter.visitMethod(Opcodes.ACC_PUBLIC, "another", descriptor, null, null);
    code.visitTypeInsn(Opcodes.NEW, adapter.name);
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, adapter.name, "<init>", "()V", false);
    code.visitInsn(Opcodes.DUP);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitFieldInsn(Opcodes.PUTFIELD, adapter.name, FIELD, BOOKS.getDescriptor());
    code.visitInsn(Opcodes.ARETURN);

    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    adapter.accept(writer);
    Map<String, byte[]> classes = new TreeMap<>(solution.classes());
    classes.put(solution.adapterName(), writer.toByteArray());
    return new Solution(classes, solution.className(), solution.adapterName(), solution.features());
  }
}
