package synclab.harness.stress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Adapter;
import synclab.harness.code.Guard;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Use;
import synclab.harness.result.Halt;
import synclab.harness.result.Picture;
import synclab.harness.result.Place;
import synclab.harness.result.Step;

/** A scenario's view of one run on real threads. Its fields are guarded by the baton. */
final class StressRun<S> implements Run<S> {
  private final Shape<S> shape;
  private final Scenario<S> scenario;
  private final String adapterName;
  private final StressLoader loader;
  private final SplittableRandom random;
  private final Crew crew;
  private final History history;
  private final Baton baton = new Baton();
  private final Boundary boundary = new Boundary(baton, (kind, text) -> record(kind, null, text));
  private final List<ActorThread> actors = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> roles = new HashMap<>();
  private final Thread referee = Thread.currentThread();
  private final ActorThread director;
  private @Nullable Supplier<Picture> drawing;
  private volatile @Nullable Request request;

  /** The director waits for the program to settle; in {@code finish}, with these actors done. */
  record Request(@Nullable List<? extends Actor> finishing, long since) {}

  StressRun(
      Shape<S> shape,
      Scenario<S> scenario,
      String adapterName,
      StressLoader loader,
      SplittableRandom random) {
    this.shape = shape;
    this.scenario = scenario;
    this.adapterName = adapterName;
    this.loader = loader;
    this.random = random;
    this.crew = loader.crew();
    this.history = crew.history();
    this.director = thread("the grader", () -> scenario.script().accept(this));
  }

  Baton baton() {
    return baton;
  }

  ActorThread director() {
    return director;
  }

  List<ActorThread> actors() {
    return actors;
  }

  @Nullable Request request() {
    return request;
  }

  /** Lets the director go on. The caller has the baton. */
  void grantRequest() {
    request = null;
  }

  /** Ends the run with {@code progress} broken. Nothing can move. */
  void reportStuck(List<? extends Thread> stuck) {
    List<Thread> shown = new ArrayList<>(stuck);
    actors.stream().filter(actor -> !actor.done() && !stuck.contains(actor)).forEach(shown::add);
    shown.addAll(crew.solutionThreads());
    List<Thread> owners =
        Stream.of(shown, actors, List.of(director)).<Thread>flatMap(List::stream).toList();
    String message =
        "Nothing can move any more, and "
            + Standstill.names(stuck)
            + (stuck.size() == 1 ? " is" : " are")
            + " still waiting.";
    history.fail(Rule.PROGRESS, message, Standstill.describe(shown, owners, baton));
    history.close();
  }

  @Override
  public S create(Object... arguments) {
    Adapter adapter = loader.adapter(adapterName);
    boundary.construct(adapter, arguments);
    return boundary.wrap(shape.calls(), adapter);
  }

  @Override
  public Actor start(String role, Runnable body) {
    return startNamed(role + " " + roles.merge(role, 1, Integer::sum), body);
  }

  @Override
  public Actor startNamed(String name, Runnable body) {
    ActorThread actor = thread(name, body);
    actors.add(actor);
    actor.start();
    return actor;
  }

  @Override
  public Runnable callback(Runnable body) {
    return () ->
        inCallback(
            () -> {
              body.run();
              return true;
            });
  }

  @Override
  public <T extends @Nullable Object> T inCallback(Supplier<T> body) {
    if (baton.isMine()) {
      return body.get();
    }
    loader.checkpoint();
    baton.take();
    try {
      return body.get();
    } finally {
      baton.drop();
    }
  }

  @Override
  public void step() {
    baton.drop();
    loader.dawdle();
    baton.take();
  }

  @Override
  public void waitUntil(BooleanSupplier condition) {
    baton.pauseUntil(condition);
  }

  @Override
  public void settle() {
    ask(null);
  }

  @Override
  public void finish() {
    finish(List.<Actor>copyOf(actors));
    List<Thread> leaked =
        crew.solutionThreads().stream().filter(thread -> !thread.isDaemon()).toList();
    if (!leaked.isEmpty()) {
      String message =
          "All calls have returned, but "
              + Standstill.names(leaked)
              + ", no daemon, would keep the program from ending.";
      history.fail(Rule.NO_LEAK, message, Standstill.describe(leaked, leaked, baton));
    }
  }

  @Override
  public void finish(List<Actor> expected) {
    ask(List.copyOf(expected));
    List<ActorThread> stuck =
        actors.stream().filter(actor -> !actor.done() && expected.contains(actor)).toList();
    if (!stuck.isEmpty()) {
      reportStuck(stuck);
      throw new Guard.Stop();
    }
  }

  @Override
  public void fail(Rule rule, String message) {
    history.fail(rule, message, picture());
  }

  @Override
  public void worked() {
    history.noteWork();
  }

  @Override
  public int choose(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public @Nullable Actor me() {
    return Thread.currentThread() instanceof ActorThread actor && !actor.equals(director)
        ? actor
        : null;
  }

  @Override
  public void note(String text) {
    record(Step.Kind.EVENT, History.here(), text);
  }

  @Override
  public void note(String text, int number) {
    note(text.replace("{}", Integer.toString(number)));
  }

  @Override
  public void show(Supplier<Picture> picture) {
    drawing = picture;
  }

  @Override
  public void forbid(Rule rule, Predicate<Use> banned) {
    history.leaveUnjudged(List.of(rule));
  }

  /** The baton orders all scenario code already. */
  @Override
  public void publish(Object handedOver) {}

  @Override
  public void receive(Object handedOver) {}

  @Override
  public int ownThreads() {
    return crew.solutionThreads().size();
  }

  private void ask(@Nullable List<Actor> finishing) {
    request = new Request(finishing, System.nanoTime());
    LockSupport.unpark(referee);
    baton.pauseUntil(() -> request == null);
  }

  private void record(Step.Kind kind, @Nullable Place place, String text) {
    history.add(kind, place, text, picture());
  }

  private @Nullable Picture picture() {
    return drawing == null ? null : drawing.get();
  }

  private ActorThread thread(String name, Runnable body) {
    return new ActorThread(
        crew.group(), name, () -> play(body), () -> history.leaveUnjudged(scenario.rules()));
  }

  private void play(Runnable body) {
    try {
      baton.take();
      body.run();
      ((ActorThread) Thread.currentThread()).markDone();
    } catch (Throwable escaped) {
      end(escaped);
    } finally {
      baton.drop();
    }
  }

  private void end(Throwable escaped) {
    if (history.isClosed()
        || escaped instanceof Guard.Stop
        || (escaped instanceof LinkageError && loader.reused())) {
      history.close();
      return;
    }
    Optional<Throwable> origin = boundary.origin(escaped);
    if (origin.isPresent() || escaped instanceof VirtualMachineError) {
      history.crash(origin.orElse(escaped));
    } else {
      history.halt(
          history.isClean()
              ? new Halt(
                  Halt.Kind.ERROR,
                  "The scenario \"" + scenario.name() + "\" threw " + escaped + ".",
                  null)
              : null);
    }
  }
}
