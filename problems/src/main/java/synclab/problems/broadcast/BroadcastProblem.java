package synclab.problems.broadcast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.problems.shared.Stages;

/** The problem {@code broadcast}. */
public final class BroadcastProblem implements Problem<BroadcastProblem.Calls> {
  /** The methods of a solution. Its constructor takes the length of the history. */
  public interface Calls {
    void send(int message);

    int subscribe();

    /** The next message, and how many were missed just before it. */
    int @Nullable [] receive(int subscriber);
  }

  static final Rule IN_ORDER =
      Rule.required(
          "in-order",
          "A subscriber gets the messages sent since it subscribed, in order, each with the exact number that it missed just before.",
          "which number says where this subscriber is, and is it read together with the message?");
  static final Rule HISTORY =
      Rule.required(
          "history",
          "A subscriber misses a message exactly if that is no longer among the last capacity messages.",
          "which is the oldest message that is still kept?");
  static final Rule SENDER_NEVER_WAITS =
      Rule.required(
          "sender-never-waits",
          "send finishes however far behind a subscriber is.",
          "what should become of the oldest message when the history is full?");

  private static final List<Rule> VALUES = List.of(IN_ORDER, HISTORY);
  private static final List<Rule> ALL = List.of(IN_ORDER, HISTORY, SENDER_NEVER_WAITS);

  @Override
  public String id() {
    return "broadcast";
  }

  @Override
  public String title() {
    return "Broadcast and watch";
  }

  @Override
  public int order() {
    return 170;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Broadcast", int.class);
  }

  @Override
  public List<Rule> rules() {
    return ALL;
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(
        Scenario.core(
            "a subscriber that falls behind, at capacities 1 to 3",
            ALL,
            BroadcastProblem::fallBehind),
        Scenario.core("a watch whose value repeats", VALUES, BroadcastProblem::repeats),
        Scenario.core(
            "2 subscribers and 2 messages at capacity 1", VALUES, run -> live(run, 1, 2, 2)),
        Scenario.core(
            "a subscriber and 4 messages at capacity 2", VALUES, run -> live(run, 2, 1, 4)),
        Scenario.core("a subscriber that joins late", VALUES, run -> joinLate(run, 1, 3)),
        Scenario.large("2 subscribers that join late", VALUES, run -> joinLate(run, 2, 2)),
        Scenario.sampled(
            "3 subscribers and 8 messages", VALUES, run -> live(run, 1 + run.choose(3), 3, 8)));
  }

  private static void fallBehind(Run<Calls> run) {
    int capacity = 1 + run.choose(3);
    Feed feed = new Feed(run, capacity, Feed.distinct(2 * capacity + 1));
    Gate slow = new Gate(run);
    feed.startSubscriber(slow::pass);
    run.settle();
    Actor sender = feed.startSender(() -> {});
    Stages.expectDone(run, SENDER_NEVER_WAITS, "for a subscriber that is not receiving", sender);
    slow.open();
    run.finish();
  }

  /** The subscriber has caught up before the last message, so that it is waiting for it. */
  private static void repeats(Run<Calls> run) {
    Feed feed = new Feed(run, 1, new int[] {0, 7, 7});
    Gate last = new Gate(run);
    feed.startSubscriber(() -> {});
    run.settle();
    feed.startSender(last::pass);
    run.settle();
    last.open();
    run.finish();
  }

  private static void live(Run<Calls> run, int capacity, int subscribers, int messages) {
    Feed feed = new Feed(run, capacity, Feed.distinct(messages));
    Gate all = new Gate(run);
    for (int i = 0; i < subscribers; i++) {
      feed.startSubscriber(all::pass);
      run.settle();
    }
    all.open();
    feed.startSender(() -> {});
    run.finish();
  }

  /** The last message waits until all have subscribed, so that each is sure to get one. */
  private static void joinLate(Run<Calls> run, int subscribers, int messages) {
    Feed feed = new Feed(run, 2, Feed.distinct(messages));
    for (int i = 0; i < subscribers; i++) {
      feed.startSubscriber(() -> {});
    }
    feed.startSender(() -> run.waitUntil(() -> feed.subscribed() == subscribers));
    run.finish();
  }
}
