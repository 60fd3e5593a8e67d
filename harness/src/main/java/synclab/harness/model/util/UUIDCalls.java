package synclab.harness.model.util;

import java.util.UUID;
import synclab.harness.kernel.Sync;

/** A random {@link UUID} repeats with the schedule. */
public final class UUIDCalls {
  private UUIDCalls() {}

  public static UUID randomUUID() {
    long versionFour = (Sync.random() & ~0xF000L) | 0x4000L;
    return new UUID(versionFour, (Sync.random() >>> 2) | Long.MIN_VALUE);
  }
}
