package synclab.harness.kernel;

import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Reads any field of any object, the JDK's and a lambda's too, through the JDK's own Unsafe. */
abstract class RawFields {
  private static final String UNSAFE = "jdk/internal/misc/Unsafe";

  static final RawFields INSTANCE = generate();

  abstract long objectFieldOffset(Field field);

  abstract @Nullable Object getReference(Object object, long offset);

  abstract long getLong(Object object, long offset);

  abstract int getInt(Object object, long offset);

  abstract short getShort(Object object, long offset);

  abstract byte getByte(Object object, long offset);

  private static RawFields generate() {
    Bridge bridge = new Bridge(RawFields.class);
    for (String name :
        List.of("objectFieldOffset", "getReference", "getLong", "getInt", "getShort", "getByte")) {
      Bridge.Body body = bridge.method(name);
      body.code()
          .visitMethodInsn(Opcodes.INVOKESTATIC, UNSAFE, "getUnsafe", "()L" + UNSAFE + ";", false);
      body.loadArguments();
      body.code().visitMethodInsn(Opcodes.INVOKEVIRTUAL, UNSAFE, name, body.descriptor(), false);
      body.end();
    }
    return (RawFields) bridge.instantiate();
  }
}
