package synclab.harness.code;

import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The differences between a shape's types and a solution's that the adapter makes up for. */
final class Conversions {
  private static final Map<Type, Type> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE,
          Type.getType(Boolean.class),
          Type.BYTE_TYPE,
          Type.getType(Byte.class),
          Type.CHAR_TYPE,
          Type.getType(Character.class),
          Type.SHORT_TYPE,
          Type.getType(Short.class),
          Type.INT_TYPE,
          Type.getType(Integer.class),
          Type.LONG_TYPE,
          Type.getType(Long.class),
          Type.FLOAT_TYPE,
          Type.getType(Float.class),
          Type.DOUBLE_TYPE,
          Type.getType(Double.class));

  private final ClassIndex index;

  Conversions(ClassIndex index) {
    this.index = index;
  }

  /** Whether a solution's {@code parameters} can take the shape's {@code arguments}. */
  boolean accepts(Type[] parameters, Type[] arguments) {
    return parameters.length == arguments.length
        && IntStream.range(0, parameters.length).allMatch(i -> fits(arguments[i], parameters[i]));
  }

  /** Whether a solution's {@code result} can serve where the shape has {@code wanted}. */
  boolean yields(Type result, Type wanted) {
    if (wanted.equals(Type.VOID_TYPE) || result.equals(wanted)) {
      return true;
    }
    // A primitive cannot stand in for a box: the shape has one because it needs null.
    return result.getSort() >= Type.ARRAY && (fits(result, wanted) || fits(wanted, result));
  }

  /** How many of the arguments need a conversion. */
  static int count(Type[] parameters, Type[] arguments) {
    return (int)
        IntStream.range(0, parameters.length)
            .filter(i -> !parameters[i].equals(arguments[i]))
            .count();
  }

  /** Converts the value on top of the stack. */
  static void emit(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (to.equals(Type.VOID_TYPE)) {
      code.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (BOXES.containsKey(from)) {
      code.valueOf(from);
    } else if (BOXES.containsKey(to)) {
      code.unbox(to);
    } else {
      code.checkCast(to);
    }
  }

  private boolean fits(Type value, Type slot) {
    return !slot.equals(Type.VOID_TYPE) && index.isSubtype(boxed(value), boxed(slot));
  }

  private static String boxed(Type type) {
    return BOXES.getOrDefault(type, type).getInternalName();
  }
}
