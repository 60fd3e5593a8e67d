package synclab.harness.model.lang;

/** {@link Runtime} describes the same machine everywhere. */
public final class RuntimeCalls {
  public static final int PROCESSORS = 4;
  private static final long MEMORY = 256L << 20;

  private RuntimeCalls() {}

  public static int availableProcessors(Runtime runtime) {
    return PROCESSORS;
  }

  public static long maxMemory(Runtime runtime) {
    return MEMORY;
  }

  public static long totalMemory(Runtime runtime) {
    return MEMORY;
  }

  public static long freeMemory(Runtime runtime) {
    return MEMORY / 2;
  }
}
