package synclab.harness.model.concurrent;

import org.jspecify.annotations.Nullable;
import synclab.harness.model.lang.ThreadModel;

/** {@link java.util.concurrent.ThreadFactory}. */
@FunctionalInterface
public interface ThreadFactoryModel {
  @Nullable ThreadModel newThread(Runnable task);
}
