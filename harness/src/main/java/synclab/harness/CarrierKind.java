package synclab.harness;

/** What the explorer runs a solution's threads on. Both kinds run the same schedules. */
public enum CarrierKind {
  /** The JDK's internal continuations: JDK 21 and newer. */
  CONTINUATIONS,
  /** Pooled platform threads: any JDK, but slower. */
  THREADS;

  /** The fastest kind that this JVM supports. */
  public static CarrierKind fastest() {
    boolean exported =
        Object.class.getModule().isExported("jdk.internal.vm", CarrierKind.class.getModule());
    return Runtime.version().feature() >= 21 && exported ? CONTINUATIONS : THREADS;
  }
}
