package synclab.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.CompileError;
import synclab.grader.report.SourceText;

/**
 * As much of a submission as compiles. Files that declare the same class are compiled apart, each
 * with the files that it needs, and a broken file takes with it only those that need it.
 *
 * @param parts sets of classes that belong together; nearly always one
 * @param broken for each file that did not compile, the errors in it and in what it needs
 */
record Build(List<Javac.Output> parts, Map<Unit, List<CompileError>> broken) {
  static Build of(List<SourceText> sources, @Nullable Integer release) {
    List<Unit> units =
        sources.stream()
            .map(Unit::new)
            .sorted(Comparator.comparing(Unit::isCopy).thenComparing(Unit::isMisnamed))
            .toList();
    Needs needs = new Needs(units);
    Build build = new Build(new ArrayList<>(), new LinkedHashMap<>());
    Javac javac = new Javac(release);
    try {
      for (Set<Unit> group : groups(units, needs)) {
        build.compile(javac, group, needs);
      }
    } finally {
      javac.close();
    }
    return build;
  }

  /** Packs the files into few groups, none of which has two files with the same class. */
  private static List<Set<Unit>> groups(List<Unit> units, Needs needs) {
    List<Set<Unit>> groups = new ArrayList<>();
    for (Unit unit : units) {
      Set<Unit> needed = needs.of(unit);
      Optional<Set<Unit>> home =
          groups.stream()
              .filter(group -> group.containsAll(needed))
              .findFirst()
              .or(() -> groups.stream().filter(group -> fitTogether(group, needed)).findFirst());
      home.ifPresentOrElse(group -> group.addAll(needed), () -> groups.add(needed));
    }
    return groups;
  }

  private static boolean fitTogether(Set<Unit> group, Set<Unit> more) {
    Set<String> declared = new HashSet<>();
    return Stream.concat(group.stream(), more.stream())
        .distinct()
        .allMatch(unit -> unit.topLevelTypes.stream().map(unit::qualified).allMatch(declared::add));
  }

  private void compile(Javac javac, Set<Unit> group, Needs needs) {
    while (!group.isEmpty()) {
      Javac.Output output = javac.compile(group);
      if (output.errors().isEmpty()) {
        parts.add(output);
        return;
      }
      for (Unit unit : List.copyOf(group)) {
        List<CompileError> errors =
            needs.of(unit).stream()
                .flatMap(needed -> output.errors().getOrDefault(needed, List.of()).stream())
                .toList();
        if (!errors.isEmpty()) {
          broken.putIfAbsent(unit, errors);
          group.remove(unit);
        }
      }
    }
  }
}
