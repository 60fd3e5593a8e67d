package synclab.harness.model.concurrent;

/** {@link java.util.concurrent.RejectedExecutionHandler}. */
@FunctionalInterface
public interface RejectedExecutionHandlerModel {
  void rejectedExecution(Runnable task, ThreadPoolExecutorModel executor);
}
