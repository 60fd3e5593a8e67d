package synclab.benchmarks.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Use;
import synclab.harness.result.Picture;

/**
 * A run on fresh plain threads, which a peer may control. It serves the scenarios that {@link
 * Portability} lets through, and leaves it to the peer to notice a hang.
 */
final class PlainRun<S> implements Run<S> {
  private final Class<S> calls;
  private final Woven prototype;
  private final Books books;
  private final Consumer<String> faults;
  private final List<PlainActor> actors = new ArrayList<>();
  private final List<Thread> daemons = new ArrayList<>();

  /** {@code faults} hears, in scenario code, of each broken rule that is required. */
  PlainRun(Class<S> calls, Woven prototype, Books books, Consumer<String> faults) {
    this.calls = calls;
    this.prototype = prototype;
    this.books = books;
    this.faults = faults;
  }

  @Override
  public S create(Object... arguments) {
    List<Thread> before = liveDaemons();
    books.leave();
    Woven adapter = prototype.another(books);
    adapter.construct(arguments);
    books.enter();
    List<Thread> started = liveDaemons();
    started.removeAll(before);
    daemons.addAll(started);
    return calls.cast(adapter);
  }

  /** Interrupts the daemons that the constructor started, which a peer would take for a hang. */
  void dismissDaemons() {
    for (Thread daemon : daemons) {
      books.leave();
      daemon.interrupt();
      books.enter();
    }
  }

  private static List<Thread> liveDaemons() {
    Thread[] threads = new Thread[Thread.activeCount() + 1];
    List<Thread> live =
        new ArrayList<>(Arrays.asList(threads).subList(0, Thread.enumerate(threads)));
    live.removeIf(thread -> !thread.isDaemon());
    return live;
  }

  @Override
  public Actor start(String role, Runnable body) {
    return startNamed(role, body);
  }

  @Override
  public Actor startNamed(String name, Runnable body) {
    PlainActor actor = new PlainActor(name, body);
    actors.add(actor);
    books.leave();
    Thread thread = new Thread(actor);
    thread.start();
    books.enter();
    actor.thread = thread;
    return actor;
  }

  @Override
  public Runnable callback(Runnable body) {
    return () -> {
      books.enter();
      body.run();
      books.leave();
    };
  }

  @Override
  public <T extends @Nullable Object> T inCallback(Supplier<T> body) {
    books.enter();
    T result = body.get();
    books.leave();
    return result;
  }

  @Override
  public void step() {
    books.step();
  }

  @Override
  public void settle() {
    finish();
  }

  @Override
  public void finish() {
    finish(List.copyOf(actors));
  }

  @Override
  public void finish(List<Actor> awaited) {
    for (PlainActor actor : actors) {
      Thread thread = actor.thread;
      if (thread != null && awaited.contains(actor)) {
        books.leave();
        try {
          thread.join();
        } catch (InterruptedException e) {
          throw new IllegalStateException(e);
        }
        books.enter();
      }
    }
  }

  @Override
  public void fail(Rule rule, String message) {
    if (rule.required()) {
      faults.accept(rule.id());
    }
  }

  @Override
  public @Nullable Actor me() {
    for (PlainActor actor : actors) {
      if (Thread.currentThread().equals(actor.thread)) {
        return actor;
      }
    }
    return null;
  }

  @Override
  public void waitUntil(BooleanSupplier condition) {
    do {
      step();
    } while (!condition.getAsBoolean());
  }

  @Override
  public int choose(int bound) {
    throw new NotPortable("choose");
  }

  @Override
  public int ownThreads() {
    throw new NotPortable("ownThreads");
  }

  @Override
  public void worked() {}

  @Override
  public void note(String text) {}

  @Override
  public void note(String text, int number) {}

  @Override
  public void show(Supplier<Picture> picture) {}

  @Override
  public void forbid(Rule rule, Predicate<Use> banned) {}

  @Override
  public void publish(Object handedOver) {}

  @Override
  public void receive(Object handedOver) {}

  /** The scenario asks for something that plain threads cannot give. */
  static final class NotPortable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotPortable(String method) {
      super("the scenario needs " + method);
    }
  }

  private final class PlainActor implements Actor, Runnable {
    private final String name;
    private final Runnable body;
    private @Nullable Thread thread;
    private boolean done;

    PlainActor(String name, Runnable body) {
      this.name = name;
      this.body = body;
    }

    @Override
    public void run() {
      books.enter();
      thread = Thread.currentThread();
      try {
        body.run();
      } catch (NotPortable e) {
        Child.answer(Verdict.error(e));
      } catch (RuntimeException e) {
        books.enter();
        faults.accept(Rule.NO_CRASH.id() + ": " + e);
      }
      done = true;
      books.leave();
    }

    @Override
    public boolean done() {
      return done;
    }

    @Override
    public void mayFreeze() {
      throw new NotPortable("mayFreeze");
    }

    @Override
    public boolean frozen() {
      return false;
    }

    @Override
    public void thaw() {}

    @Override
    public String toString() {
      return name;
    }
  }
}
