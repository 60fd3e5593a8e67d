package synclab.harness.model.concurrent;

/** {@link java.util.concurrent.RecursiveTask}. */
public abstract class RecursiveTaskModel<V> extends ForkJoinTaskModel<V> {
  public RecursiveTaskModel() {}

  protected abstract V compute();

  @Override
  final V result() {
    return compute();
  }
}
