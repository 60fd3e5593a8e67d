package synclab.harness.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import synclab.harness.kernel.Frame;
import synclab.harness.kernel.Hooks;
import synclab.harness.kernel.Managed;

/** The names that generated code refers to. */
final class Names {
  static final String OBJECT = "java/lang/Object";
  static final String THROWABLE = "java/lang/Throwable";
  static final String MANAGED = Type.getInternalName(Managed.class);
  static final String FRAME = Type.getInternalName(Frame.class);
  static final String MODELS = "synclab/harness/model/";
  private static final String HOOKS = Type.getInternalName(Hooks.class);
  private static final Map<String, String> HOOK_DESCRIPTORS = new HashMap<>();

  static {
    for (java.lang.reflect.Method hook : Hooks.class.getDeclaredMethods()) {
      HOOK_DESCRIPTORS.put(hook.getName(), Type.getMethodDescriptor(hook));
    }
  }

  private Names() {}

  static MethodInsnNode hook(String name) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        HOOKS,
        name,
        Objects.requireNonNull(HOOK_DESCRIPTORS.get(name), name));
  }

  static boolean isJdk(String type) {
    return type.startsWith("java/") || type.startsWith("[") || type.startsWith("javax/");
  }

  /** Boxes the value on top of the stack, if it is a primitive. */
  static void box(InsnList code, Type type) {
    if (type.getSort() < Type.ARRAY) {
      String box = boxOf(type);
      code.add(
          new MethodInsnNode(
              Opcodes.INVOKESTATIC, box, "valueOf", "(" + type.getDescriptor() + ")L" + box + ";"));
    }
  }

  /** Turns the object on top of the stack into a value of {@code type}. */
  static void unbox(InsnList code, Type type) {
    if (type.getSort() >= Type.ARRAY) {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, type.getInternalName()));
      return;
    }
    String box = type.getSort() > Type.CHAR ? "java/lang/Number" : boxOf(type);
    code.add(new TypeInsnNode(Opcodes.CHECKCAST, box));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKEVIRTUAL,
            box,
            type.getClassName() + "Value",
            "()" + type.getDescriptor()));
  }

  private static String boxOf(Type primitive) {
    return "java/lang/"
        + List.of(
                "Void",
                "Boolean",
                "Character",
                "Byte",
                "Short",
                "Integer",
                "Float",
                "Long",
                "Double")
            .get(primitive.getSort());
  }
}
