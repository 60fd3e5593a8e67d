package synclab.harness.kernel;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** {@code jdk.internal.vm.Continuation}, of JDK 21 and newer. */
abstract class Continuations {
  private static final String CONTINUATION = "jdk/internal/vm/Continuation";
  private static final String SCOPE = "jdk/internal/vm/ContinuationScope";

  static final Object OUR_SCOPE = scope();
  static final Continuations INSTANCE = generate();

  abstract Object create(Runnable body);

  abstract void resume(Object continuation);

  /** Throws {@link IllegalStateException} under a real monitor or a native frame. */
  abstract boolean suspend();

  private static Object scope() {
    try {
      return Class.forName(SCOPE.replace('/', '.'))
          .getConstructor(String.class)
          .newInstance("synclab");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JVM offers no continuations", e);
    }
  }

  private static Continuations generate() {
    Bridge bridge = new Bridge(Continuations.class);

    Bridge.Body create = bridge.method("create");
    create.code().visitTypeInsn(Opcodes.NEW, CONTINUATION);
    create.code().visitInsn(Opcodes.DUP);
    loadScope(create.code());
    create.loadArguments();
    create
        .code()
        .visitMethodInsn(
            Opcodes.INVOKESPECIAL,
            CONTINUATION,
            "<init>",
            "(L" + SCOPE + ";Ljava/lang/Runnable;)V",
            false);
    create.end();

    Bridge.Body resume = bridge.method("resume");
    resume.loadArguments();
    resume.code().visitTypeInsn(Opcodes.CHECKCAST, CONTINUATION);
    resume.code().visitMethodInsn(Opcodes.INVOKEVIRTUAL, CONTINUATION, "run", "()V", false);
    resume.end();

    Bridge.Body suspend = bridge.method("suspend");
    loadScope(suspend.code());
    suspend
        .code()
        .visitMethodInsn(Opcodes.INVOKESTATIC, CONTINUATION, "yield", "(L" + SCOPE + ";)Z", false);
    suspend.end();

    return (Continuations) bridge.instantiate();
  }

  private static void loadScope(MethodVisitor code) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        Type.getInternalName(Continuations.class),
        "OUR_SCOPE",
        "Ljava/lang/Object;");
    code.visitTypeInsn(Opcodes.CHECKCAST, SCOPE);
  }
}
