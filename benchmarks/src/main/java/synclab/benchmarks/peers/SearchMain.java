package synclab.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import synclab.harness.problem.Problem;

/** A child of {@link PeersBenchmark}. Arguments: parcel, tool, the problem's class, seconds. */
final class SearchMain {
  private SearchMain() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Parcel parcel = Parcel.read(Path.of(arguments[0]));
    long limit = TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[3]));
    try {
      Child.answer(search(Tool.valueOf(arguments[1]), arguments[2], parcel, limit));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      e.printStackTrace(System.out);
      Child.answer(Verdict.error(e));
    }
    System.exit(0);
  }

  private static Verdict search(Tool tool, String problemClass, Parcel parcel, long limit)
      throws ReflectiveOperationException, InterruptedException {
    Problem<?> problem = Excerpt.of(problemClass, parcel.scenarios());
    return switch (tool) {
      case EXPLORER -> ExplorerSearch.of(problemClass, parcel, limit);
      case LINCHECK ->
          new PeerSearch<>(problem, parcel, IgnoredBooks::new, limit).launchingEach(Peer::lincheck);
      case STRESS ->
          new PeerSearch<>(problem, parcel, LockedBooks::new, limit).launchingOnce(Peer::stress);
      case FRAY ->
          new PeerSearch<>(problem, parcel, LockedBooks::new, limit).launchingOnce(Peer::fray);
    };
  }
}
