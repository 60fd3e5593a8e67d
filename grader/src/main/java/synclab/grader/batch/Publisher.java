package synclab.grader.batch;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import synclab.grader.Terminal;
import synclab.grader.batch.Manifest.Student;
import synclab.grader.gradebook.Filled;
import synclab.grader.gradebook.Gradebook;
import synclab.grader.report.Report;
import synclab.grader.report.text.Words;
import synclab.grader.roster.Note;

/** Makes the tables and pages of a graded class from its store, one result at a time. */
record Publisher(OutFolder out, Manifest manifest, PrintWriter terminal) {
  private static final int REMARKS_SHOWN = 20;

  void publish(Optional<Gradebook> gradebook) {
    List<Student> students = Objects.requireNonNull(manifest.students());
    Assignment assignment =
        manifest.owed().isEmpty()
            ? Assignment.infer(students.stream().map(one -> out.store().result(one).report()))
            : new Assignment(manifest.owed(), false);
    List<Standing> standings = writePages(students, assignment);
    Optional<Filled> filled = gradebook.map(book -> fill(book, standings));
    List<Remark> remarks =
        Remark.all(standings, manifest.ignored(), filled.map(Filled::remarks).orElse(List.of()));
    List<String> facts = new ArrayList<>(List.of(assignment.describe()));
    if (manifest.shard().count() > 1) {
      facts.add("This is slice " + manifest.shard() + ". Merge all slices for the class's grades.");
    }
    out.write(OutFolder.TOTALS, Tables.totals(standings));
    out.write(OutFolder.NOTES, Tables.notes(remarks));
    out.write(
        OutFolder.INDEX, new ClassPage(manifest.layout(), facts, standings, remarks).render());
    out.write(OutFolder.GRADES, Tables.grades(standings));
    facts.forEach(this::say);
    summarise(standings, remarks);
    filled.ifPresentOrElse(this::summarise, this::warnOfOldGradebook);
  }

  private List<Standing> writePages(List<Student> students, Assignment assignment) {
    Map<String, String> pages = StudentPage.paths(students.stream().map(Student::id).toList());
    out.keepPages(Set.copyOf(pages.values()));
    List<Standing> standings = new ArrayList<>();
    for (Student student : students) {
      String page = Objects.requireNonNull(pages.get(student.id()));
      Report report = assignment.complete(out.store().result(student));
      out.write(page, StudentPage.render(student, report, manifest.courseFile()));
      standings.add(Standing.of(student, page, report, assignment));
    }
    return standings;
  }

  private Filled fill(Gradebook gradebook, List<Standing> standings) {
    Filled filled =
        gradebook.fill(standings.stream().map(Standing::total).toList(), manifest.layout());
    Store.replace(out.resolve(OutFolder.GRADEBOOK), gradebook.encode(filled));
    return filled;
  }

  private void summarise(List<Standing> standings, List<Remark> remarks) {
    List<Standing.Row> rows = standings.stream().flatMap(one -> one.rows().stream()).toList();
    say("");
    say(
        "%s, %s%s"
            .formatted(
                Words.count(standings.size(), "student"),
                Words.count(rows.size(), "row"),
                tally(rows.stream().map(Standing.Row::verdict), verdict -> verdict.id())));
    if (!remarks.isEmpty()) {
      say(
          Words.count(remarks.size(), "note")
              + tally(remarks.stream().map(remark -> remark.note().kind()), Note.Kind::label));
    }
    list(
        remarks.stream()
            .filter(remark -> remark.note().kind() == Note.Kind.UNJUDGED)
            .map(
                remark ->
                    who(remark.student(), remark.name()) + "not judged. " + remark.note().text())
            .toList());
    say("");
    say("Class page  " + out.resolve(OutFolder.INDEX));
    say("Grades      " + out.resolve(OutFolder.GRADES));
    say("Notes       " + out.resolve(OutFolder.NOTES));
  }

  private void summarise(Filled filled) {
    say("Gradebook   " + out.resolve(OutFolder.GRADEBOOK));
    say("");
    say(filled.summary());
    list(filled.remarks().stream().map(r -> who(r.student(), r.name()) + r.text()).toList());
  }

  private void warnOfOldGradebook() {
    if (Files.exists(out.resolve(OutFolder.GRADEBOOK))) {
      say("");
      say(out.resolve(OutFolder.GRADEBOOK) + " is from an earlier run. --gradebook renews it.");
    }
  }

  private static <T extends Comparable<T>> String tally(Stream<T> all, Function<T, String> word) {
    Map<T, Long> counts = all.collect(groupingBy(one -> one, TreeMap::new, counting()));
    return counts.isEmpty()
        ? "."
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + word.apply(count.getKey()))
            .collect(joining(", ", ": ", "."));
  }

  private static String who(String student, String name) {
    return student + (name.isEmpty() ? "" : " (" + name + ")") + ": ";
  }

  /** The dash keeps a student's name from the start of a line, where a CI runner would obey it. */
  private void list(List<String> lines) {
    lines.stream().limit(REMARKS_SHOWN).forEach(line -> say("  - " + line));
    if (lines.size() > REMARKS_SHOWN) {
      say("  and " + (lines.size() - REMARKS_SHOWN) + " more in " + OutFolder.NOTES);
    }
  }

  private void say(String line) {
    terminal.println(Terminal.safe(line));
  }
}
