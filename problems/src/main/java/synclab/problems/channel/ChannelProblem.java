package synclab.problems.channel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Benchmark;
import synclab.harness.problem.Benchmark.Ends;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.problems.shared.Stages;

/** The problem {@code channel}. */
public final class ChannelProblem implements Problem<ChannelProblem.Calls> {
  /** The methods of a solution. Its constructor takes the capacities of channels 0 and 1. */
  public interface Calls {
    boolean send(int channel, int message);

    @Nullable Integer receive(int channel);

    @Nullable Integer select();

    void close(int channel);
  }

  static final Rule DELIVERY =
      Rule.required(
          "delivery",
          "On an open channel, every send succeeds, and every receive returns a message of that channel that no other call has returned.",
          "between the check and the taking of this message, what could another thread do?");
  static final Rule IN_ORDER =
      Rule.required(
          "in-order",
          "A message whose send returned before another's began is received first.",
          "which end of the buffer does each call use?");
  static final Rule CAPACITY =
      Rule.required(
          "capacity",
          "A send waits exactly while the buffer has no room for its message; at capacity 0, until a receiver takes it.",
          "how does a sender learn that its own message has been taken?");
  static final Rule CLOSE =
      Rule.required(
          "close",
          "close wakes every waiting call; later sends return false; exactly the messages whose send returned true are received, and then null.",
          "who may be waiting when the channel closes, and what becomes of each message?");
  static final Rule SELECT =
      Rule.required(
          "select",
          "select receives exactly one message from either channel, and returns null only when both are closed and empty.",
          "when both channels offer a message at once, which single step picks the winner?");

  private static final List<Rule> OPEN = List.of(DELIVERY, IN_ORDER, CAPACITY);

  @Override
  public String id() {
    return "channel";
  }

  @Override
  public String title() {
    return "Channels and select";
  }

  @Override
  public int order() {
    return 160;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "ChannelPair", int.class, int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(DELIVERY, IN_ORDER, CAPACITY, CLOSE, SELECT);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> close = List.of(CLOSE);
    List<Rule> select = List.of(SELECT);
    return List.of(
        Scenario.core(
            "a sender that runs ahead, at capacities 0 to 2", OPEN, ChannelProblem::runAhead),
        Scenario.core(
            "2 senders and a receiver, at capacities 0 and 1", OPEN, run -> open(run, 2, 1)),
        Scenario.core(
            "a sender and 2 receivers, at capacities 0 and 1", OPEN, run -> open(run, 1, 2)),
        Scenario.core("a close under waiting calls", close, ChannelProblem::closeUnderWaiters),
        Scenario.core(
            "a close that races with a sender and a receiver",
            close,
            run -> closeRace(run, run.choose(2), 1, 2)),
        Scenario.core("a select between 2 unbuffered senders", select, ChannelProblem::selectOne),
        Scenario.core(
            "a select and a receive on one channel", select, ChannelProblem::selectOrReceive),
        Scenario.core("a select while both channels close", select, ChannelProblem::selectToEnd),
        Scenario.sampled("3 senders and 3 receivers", OPEN, ChannelProblem::crowd),
        Scenario.sampled(
            "a close that races with 2 senders and 2 receivers",
            close,
            run -> closeRace(run, run.choose(3), 2, 3)),
        Scenario.sampled("2 selects and 4 senders", select, ChannelProblem::selectCrowd),
        Scenario.sampled(
            "2 selects, 2 senders and a close of each channel",
            select,
            ChannelProblem::selectAmidCloses));
  }

  @Override
  public Optional<Benchmark<Calls>> benchmark(Features features) {
    int capacity = 1024;
    return Optional.of(
        new Benchmark<>(
            List.of(capacity, capacity),
            pair ->
                new Ends(
                    item -> pair.send(0, item),
                    () -> Objects.requireNonNullElse(pair.receive(0), 0)),
            "ArrayBlockingQueue(" + capacity + ")",
            () -> Ends.of(new ArrayBlockingQueue<>(capacity))));
  }

  private static void runAhead(Run<Calls> run) {
    int capacity = run.choose(3);
    Post post = new Post(run, null, 1, capacity);
    post.startSender(1, capacity + 1);
    run.settle();
    post.expectBuffered(capacity);
    post.startReceiver(1, capacity + 1);
    run.finish();
  }

