package synclab.harness.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A value in a local variable, with its type as the verifier has it. */
record Value(int slot, Object type) {
  /** The values in a list of the verifier's types, which start at {@code firstSlot}. */
  static List<Value> in(List<Object> types, int firstSlot) {
    List<Value> values = new ArrayList<>(types.size());
    for (int i = 0; i < types.size(); i++) {
      if (!Opcodes.TOP.equals(types.get(i))) {
        values.add(new Value(firstSlot + i, types.get(i)));
      }
    }
    return values;
  }

  VarInsnNode load() {
    return new VarInsnNode(asmType().getOpcode(Opcodes.ILOAD), slot);
  }

  VarInsnNode store() {
    return new VarInsnNode(asmType().getOpcode(Opcodes.ISTORE), slot);
  }

  /** Whether it is an object that may be passed on: not one under construction, nor a bare null. */
  boolean isObject() {
    return type instanceof String;
  }

  boolean isPrimitive() {
    return asmType().getSort() != Type.OBJECT;
  }

  /** Pushes a primitive's bits as a long. */
  void loadBits(InsnList code) {
    code.add(load());
    if (Opcodes.FLOAT.equals(type)) {
      code.add(new InsnNode(Opcodes.F2D));
    }
    if (Opcodes.INTEGER.equals(type)) {
      code.add(new InsnNode(Opcodes.I2L));
    } else if (!Opcodes.LONG.equals(type)) {
      code.add(
          new MethodInsnNode(
              Opcodes.INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J"));
    }
  }

  private Type asmType() {
    if (Opcodes.INTEGER.equals(type)) {
      return Type.INT_TYPE;
    }
    if (Opcodes.LONG.equals(type)) {
      return Type.LONG_TYPE;
    }
    if (Opcodes.FLOAT.equals(type)) {
      return Type.FLOAT_TYPE;
    }
    return Opcodes.DOUBLE.equals(type) ? Type.DOUBLE_TYPE : Type.getObjectType(Names.OBJECT);
  }
}
