package synclab.harness.model.concurrent;

import synclab.harness.model.lang.ThreadModel;

/** The default thread factory. It leaves its threads unnamed, so that alike workers stay alike. */
public record PoolThreads(boolean daemon) implements ThreadFactoryModel {
  @Override
  public ThreadModel newThread(Runnable task) {
    ThreadModel thread = new ThreadModel(task);
    thread.setDaemon(daemon);
    return thread;
  }
}