  private static void open(Run<Calls> run, int senders, int receivers) {
    Post post = new Post(run, null, run.choose(2), 1);
    for (int i = 0; i < senders; i++) {
      post.startSender(0, receivers);
    }
    for (int i = 0; i < receivers; i++) {
      post.startReceiver(0, senders);
    }
    run.finish();
  }

  private static void crowd(Run<Calls> run) {
    Post post = new Post(run, null, run.choose(4), run.choose(2));
    for (int channel : new int[] {0, 0, 1}) {
      post.startSender(channel, 3);
      post.startReceiver(channel, 3);
    }
    run.finish();
  }

  /**
   * Two receivers wait on an empty channel, or two senders on a full one. A third call waits on the
   * other channel, which stays open.
   */
  private static void closeUnderWaiters(Run<Calls> run) {
    Post post = new Post(run, CLOSE, run.choose(2), 0);
    boolean senders = run.choose(2) == 0;
    Actor first = senders ? post.startSender(0, 2) : post.startReceiver(0, 1);
    run.settle();
    Actor second = senders ? post.startSender(0, 1) : post.startReceiver(0, 1);
    run.settle();
    post.startReceiver(1, 1);
    run.settle();
    Actor closer = run.start("closer", () -> post.close(0));
    Stages.expectDone(run, CLOSE, "although the channel has been closed", first, second, closer);
    post.startSender(1, 1);
    run.finish();
    post.collectTheRest(0);
  }

  private static void closeRace(Run<Calls> run, int capacity, int pairs, int messages) {
    Post post = new Post(run, CLOSE, 0, capacity);
    Actor[] actors = new Actor[2 * pairs + 1];
    for (int i = 0; i < pairs; i++) {
      actors[2 * i] = post.startSender(1, messages);
      actors[2 * i + 1] = post.startReceiver(1, messages - 1);
    }
    actors[2 * pairs] = run.start("closer", () -> post.close(1));
    Stages.expectDone(run, CLOSE, "although the channel has been closed", actors);
    run.finish();
    post.collectTheRest(1);
  }

  private static void selectOne(Run<Calls> run) {
    Post post = new Post(run, SELECT, 0, 0);
    Actor first = post.startSender(0, 1);
    Actor second = post.startSender(1, 1);
    Stages.expectDone(
        run, SELECT, "although both channels offer a message", post.startReceiver(Post.EITHER, 1));
    Stages.expectDone(
        run, SELECT, "after a second select", post.startReceiver(Post.EITHER, 1), first, second);
    run.finish();
  }

  private static void selectOrReceive(Run<Calls> run) {
    Post post = new Post(run, SELECT, 0, run.choose(2));
    Stages.expectDone(
        run,
        SELECT,
        "although there is a message for each receiver",
        post.startReceiver(Post.EITHER, 1),
        post.startReceiver(1, 1),
        post.startSender(1, 2));
    run.finish();
  }

  private static void selectToEnd(Run<Calls> run) {
    Post post = new Post(run, SELECT, 1, 1);
    int early = run.choose(2);
    Actor selector = post.startReceiver(Post.EITHER, 2);
    run.start(
        "sender",
        () -> {
          post.close(early);
          post.send(1 - early, 1);
          post.close(1 - early);
        });
    Stages.expectDone(run, SELECT, "although both channels have been closed", selector);
    run.finish();
    post.collectTheRest(1 - early);
  }

  private static void selectAmidCloses(Run<Calls> run) {
    Post post = new Post(run, SELECT, run.choose(2), run.choose(2));
    Actor[] actors = {
      post.startReceiver(Post.EITHER, 3),
      post.startReceiver(Post.EITHER, 3),
      post.startSender(0, 2),
      post.startSender(1, 2),
      run.start("closer", () -> post.close(0)),
      run.start("closer", () -> post.close(1))
    };
    Stages.expectDone(run, SELECT, "although both channels have been closed", actors);
    run.finish();
    post.collectTheRest(0);
    post.collectTheRest(1);
  }

  private static void selectCrowd(Run<Calls> run) {
    Post post = new Post(run, SELECT, run.choose(2), run.choose(3));
    for (int i = 0; i < 4; i++) {
      post.startSender(i % 2, 2);
    }
    Stages.expectDone(
        run,
        SELECT,
        "although there is a message for each select",
        post.startReceiver(Post.EITHER, 4),
        post.startReceiver(Post.EITHER, 4));
    run.finish();
  }
}
