package synclab.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import synclab.grader.UsageException;
import synclab.grader.config.Catalog;
import synclab.grader.worker.Jdk;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** The explorer and its peers on the same scenarios, references and mistakes, for the same time. */
@Command(
    name = "benchmarks/run peers",
    description = "Compares the explorer with Lincheck, a stress loop and Fray.")
final class PeersBenchmark implements Callable<Integer> {
  private static final Path FOLDER = Child.ROOT.resolve("benchmarks/target/peers");

  @Parameters(paramLabel = "PROBLEM", description = "Default: h2o producer-consumer philosophers.")
  private List<String> ids = List.of("h2o", "producer-consumer", "philosophers");

  @Option(names = "--seconds", description = "For each tool and subject. Default: 3.")
  private int seconds = 3;

  @Option(names = "--jobs", description = "Subjects at a time. Default: 2.")
  private int jobs = 2;

  @Option(names = "--only", split = ",", paramLabel = "CLASS", description = "Only these subjects.")
  private List<String> only = List.of();

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  private final Map<Tool, Child> tools = new EnumMap<>(Tool.class);
  private final Set<String> leftOut = new LinkedHashSet<>();

  private record Entry(Subject subject, List<String> scenarios) {}

  private PeersBenchmark() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new PeersBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    try {
      if (seconds < 1 || jobs < 1) {
        throw new UsageException("--seconds and --jobs must be at least 1");
      }
      Jdk jdk = Jdk.choose(null);
      List<Entry> entries = entries();
      setUpTools(jdk);
      compare(entries);
      System.out.println("\nLeft out");
      leftOut.forEach(line -> System.out.println("  " + line));
      System.out.println();
      printMethod(jdk);
      return 0;
    } catch (UsageException e) {
      System.err.println("peers: " + e.getMessage());
      return 2;
    }
  }

  private List<Entry> entries() throws IOException {
    Catalog catalog = Catalog.builtIn();
    List<Entry> entries = new ArrayList<>();
    for (Problem<?> problem : ids.stream().distinct().<Problem<?>>map(catalog::get).toList()) {
      for (Path file : Subject.files(problem)) {
        if (only.isEmpty() || only.contains(Subject.name(file))) {
          admit(Subject.compile(problem, file)).ifPresent(entries::add);
        }
      }
    }
    if (entries.isEmpty()) {
      throw new UsageException("found no such subject that the peers can be asked about");
    }
    return entries;
  }

  private Optional<Entry> admit(Subject subject) {
    Problem<?> problem = subject.problem();
    Portability scenarios = Portability.of(problem, subject.solution().features());
    scenarios
        .leftOut()
        .forEach((name, why) -> leftOut.add(problem.id() + ", " + name + ": " + why));
    Optional<Rule> named =
        Stream.concat(
                scenarios.kept().stream().flatMap(scenario -> scenario.rules().stream()),
                Rule.COMMON.stream())
            .filter(rule -> rule.id().equals(subject.breaks()) && rule.required())
            .findFirst();
    if (scenarios.kept().isEmpty()) {
      leftOut.add(subject.title() + ": no scenario is left");
    } else if (!subject.correct() && named.isEmpty()) {
      leftOut.add(
          subject.title()
              + ": "
              + subject.breaks()
              + " is advisory, or no scenario left judges it");
    } else {
      return Optional.of(new Entry(subject, scenarios.names()));
    }
    return Optional.empty();
  }

  private void setUpTools(Jdk jdk) throws InterruptedException {
    Stream.of(Tool.EXPLORER, Tool.LINCHECK, Tool.STRESS)
        .forEach(tool -> tools.put(tool, Child.on(jdk)));
    try {
      tools.put(Tool.FRAY, Fray.setUp());
    } catch (IOException e) {
      leftOut.add("Fray: " + e.getMessage());
    }
  }

  private void compare(List<Entry> entries) throws InterruptedException, ExecutionException {
    Scoreboard board = new Scoreboard(tools.keySet());
    board.printHeading();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      for (Future<Scoreboard.Row> row :
          entries.stream().map(entry -> pool.submit(() -> search(entry))).toList()) {
        board.add(row.get());
      }
    } finally {
      pool.shutdownNow();
    }
    board.printTotals();
  }

  private Scoreboard.Row search(Entry entry) throws IOException {
    Subject subject = entry.subject();
    Map<Tool, Verdict> verdicts = new EnumMap<>(Tool.class);
    for (Map.Entry<Tool, Child> tool : tools.entrySet()) {
      String name = tool.getKey().name();
      Path folder =
          FOLDER.resolve(
              Path.of(subject.problem().id(), subject.name(), name.toLowerCase(Locale.ROOT)));
      Solution solution =
          tool.getKey() == Tool.EXPLORER
              ? subject.solution()
              : Weaver.withBooks(subject.solution());
      new Parcel(solution, entry.scenarios()).write(folder);
      List<String> arguments =
          List.of(name, subject.problem().getClass().getName(), Integer.toString(seconds));
      Path log = folder.resolve("output.log");
      Duration limit = Duration.ofSeconds((long) seconds + tool.getKey().graceSeconds);
      verdicts.put(
          tool.getKey(),
          tool.getValue()
              .ask(SearchMain.class, folder, arguments, log, limit)
              .map(Verdict::parse)
              .orElse(Verdict.error("it stalled or died; see " + log)));
    }
    return new Scoreboard.Row(subject, verdicts);
  }

  private void printMethod(Jdk jdk) {
    System.out.printf(
        Locale.ROOT,
        """
      Method
        Each tool has %d s for each subject, in a JVM of its own on JDK %s, %d at a time.
        Start-up is not counted: a smallest sample of the explorer's, and a peer's first schedule of
        each scenario, so a peer can find a fault in 0 ms.
        A peer gives each scenario an equal share of the time. The explorer
        keeps to its default budget on one core, and stops sooner if that is spent.
        Any broken required rule, crash or hang is a finding. Only the explorer detects races.
        After a peer's run, the daemons that the solution's constructor started are interrupted.
        A peer's time ends when a rule breaks or it reports a hang; the stress loop takes %d s
        without a finished run for one. The explorer's time includes the rest of that scenario's
        search, and shrinking. "First finding" is the median over the mistakes that the tool found,
        and "found by all" over those that every tool found.
        The code that checks the rules is hidden from Lincheck's search. For the stress loop and
        Fray it runs under a lock, which costs time and orders the threads somewhat.
        Schedules/s is the median over the correct solutions, in a JVM that is still warming up.
        The explorer's count includes schedules that it cuts short at a known state; for whole
        schedules in a warm JVM, see `benchmarks/run speed`. Logs: %s
      """,
        seconds,
        jdk.version(),
        jobs,
        Peer.PATIENCE_SECONDS,
        FOLDER);
  }
}
