package synclab.grader.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which of a submission's files each file needs, judged by the class names that it mentions. */
final class Needs {
  private final Map<String, List<Unit>> declarers = new HashMap<>();
  private final Map<Unit, Set<Unit>> direct = new HashMap<>();

  /** Where two of {@code units} are equally near to a file that needs one, the first is taken. */
  Needs(List<Unit> units) {
    for (Unit unit : units) {
      unit.topLevelTypes.forEach(
          type -> declarers.computeIfAbsent(type, t -> new ArrayList<>()).add(unit));
    }
  }

  /** The file itself, then everything that it needs, however indirectly. */
  Set<Unit> of(Unit unit) {
    Set<Unit> all = new LinkedHashSet<>(List.of(unit));
    Deque<Unit> open = new ArrayDeque<>(all);
    Set<String> declared = new HashSet<>();
    unit.topLevelTypes.forEach(type -> declared.add(unit.qualified(type)));
    while (!open.isEmpty()) {
      for (Unit needed : direct.computeIfAbsent(open.remove(), this::mentionedBy)) {
        // A helper that mentions a class means the copy of it that is being compiled.
        boolean anotherCopy =
            needed.topLevelTypes.stream().map(needed::qualified).allMatch(declared::contains);
        if (!anotherCopy && all.add(needed)) {
          needed.topLevelTypes.forEach(type -> declared.add(needed.qualified(type)));
          open.add(needed);
        }
      }
    }
    return all;
  }

  private Set<Unit> mentionedBy(Unit unit) {
    Map<String, Unit> nearest = new TreeMap<>();
    for (String word : unit.words) {
      for (Unit other : declarers.getOrDefault(word, List.of())) {
        if (sees(unit, other, word)) {
          nearest.merge(
              other.qualified(word),
              other,
              (a, b) -> closeness(unit, b) > closeness(unit, a) ? b : a);
        }
      }
    }
    return new LinkedHashSet<>(nearest.values());
  }

  private static boolean sees(Unit unit, Unit other, String type) {
    String name = other.packageName();
    if (name.equals(unit.packageName())) {
      return !unit.topLevelTypes.contains(type);
    }
    return !name.isEmpty() && unit.words.containsAll(Arrays.asList(name.split("\\.", -1)));
  }

  /** The same folder is closest; after that, the more folders two paths share, the closer. */
  private static int closeness(Unit a, Unit b) {
    String[] first = a.source.path().split("/", -1);
    String[] second = b.source.path().split("/", -1);
    int differ = Arrays.mismatch(first, 0, first.length - 1, second, 0, second.length - 1);
    return differ < 0 ? Integer.MAX_VALUE : differ;
  }
}
