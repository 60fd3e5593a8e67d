package synclab.problems.h2o;

import static synclab.problems.h2o.H2OProblem.FULL_SET;
import static synclab.problems.h2o.H2OProblem.MOLECULES;
import static synclab.problems.shared.Pictures.circles;
import static synclab.problems.shared.Words.count;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Pictures;

/** Sends atoms to a solution, and keeps the books on their bonds. */
final class Flask {
  private final Run<H2OProblem.Calls> run;
  private final H2OProblem.Calls solution;

  /** Whether the atoms come out even in the end. Only then is {@code molecules} judged. */
  private final boolean even;

  private int hydrogensCalled;
  private int oxygensCalled;
  private int hydrogenBonds;
  private int oxygenBonds;
  private int bonding;
  private int returned;
  private boolean paused;

  private Flask(Run<H2OProblem.Calls> run, boolean even) {
    this.run = run;
    this.even = even;
    this.solution = run.create();
    run.show(this::picture);
  }

  static Flask forWholeMolecules(Run<H2OProblem.Calls> run) {
    return new Flask(run, true);
  }

  static Flask withLeftovers(Run<H2OProblem.Calls> run) {
    return new Flask(run, false);
  }

  void add(int hydrogens, int oxygens) {
    for (int i = 0; i < hydrogens; i++) {
      run.start("hydrogen", new Atom(true)::call);
    }
    for (int i = 0; i < oxygens; i++) {
      run.start("oxygen", new Atom(false)::call);
    }
  }

  void pauseBonds() {
    paused = true;
  }

  void resumeBonds() {
    paused = false;
  }

  /** Every call must return, and every bond must have run. */
  void finish() {
    run.finish();
    int missing = returned - hydrogenBonds - oxygenBonds;
    if (missing > 0) {
      run.fail(MOLECULES, "Every call has returned, but " + count(missing, "bond") + " never ran.");
    }
  }

  /** Once the program has settled, only atoms that make no complete set may still wait. */
  void expectCompleteSetsGone() {
    run.settle();
    int sets = Math.min(hydrogensCalled / 2, oxygensCalled);
    if (returned < 3 * sets) {
      run.fail(
          FULL_SET,
          "A complete set is held back: "
              + arrivals()
              + " have called, enough for "
              + count(sets, "molecule")
              + ", but "
              + count(returned, "call")
              + " returned.");
    }
  }

  private void bondBegins(boolean hydrogen) {
    int before = hydrogenBonds + oxygenBonds;
    int molecule = before / 3 + 1;
    boolean first = before % 3 == 0;
    bonding++;
    if (hydrogen) {
      hydrogenBonds++;
      run.note("starts a hydrogen bond in molecule {}", molecule);
    } else {
      oxygenBonds++;
      run.note("starts an oxygen bond in molecule {}", molecule);
    }
    if (first && (hydrogensCalled < 2 * molecule || oxygensCalled < molecule)) {
      run.fail(
          FULL_SET,
          "Molecule "
              + molecule
              + " begins without a full set. It must wait until "
              + count(2 * molecule, "hydrogen")
              + " and "
              + count(molecule, "oxygen")
              + " have called, but so far "
              + arrivals()
              + " have.");
    }
    if (even && first && bonding > 1) {
      run.fail(
          MOLECULES,
          "Molecule "
              + molecule
              + " begins while a bond of molecule "
              + (molecule - 1)
              + " is still running.");
    } else if (even && (hydrogenBonds > 2 * molecule || oxygenBonds > molecule)) {
      run.fail(
          MOLECULES,
          "Molecule "
              + molecule
              + " gets "
              + (hydrogen ? "a third hydrogen." : "a second oxygen."));
    }
  }

  private String arrivals() {
    return count(hydrogensCalled, "hydrogen") + " and " + count(oxygensCalled, "oxygen");
  }

  private Picture picture() {
    int bonds = hydrogenBonds + oxygenBonds;
    int made = bonding > 0 ? (bonds - 1) / 3 : bonds / 3;
    int hydrogens = hydrogenBonds - 2 * made;
    int oxygens = oxygenBonds - made;
    List<Item> molecule =
        new ArrayList<>(circles(hydrogens, "H", hydrogens > 2 ? Tone.WRONG : Tone.ACTIVE));
    molecule.addAll(
        Math.min(1, molecule.size()),
        circles(oxygens, "O", oxygens > 1 ? Tone.WRONG : Tone.ACTIVE));
    return Picture.of(
        Pictures.row(
            "waiting",
            circles(hydrogensCalled - hydrogenBonds, "H", Tone.WAITING),
            circles(oxygensCalled - oxygenBonds, "O", Tone.WAITING)),
        new Group("bonding", Layout.CHAIN, molecule),
        Pictures.row("made", Pictures.copies(made, new Item(Figure.BOX, "H2O", "", Tone.IDLE))));
  }

  private final class Atom {
    private final boolean hydrogen;
    private boolean began;
    private boolean ended;

    Atom(boolean hydrogen) {
      this.hydrogen = hydrogen;
    }

    void call() {
      Runnable bond = run.callback(this::bond);
      if (hydrogen) {
        hydrogensCalled++;
        solution.hydrogen(bond);
      } else {
        oxygensCalled++;
        solution.oxygen(bond);
      }
      returned++;
      if (!ended) {
        run.fail(
            FULL_SET,
            (hydrogen ? "A call of hydrogen" : "A call of oxygen")
                + " returns before its own bond has "
                + (began ? "ended." : "run."));
      }
    }

    private void bond() {
      if (began) {
        if (even) {
          run.fail(
              MOLECULES,
              "The bond of " + (hydrogen ? "one hydrogen" : "one oxygen") + " runs a second time.");
        }
        return;
      }
      began = true;
      bondBegins(hydrogen);
      if (paused) {
        run.waitUntil(() -> !paused);
      } else {
        run.step();
      }
      ended = true;
      bonding--;
      run.note("ends the bond");
      if (hydrogenBonds >= 2 && oxygenBonds >= 1) {
        run.worked();
      }
    }
  }
}
