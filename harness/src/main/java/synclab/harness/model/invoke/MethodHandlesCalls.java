package synclab.harness.model.invoke;

import java.lang.invoke.MethodHandles;

/** The variable handles of {@link MethodHandles}. */
public final class MethodHandlesCalls {
  private MethodHandlesCalls() {}

  public static VarHandleModel arrayElementVarHandle(Class<?> arrayType) {
    if (!arrayType.isArray()) {
      throw new IllegalArgumentException("not an array class: " + arrayType.getName());
    }
    return new VarHandleModel(new ArrayElements(arrayType.getComponentType()));
  }
}
