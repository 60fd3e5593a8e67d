package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import synclab.harness.CarrierKind;
import synclab.harness.code.Compiled;
import synclab.harness.problem.Rule;

/** A reduction that is wrong says "proved". So each is held against a search that has none. */
class SoundnessTest {
  private static final int PROGRAMS =
      Integer.getInteger(
          "soundness.programs", CarrierKind.fastest() == CarrierKind.THREADS ? 42 : 210);
  private static final int MAX_PLAIN_RUNS = Integer.getInteger("soundness.runs", 8000);
  private static final String RACE = Rule.RACE_FREE.id();

  @Test
  void theReducedSearchFindsExactlyTheOutcomesOfThePlainOne() {
    List<RandomProgram> programs =
        IntStream.range(0, PROGRAMS).mapToObj(RandomProgram::of).toList();
    StringBuilder sources = new StringBuilder();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      RandomProgram program = programs.get(seed);
      sources
          .append(program.blocking("Blocking" + seed))
          .append(program.spins() ? program.spinning("Spinning" + seed) : "");
    }
    Map<String, byte[]> classes = Compiled.classes(sources.toString());

    int compared = 0;
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      RandomProgram program = programs.get(seed);
      Explored blocking = explored(classes, "Blocking" + seed, program);
      SortedSet<String> plain = blocking.plainOutcomes(MAX_PLAIN_RUNS).orElse(null);
      if (plain != null) {
        SortedSet<String> reduced =
            (program.spins() ? explored(classes, "Spinning" + seed, program) : blocking).outcomes();
        assertThat(reduced.remove(Rule.NO_BUSY_WAIT.id()) && !program.spins())
            .as("busy wait in %s", program)
            .isFalse();
        assertThat(comparable(reduced))
            .as("seed %d: %s", seed, program)
            .isEqualTo(comparable(plain));
        compared++;
        seen.addAll(plain);
      }
    }
    assertThat(compared).isGreaterThan(PROGRAMS / 2);
    assertThat(seen)
        .contains(RACE, Rule.PROGRESS.id())
        .noneMatch(outcome -> outcome.startsWith("ERROR") || outcome.startsWith("UNSUPPORTED"));
  }

  /** Of a program with a race, the search promises only to find that. */
  private static Set<String> comparable(Set<String> outcomes) {
    return outcomes.contains(RACE) ? Set.of(RACE) : outcomes;
  }

  private static Explored explored(Map<String, byte[]> all, String name, RandomProgram program) {
    Map<String, byte[]> own = new TreeMap<>(all);
    own.keySet().removeIf(type -> !type.equals(name) && !type.startsWith(name + "$"));
    return Explored.of(own).callersOfA(program.callersOfA());
  }
}
