package synclab.harness.model.concurrent;

import org.jspecify.annotations.Nullable;

/** {@link java.util.concurrent.RecursiveAction}. */
public abstract class RecursiveActionModel extends ForkJoinTaskModel<Void> {
  public RecursiveActionModel() {}

  protected abstract void compute();

  @Override
  final @Nullable Void result() {
    compute();
    return null;
  }
}
