package synclab.harness.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Implements an abstract class with calls to JDK internals, which code compiled for release 17
 * cannot name. Method handles would do too, but start and suspend more slowly.
 */
final class Bridge {
  private final Class<?> type;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final String name;

  Bridge(Class<?> type) {
    this.type = type;
    String parent = Type.getInternalName(type);
    name = parent + "$$Bridge";
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, parent, null);
    MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  /** Starts the abstract method of this name. */
  Body method(String methodName) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(methodName)) {
        String descriptor = Type.getMethodDescriptor(method);
        return new Body(writer.visitMethod(0, methodName, descriptor, null, null), descriptor);
      }
    }
    throw new IllegalArgumentException(methodName);
  }

  Object instantiate() {
    try {
      return MethodHandles.lookup()
          .defineClass(writer.toByteArray())
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot define " + name, e);
    }
  }

  /** The code of one method. */
  record Body(MethodVisitor code, String descriptor) {
    void loadArguments() {
      int slot = 1;
      for (Type argument : Type.getArgumentTypes(descriptor)) {
        code.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
        slot += argument.getSize();
      }
    }

    void end() {
      code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
      code.visitMaxs(0, 0);
    }
  }
}
