package synclab.harness.problem;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Picture;

/**
 * One run of a scenario: the script's handle on whichever engine runs it.
 *
 * <p><b>Scenario code is atomic.</b> Other threads move only while a thread is inside the solution,
 * or in {@link #step}, {@link #waitUntil}, {@link #settle} or {@link #finish}. So the rules keep
 * their books in plain fields, and nothing they do orders the solution's threads.
 *
 * <p><b>When the books are written.</b> Code that follows a return from the solution, or opens a
 * callback, runs <i>as early as it can</i>: with the solution's last operation. Code that opens an
 * actor's body, or follows a {@link #step}, runs <i>as late as it can</i>: with the solution's next
 * operation. So a callback of the form {@code began(); run.step(); ended();} lasts as long as it
 * can, and a call of the form {@code run.step(); called(); solution.call(); returned();} is as
 * short as it can be, which is what most rules are hardest on. Code between two steps runs at every
 * possible moment.
 *
 * <p><b>Keep the books small.</b> The explorer proves a scenario by recognising states that it has
 * seen, the books and the local variables of scenario code included. Keep counts, not logs, and
 * give actors of one role no number unless a rule needs it: alike actors are then explored once. Do
 * not call back into the solution, or step, from inside a JDK method such as {@code forEach}.
 *
 * @param <S> the interface with the solution's methods
 */
public interface Run<S> {
  /**
   * Constructs the solution with the shape's constructor that takes these arguments. Director only.
   */
  S create(Object... arguments);

  /**
   * Starts a thread named by its role and a running number: "hydrogen 1". What the director did
   * before happens before it.
   */
  Actor start(String role, Runnable body);

  /** Starts a thread with exactly this name: "philosopher 0", "the barber". */
  Actor startNamed(String name, Runnable body);

  /**
   * Wraps {@code body} so that it can be handed to the solution, which may run it on any thread.
   */
  Runnable callback(Runnable body);

  /** Runs {@code body} as scenario code: the content of a callback that is no {@link Runnable}. */
  <T extends @Nullable Object> T inCallback(Supplier<T> body);

  /** Lets other threads move. */
  void step();

  /**
   * Pauses this thread until {@code condition}, which only reads the books, holds. It is a step
   * too.
   */
  void waitUntil(BooleanSupplier condition);

  /**
   * Waits until no thread can change anything. A call that has not returned by then is waiting.
   * Director only.
   */
  void settle();

  /**
   * Settles; if any actor is not done then, breaks {@code progress} and ends the run. Otherwise
   * judges {@code no-leak}. Director only.
   */
  void finish();

  /**
   * Settles; if one of {@code actors} is not done then, breaks {@code progress} and ends the run.
   * Director only.
   */
  void finish(List<Actor> actors);

  /**
   * Records that a rule is broken. The run goes on, so that one fault hides no other; only the
   * first failure of each rule in a run counts. The message is a whole sentence or two in the
   * problem's words.
   */
  void fail(Rule rule, String message);

  /** Records that the solution did the problem's basic job. One that never does so scores 0. */
  void worked();

  /** Any number from 0 to {@code bound - 1}. The explorer tries them all. */
  int choose(int bound);

  /** The actor that runs this code, or null on the director or a thread of the solution. */
  @Nullable Actor me();

  /** Adds a line to the trace, after this thread's name: "starts to eat". */
  void note(String text);

  /** Adds a line with a number in place of {@code {}}: "picks up fork {}". */
  void note(String text, int number);

  /** Gives the drawing of the books that a report shows at each step. */
  void show(Supplier<Picture> picture);

  /**
   * Breaks {@code rule} if the solution, from now on, makes a use that {@code banned} accepts. Only
   * the explorer sees uses.
   */
  void forbid(Rule rule, Predicate<Use> banned);

  /**
   * Makes what this thread did so far happen before what follows a later {@link #receive} of the
   * same object.
   */
  void publish(Object handedOver);

  /** The other half of {@link #publish}. */
  void receive(Object handedOver);

  /** How many threads that the solution started are still alive, daemons included. */
  int ownThreads();
}
