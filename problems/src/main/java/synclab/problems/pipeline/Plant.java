package synclab.problems.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.pipeline.PipelineProblem.Calls;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;
import synclab.problems.shared.Stages;

/** The books of one pipeline. Jobs are numbered from 1, and sets of them are {@link Bits}. */
final class Plant {
  /** The two ways to end a pipeline. */
  enum Stop {
    SHUTDOWN,
    CANCEL
  }

  /** Whether a client asks for its replies. */
  enum Replies {
    AWAITED,
    IGNORED
  }

  private static final int OFFSET = 100;

  private final Run<Calls> run;
  private final int workers;
  private final int capacity;
  private final Gate workMayEnd;
  private final Calls pipeline;
  private final List<Actor> callers = new ArrayList<>();
  private int numbered;
  private long submitted;
  private long accepted;
  private long refused;
  private long begun;
  private long ended;
  private long sunk;
  private int working;
  private int sinking;
  private @Nullable Stop stop;
  private boolean stopped;
  private boolean queueDropped;

  /** Work is paused until {@link #letWorkEnd}. */
  Plant(Run<Calls> run, int workers, int capacity) {
    this.run = run;
    this.workers = workers;
    this.capacity = capacity;
    workMayEnd = new Gate(run);
    run.forbid(PipelineProblem.OWN_WORK, PipelineProblem.THREAD_POOLS);
    run.show(this::picture);
    IntUnaryOperator work = job -> run.inCallback(() -> work(job));
    IntConsumer sink = result -> run.callback(() -> sink(result - OFFSET)).run();
    pipeline = run.create(workers, capacity, work, sink);
  }

  void letWorkEnd() {
    workMayEnd.open();
  }

  /** Starts a client that submits its jobs, and then perhaps awaits the replies, newest first. */
  void startClient(int jobs, Replies replies) {
    int first = numbered + 1;
    numbered += jobs;
    callers.add(
        run.start(
            "client",
            () -> {
              for (int job = first; job < first + jobs; job++) {
                submit(job);
              }
              for (int job = first + jobs - 1; job >= first && replies == Replies.AWAITED; job--) {
                if (Bits.has(accepted, job)) {
                  awaitReply(job);
                }
              }
            }));
  }

  /** Waits for the clients, and not for the workers, which live until the stop. */
  void finishCalls() {
    run.finish(callers);
  }

  void startStop(Stop how) {
    callers.add(
        run.startNamed(
            "the manager",
            () -> {
              run.step();
              stop = how;
              if (how == Stop.SHUTDOWN) {
                pipeline.shutdown();
              } else {
                pipeline.cancel();
              }
              stopped = true;
              run.note("has stopped the pipeline");
              if (working + sinking > 0) {
                failStop("returned while a job was still under way.");
              }
              checkNothingDropped();
            }));
  }

  void stopAndInspect(Stop how) {
    startStop(how);
    inspect();
  }

  /** After a stop: every call ends, no thread is left, and a further job is refused. */
  void inspect() {
    run.settle();
    if (stop == Stop.CANCEL) {
      Stages.expectDone(
          run,
          PipelineProblem.CANCEL,
          "although the pipeline has been cancelled",
          callers.toArray(new Actor[0]));
    }
    finishCalls();
    Stages.alone(run, "a late client", () -> submit(numbered + 1));
    run.finish();
    if (run.ownThreads() > 0) {
      run.fail(
          PipelineProblem.NO_THREAD_LEFT,
          "The pipeline has been stopped, but "
              + run.ownThreads()
              + " of its threads will never end.");
    }
  }

  void expectAllWorkersBusy() {
    if (working < workers) {
      run.fail(
          PipelineProblem.PARALLEL,
          "There are jobs for all " + workers + " workers, but only " + working + " at work.");
    }
  }

  void expectQueueFull() {
    int taken = Long.bitCount(accepted);
    if (taken > workers + capacity
        || (working == workers && refused == 0 && taken < workers + capacity)) {
      run.fail(
          PipelineProblem.BACK_PRESSURE,
          "No job has ended, and submit has accepted "
              + taken
              + ". It should accept "
              + (workers + capacity)
              + ": "
              + workers
              + " for the workers and "
              + capacity
              + " for the queue.");
    }
  }

  void expectNoMoreWork() {
    queueDropped = true;
  }

