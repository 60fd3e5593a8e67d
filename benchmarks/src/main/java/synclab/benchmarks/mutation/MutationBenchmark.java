package synclab.benchmarks.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import synclab.benchmarks.References;
import synclab.benchmarks.mutation.Mutant.Operator;
import synclab.grader.UsageException;
import synclab.grader.config.Catalog;
import synclab.harness.CarrierKind;
import synclab.harness.problem.Problem;

/**
 * Grades mutants of the correct reference solutions with the explorer alone, in this JVM. Each must
 * fail, or be listed in {@code benchmarks/mutation-survivors.tsv} with the reason why it is still
 * correct. Exits 1 if the table and the run disagree.
 *
 * <p>The arguments are the ids of the problems to cover; by default, those in the table.
 */
public final class MutationBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("synclab.root", ""));
  private static final Path SURVIVORS = ROOT.resolve("benchmarks/mutation-survivors.tsv");

  private static final class Tally {
    int caught;
    int survived;
  }

  private final Survivors survivors;
  private final Map<Operator, Tally> tallies = new EnumMap<>(Operator.class);
  private int notCompiling;
  private int disagreements;

  private MutationBenchmark(Survivors survivors) {
    this.survivors = survivors;
  }

  public static void main(String[] arguments) throws IOException {
    if (List.of(arguments).contains("--help")) {
      System.out.println("usage: benchmarks/run mutation [PROBLEM...]");
      return;
    }
    if (CarrierKind.fastest() == CarrierKind.THREADS) {
      System.err.println("mutation: this is many times faster with a JDK 21 or newer as JAVA_HOME");
    }
    long start = System.nanoTime();
    int status;
    try {
      Catalog catalog = Catalog.builtIn();
      Survivors survivors = Survivors.parse(Files.readAllLines(SURVIVORS));
      List<Problem<?>> problems =
          arguments.length == 0
              ? catalog.problems().stream()
                  .filter(problem -> !survivors.unseen(problem.id()).isEmpty())
                  .toList()
              : Stream.of(arguments).<Problem<?>>map(catalog::get).toList();
      MutationBenchmark benchmark = new MutationBenchmark(survivors);
      for (Problem<?> problem : problems) {
        benchmark.cover(problem);
      }
      benchmark.printTotals((System.nanoTime() - start) / 1_000_000_000);
      status = benchmark.disagreements == 0 ? 0 : 1;
    } catch (UsageException e) {
      System.err.println("mutation: " + e.getMessage());
      status = 2;
    }
    System.exit(status);
  }

  private void cover(Problem<?> problem) throws IOException {
    for (Path file : References.correct(problem)) {
      String fileName = file.getFileName().toString();
      String reference = fileName.replace(".java", "");
      List<Mutant> mutants = Mutator.mutate(Files.readString(file));
      System.err.println(problem.id() + " " + reference + ": " + mutants.size() + " mutants");
      for (Mutant mutant : mutants) {
        record(
            new Survivors.Key(problem.id(), reference, mutant.change()),
            mutant.operator(),
            Trial.of(problem, fileName, mutant.source()));
      }
    }
    for (Survivors.Key key : survivors.unseen(problem.id())) {
      disagree("listed, but did not survive", key);
    }
  }

  private void record(Survivors.Key key, Operator operator, Trial.Fate fate) {
    Tally tally = tallies.computeIfAbsent(operator, unused -> new Tally());
    if (fate instanceof Trial.DoesNotCompile) {
      notCompiling++;
    } else if (fate instanceof Trial.Caught) {
      tally.caught++;
    } else if (fate instanceof Trial.Halted halted) {
      disagree("no verdict: " + halted.reason(), key);
    } else {
      tally.survived++;
      if (!survivors.account(key)) {
        disagree("survived, but is not listed", key);
      }
    }
  }

  private void disagree(String what, Survivors.Key key) {
    disagreements++;
    System.out.println(key + "\t" + what);
  }

  private void printTotals(long seconds) {
    String row = "%-20s %8s %8s %9s%n";
    System.out.printf("%n" + row, "operator", "mutants", "caught", "survived");
    Tally all = new Tally();
    tallies.forEach(
        (operator, tally) -> {
          System.out.printf(
              row, operator.id(), tally.caught + tally.survived, tally.caught, tally.survived);
          all.caught += tally.caught;
          all.survived += tally.survived;
        });
    System.out.printf(row, "all", all.caught + all.survived, all.caught, all.survived);
    System.out.printf(
        "%n%d more did not compile. %d disagreements with %s. %d s.%n",
        notCompiling, disagreements, SURVIVORS.getFileName(), seconds);
  }
}
