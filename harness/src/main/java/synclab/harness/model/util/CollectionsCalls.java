package synclab.harness.model.util;

import java.util.Collections;
import java.util.List;
import synclab.harness.kernel.Sync;

/** The shuffles and the synchronized wrappers of {@link Collections}. */
public final class CollectionsCalls {
  private CollectionsCalls() {}

  public static void shuffle(List<?> list) {
    shuffle(list, new RandomModel());
  }

  public static void shuffle(List<?> list, RandomModel random) {
    Sync.touch(list, true);
    Collections.shuffle(list, random);
  }
}