  private void submit(int job) {
    run.step();
    boolean tooLate = stopped;
    submitted |= Bits.of(job);
    if (pipeline.submit(job)) {
      run.note("has handed in job {}", job);
      accepted |= Bits.of(job);
      if (tooLate) {
        failStop("had returned, and job " + job + " was accepted all the same.");
      }
      checkNothingDropped();
    } else {
      run.note("is told that job {} is refused", job);
      refused |= Bits.of(job);
      if (stop == null) {
        run.fail(PipelineProblem.EACH_JOB_ONCE, "Job " + job + " was refused by an open pipeline.");
      }
      checkRefused();
    }
  }

  private void awaitReply(int job) {
    Integer reply = pipeline.awaitReply(job);
    run.note(reply == null ? "gets null for job {}" : "gets a reply for job {}", job);
    if (reply == null ? stop != Stop.CANCEL : reply != job + OFFSET || !Bits.has(ended, job)) {
      run.fail(
          PipelineProblem.REPLIES,
          "awaitReply("
              + job
              + ") returned "
              + reply
              + ", "
              + (Bits.has(ended, job)
                  ? "but the job's result is " + (job + OFFSET)
                  : "but the job has not ended")
              + ".");
    }
  }

  private int work(int job) {
    if (!Bits.has(submitted, job)) {
      run.fail(
          PipelineProblem.EACH_JOB_ONCE,
          "The work was given " + job + ", which nobody has submitted.");
      return job + OFFSET;
    }
    run.note("starts job {}", job);
    if (Bits.has(begun, job)) {
      run.fail(PipelineProblem.EACH_JOB_ONCE, "Job " + job + " is worked on a second time.");
    } else if (stopped || queueDropped) {
      failStop(
          (stopped ? "had returned" : "had been called while it was queued")
              + ", and job "
              + job
              + " was started all the same.");
    }
    begun |= Bits.of(job);
    checkRefused();
    if (++working > workers) {
      run.fail(
          PipelineProblem.PARALLEL,
          working + " jobs are worked on at once, in a pipeline for " + workers + ".");
    }
    workMayEnd.pass();
    working--;
    ended |= Bits.of(job);
    run.note("ends job {}", job);
    return job + OFFSET;
  }

  private void sink(int job) {
    if (!Bits.has(ended, job)) {
      run.fail(
          PipelineProblem.FAN_IN,
          "The sink was given " + (job + OFFSET) + ", which is no job's result.");
      return;
    }
    run.note("gives the result of job {} to the sink", job);
    if (Bits.has(sunk, job)) {
      run.fail(PipelineProblem.FAN_IN, "The result of job " + job + " went to the sink twice.");
    } else if (sinking > 0) {
      run.fail(
          PipelineProblem.FAN_IN,
          "The result of job " + job + " entered the sink while another was still in it.");
    } else if (stopped) {
      failStop("had returned before the result of job " + job + " went to the sink.");
    }
    sunk |= Bits.of(job);
    run.worked();
    sinking++;
    run.step();
    sinking--;
  }

  private void checkNothingDropped() {
    if (stopped && stop == Stop.SHUTDOWN && (accepted & ~sunk) != 0) {
      failStop(
          "has returned, but the result of accepted job "
              + Bits.first(accepted & ~sunk)
              + " has not reached the sink.");
    }
  }

  private void checkRefused() {
    if ((refused & begun) != 0) {
      run.fail(
          PipelineProblem.EACH_JOB_ONCE,
          "Job " + Bits.first(refused & begun) + " was worked on, although submit returned false.");
    }
  }

  private void failStop(String what) {
    Rule rule = stop == Stop.SHUTDOWN ? PipelineProblem.SHUTDOWN : PipelineProblem.CANCEL;
    run.fail(rule, rule.id() + " " + what);
  }

  private Picture picture() {
    return Picture.of(
        Pictures.boxes("being submitted", submitted & ~(accepted | refused | begun), Tone.WAITING),
        Pictures.boxes("queued", accepted & ~begun, Tone.IDLE),
        Pictures.boxes("at work", begun & ~ended, working > workers ? Tone.WRONG : Tone.ACTIVE),
        Pictures.boxes("done", ended & ~sunk, Tone.WAITING),
        Pictures.boxes("sink", sunk, sinking > 1 ? Tone.WRONG : Tone.IDLE));
  }
}
