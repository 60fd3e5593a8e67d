package synclab.grader.config;

/**
 * What a submission may use.
 *
 * @param memoryMb the worker's heap
 * @param threads how many threads of its own a solution may have alive at once
 * @param seconds the last guard on one engine's work on one problem
 */
public record Limits(int memoryMb, int threads, int seconds) {
  public static final Limits DEFAULT = new Limits(320, 200, 300);
}
