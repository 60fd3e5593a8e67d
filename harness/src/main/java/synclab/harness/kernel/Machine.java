package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.CarrierKind;
import synclab.harness.Settings;
import synclab.harness.problem.Scenario;
import synclab.harness.result.ApiUse;

/** Runs schedules of one program, one after another. It belongs to one {@link Host} thread. */
public final class Machine implements AutoCloseable {
  final Program program;
  final Carrier carrier;
  final StateHasher hasher = new StateHasher();
  final IntList choices = new IntList();
  final int maxThreads;

  /** Which of the submission's sites with an API were reached. */
  final boolean[] reached;

  private final List<CallStack> stacks = new ArrayList<>();
  private final List<Footprint> footprints = new ArrayList<>();

  public Machine(Program program, Settings settings) {
    this.program = program;
    carrier =
        settings.carrier() == CarrierKind.CONTINUATIONS
            ? new ContinuationCarrier()
            : new ThreadCarrier();
    maxThreads = settings.maxThreads();
    reached = new boolean[program.sites().size()];
  }

  public Program program() {
    return program;
  }

  public Outcome run(Scenario<?> scenario, Terms terms, Chooser chooser) {
    return run(new Execution(this, scenario, terms, chooser, null));
  }

  public Outcome run(Scenario<?> scenario, Terms terms, Chooser chooser, Observer observer) {
    return run(new Execution(this, scenario, terms, chooser, observer));
  }

  private Outcome run(Execution execution) {
    if (execution.observer != null) {
      execution.observer.begins(execution);
    }
    carrier.run(execution);
    return execution.outcome;
  }

  /** The APIs that the submission reached in all runs so far, in the order of its code. */
  public List<ApiUse> apis() {
    List<ApiUse> uses = new ArrayList<>();
    for (int id = 0; id < reached.length; id++) {
      Site site = program.sites().get(id);
      if (reached[id] && site.api() != null && site.place() != null) {
        uses.add(new ApiUse(site.api(), site.place()));
      }
    }
    return uses;
  }

  CallStack stack(int strand) {
    if (strand == stacks.size()) {
      stacks.add(new CallStack());
    }
    return stacks.get(strand);
  }

  Footprint footprint(int strand) {
    if (strand == footprints.size()) {
      footprints.add(new Footprint());
    }
    return footprints.get(strand);
  }

  @Override
  public void close() {
    carrier.close();
  }
}
