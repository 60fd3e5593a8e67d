package synclab.grader.compile;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import synclab.grader.compile.Claim.Evidence;
import synclab.grader.report.CompileError;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.SourceText;
import synclab.harness.code.Match;
import synclab.harness.code.Solutions;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Shape;

/** Chooses the class to grade for one problem, among the copies and broken files of a build. */
final class Search {
  private static final Comparator<Claim> PREFERENCE =
      Comparator.comparing((Claim claim) -> claim.unit() != null && claim.unit().isCopy())
          .thenComparing(Claim::evidence, Comparator.reverseOrder())
          .thenComparing(
              claim ->
                  claim.evidence() == Evidence.SHAPE_AND_NAME
                      && claim.unit() != null
                      && claim.unit().isMisnamed())
          .thenComparing(claim -> claim.located() instanceof Located.Broken);

  private final String id;
  private final Shape<?> shape;
  private final Build build;
  private final List<Claim> fits = new ArrayList<>();
  private final List<Claim> misses = new ArrayList<>();

  Search(Problem<?> problem, Build build) {
    this.id = problem.id();
    this.shape = problem.shape();
    this.build = build;
  }

  Claim best() {
    build.broken().forEach(this::considerBroken);
    build.parts().forEach(this::consider);
    if (build.parts().isEmpty()) {
      consider(new Javac.Output(Map.of(), Map.of(), Map.of()));
    }
    if (fits.isEmpty()) {
      return Collections.max(
          misses, Comparator.comparing(Claim::evidence).thenComparingInt(Claim::nearness));
    }
    fits.sort(PREFERENCE);
    Claim first = fits.get(0);
    Set<String> texts = new HashSet<>();
    List<Claim> distinct =
        fits.stream().filter(fit -> texts.add(fit.classNames() + source(fit).text())).toList();
    List<Claim> tied =
        distinct.stream().filter(fit -> PREFERENCE.compare(fit, first) == 0).toList();
    if (tied.size() > 1 && !(first.located() instanceof Located.Broken)) {
      return ambiguous(tied);
    }
    List<String> notes =
        distinct.stream()
            .skip(1)
            .filter(other -> !source(other).equals(source(first)))
            .map(
                other ->
                    "For "
                        + id
                        + ", "
                        + source(first).path()
                        + " is graded and "
                        + source(other).path()
                        + " is left out.")
            .toList();
    return new Claim(first.located(), first.evidence(), first.classNames(), first.unit(), 0, notes);
  }

  private void considerBroken(Unit unit, List<CompileError> errors) {
    List<String> required =
        Arrays.stream(shape.calls().getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && !method.isAnnotationPresent(OptionalMethod.class))
            .map(Method::getName)
            .toList();
    boolean named = unit.types.contains(shape.className()) || unit.stem().equals(shape.className());
    Located broken = new Located.Broken(id, errors);
    if (unit.methods.containsAll(required)) {
      fits.add(
          new Claim(
              broken,
              named ? Evidence.SHAPE_AND_NAME : Evidence.SHAPE,
              List.of(),
              unit,
              0,
              List.of()));
    } else if (named) {
      misses.add(new Claim(broken, Evidence.HINT, List.of(), unit, 100, List.of()));
    } else if (build.parts().isEmpty() || required.stream().anyMatch(unit.methods::contains)) {
      // The error may be what hides the shape.
      misses.add(new Claim(broken, Evidence.NONE, List.of(), unit, 0, List.of()));
    }
  }

  private void consider(Javac.Output part) {
    Match match = Solutions.find(shape, part.classes());
    if (match instanceof Match.Found found) {
      fits.add(fit(part, new Located.Ready(id, found.solution()), found.solution().className()));
    } else if (match instanceof Match.Ambiguous several) {
      for (Match.Candidate candidate : several.candidates()) {
        consider(part, candidate.className(), several);
      }
    } else if (match instanceof Match.Missing missing) {
      misses.add(miss(part, missing));
    }
  }

  /** Looks again with the rivals' files left out, since they may be no more than spare copies. */
  private void consider(Javac.Output part, String className, Match.Ambiguous several) {
    Set<Unit> needed =
        new Needs(List.copyOf(new LinkedHashSet<>(part.origins().values())))
            .of(origin(part, className));
    Map<String, byte[]> own = new TreeMap<>(part.classes());
    own.keySet().removeIf(name -> !needed.contains(part.origins().get(name)));
    Located located =
        Solutions.find(shape, own) instanceof Match.Found found
            ? new Located.Ready(id, found.solution())
            : several(
                several.candidates().stream()
                    .map(rival -> rival.className() + " in " + rival.place().file())
                    .toList());
    fits.add(fit(part, located, className));
  }

  private Claim fit(Javac.Output part, Located located, String className) {
    String simpleName =
        className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    Evidence evidence =
        simpleName.equals(shape.className()) ? Evidence.SHAPE_AND_NAME : Evidence.SHAPE;
    return new Claim(located, evidence, List.of(className), origin(part, className), 0, List.of());
  }

  private Claim miss(Javac.Output part, Match.Missing missing) {
    String message = "No class has the shape of " + id + ".";
    Match.NearMiss near = missing.nearest();
    if (near == null) {
      NearestMiss nothing = new NearestMiss(missing.expected(), null, List.of(), List.of());
      return new Claim(
          new Located.Absent(id, message, null, nothing),
          Evidence.NONE,
          List.of(),
          null,
          0,
          List.of());
    }
    NearestMiss nearest =
        new NearestMiss(missing.expected(), near.className(), near.found(), near.differences());
    return new Claim(
        new Located.Absent(
            id, message + " The nearest is " + near.className() + ".", near.place(), nearest),
        near.attempt() ? Evidence.HINT : Evidence.NONE,
        List.of(near.className()),
        origin(part, near.className()),
        near.nearness(),
        List.of());
  }

  private Claim ambiguous(List<Claim> tied) {
    Located located =
        several(
            tied.stream()
                .map(fit -> fit.classNames().get(0) + " in " + source(fit).path())
                .toList());
    List<String> names = tied.stream().flatMap(fit -> fit.classNames().stream()).toList();
    return new Claim(located, tied.get(0).evidence(), names, tied.get(0).unit(), 0, List.of());
  }

  private Located several(List<String> candidates) {
    String message =
        "Several classes have the shape of "
            + id
            + ": "
            + String.join(", ", candidates)
            + ". Hand in only one, or let only one be named "
            + shape.className()
            + ".";
    return new Located.Absent(id, message, null, null);
  }

  /** The harness may have moved the class out of a reserved package, by adding a prefix. */
  private static Unit origin(Javac.Output part, String className) {
    Unit unit = part.origins().get(className);
    return unit != null
        ? unit
        : requireNonNull(part.origins().get(className.substring(className.indexOf('.') + 1)));
  }

  private static SourceText source(Claim fit) {
    return requireNonNull(fit.unit()).source;
  }
}
