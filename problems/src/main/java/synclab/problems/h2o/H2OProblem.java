package synclab.problems.h2o;

import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/** Building water: each atom is a thread, and bonds only as one of two hydrogens and an oxygen. */
public final class H2OProblem implements Problem<H2OProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void hydrogen(Runnable bond);

    void oxygen(Runnable bond);
  }

  static final Rule MOLECULES =
      Rule.required(
          "molecules",
          "Each bond runs exactly once. The bonds fall into groups of two hydrogens and one oxygen, and one group ends before the next begins.",
          "what keeps the next atom out until all three bonds of this molecule have ended?");
  static final Rule FULL_SET =
      Rule.required(
          "full-set",
          "A molecule begins only when its three atoms have called, and no call returns before its own bond has ended. Atoms left over keep waiting, and hold no complete set back.",
          "how does an atom know that both of its partners have arrived, and what do the others do meanwhile?");

  @Override
  public String id() {
    return "h2o";
  }

  @Override
  public String title() {
    return "Building water";
  }

  @Override
  public int order() {
    return 40;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "H2O");
  }

  @Override
  public List<Rule> rules() {
    return List.of(MOLECULES, FULL_SET);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> fullSet = List.of(FULL_SET);
    return List.of(
        Scenario.core("1 molecule", rules(), run -> molecules(run, 1)),
        Scenario.core("1 molecule and 1 atom left over", fullSet, H2OProblem::oneLeftOver),
        Scenario.core("2 molecules", rules(), run -> molecules(run, 2)),
        Scenario.large("3 molecules", rules(), run -> molecules(run, 3)),
        Scenario.sampled("up to 4 molecules whose atoms come in waves", rules(), H2OProblem::waves),
        Scenario.sampled(
            "3 to 5 molecules that queue behind a slow bond", rules(), H2OProblem::backlog),
        Scenario.sampled(
            "up to 3 molecules and several atoms left over", fullSet, H2OProblem::manyLeftOver));
  }

  private static void molecules(Run<Calls> run, int count) {
    Flask flask = Flask.forWholeMolecules(run);
    flask.add(2 * count, count);
    flask.finish();
  }

  private static void oneLeftOver(Run<Calls> run) {
    int spareOxygens = run.choose(2);
    Flask flask = Flask.withLeftovers(run);
    flask.add(3 - spareOxygens, 1 + spareOxygens);
    flask.expectCompleteSetsGone();
  }

  private static void manyLeftOver(Run<Calls> run) {
    int count = run.choose(4);
    int hydrogens = run.choose(5);
    int oxygens = hydrogens >= 2 ? 0 : 1 - hydrogens + run.choose(3);
    Flask flask = Flask.withLeftovers(run);
    flask.add(2 * count + hydrogens, count + oxygens);
    flask.expectCompleteSetsGone();
  }

  /** Lets one kind of atom pile up, which random schedules seldom do. */
  private static void waves(Run<Calls> run) {
    int count = 2 + run.choose(3);
    int hydrogens = run.choose(2 * count + 1);
    int oxygens = run.choose(count + 1);
    Flask flask = Flask.forWholeMolecules(run);
    flask.add(hydrogens, oxygens);
    run.settle();
    flask.add(2 * count - hydrogens, count - oxygens);
    flask.finish();
  }

  private static void backlog(Run<Calls> run) {
    int count = 2 + run.choose(3);
    Flask flask = Flask.forWholeMolecules(run);
    flask.pauseBonds();
    flask.add(2, 1);
    run.settle();
    flask.add(2 * count, count);
    run.settle();
    flask.resumeBonds();
    flask.finish();
  }
}
