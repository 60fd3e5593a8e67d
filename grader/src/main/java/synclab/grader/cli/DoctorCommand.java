package synclab.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.worker.Jdk;
import synclab.grader.worker.Sandbox;
import synclab.grader.worker.StartupCache;
import synclab.harness.CarrierKind;

/** {@code synclab doctor}. */
@Command(
    name = "doctor",
    description = "Show the JDKs, carrier and sandbox in use, and what would improve them.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private JavaOption java;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Jdk chosen = Jdk.choose(java.home());
    Set<Jdk> jdks = new LinkedHashSet<>(List.of(chosen));
    jdks.addAll(Jdk.installed());
    String label = "JDKs";
    for (Jdk jdk : jdks) {
      String remark =
          jdk.equals(chosen)
              ? "  (in use)"
              : jdk.feature() < Jdk.OLDEST
                  ? "  (too old)"
                  : jdk.feature() > Jdk.NEWEST ? "  (newer than tested)" : "";
      row(out, label, String.format(Locale.ROOT, "%-10s %s%s", jdk.version(), jdk.home(), remark));
      label = "";
    }
    boolean fast = chosen.carrier() == CarrierKind.CONTINUATIONS;
    Sandbox sandbox = Sandbox.detect(chosen);
    row(
        out,
        "Carrier",
        fast ? "continuations (fast)" : "platform threads (the same verdicts, but slower)");
    row(out, "Sandbox", sandbox.describe());
    row(out, "Cores", String.valueOf(Runtime.getRuntime().availableProcessors()));
    row(
        out,
        "Cache",
        StartupCache.ensure(chosen).map(Path::toString).orElse("none, so each start is slower"));
    Optional<String> trouble = tryWorker(chosen);
    row(out, "Worker", trouble.orElse("starts and compiles"));

    List<String> advice = new ArrayList<>();
    if (!fast) {
      advice.add(
          chosen.hasContinuations()
              ? "Unset SYNCLAB_CARRIER to grade faster."
              : "Use JDK 21 or newer to grade faster. Once one is installed, it is found by itself.");
    }
    sandbox.advice().ifPresent(advice::add);
    out.println();
    advice.forEach(out::println);
    if (advice.isEmpty() && trouble.isEmpty()) {
      out.println("Nothing to improve.");
    }
    return trouble.isPresent() ? Verdict.ERROR.exitCode() : 0;
  }

  private static Optional<String> tryWorker(Jdk jdk) {
    try (Grader grader = new Grader()) {
      Report report =
          grader.grade(
              Intake.of("Empty.java", "class Empty {}"),
              GradeOptions.defaults().withJavaHome(jdk.home()),
              GradeListener.NONE);
      return report.verdict() == Verdict.MISSING
          ? Optional.empty()
          : Optional.of("does not work. " + report.message());
    }
  }

  private static void row(PrintWriter out, String label, String value) {
    out.println(String.format(Locale.ROOT, "%-9s%s", label, Terminal.safe(value)));
  }
}
