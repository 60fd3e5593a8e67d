package synclab.harness.model.invoke;

import java.lang.invoke.MethodHandles;

/** The variable handles of {@link MethodHandles.Lookup}. */
public final class LookupCalls {
  private LookupCalls() {}

  public static VarHandleModel findVarHandle(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException {
    return new VarHandleModel(VolatileField.find(owner, name, type, false));
  }

  public static VarHandleModel findStaticVarHandle(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException {
    return new VarHandleModel(VolatileField.find(owner, name, type, true));
  }
}
