package synclab.grader.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import synclab.grader.compile.Claim.Evidence;
import synclab.harness.code.Solution;

/**
 * Decides which problems a submission attempts when nobody has said. A home-made semaphore inside
 * an H2O has the shape of another problem, but is not an answer to it.
 */
final class Attempts {
  private Attempts() {}

  static List<Claim> among(List<Claim> claims, List<String> notes) {
    List<Claim> attempts = new ArrayList<>();
    for (Claim claim : claims) {
      if (claim.evidence() == Evidence.NONE
          || claims.stream().anyMatch(other -> explainsBetter(other, claim))) {
        continue;
      }
      Optional<Claim> user = claims.stream().filter(other -> isHelperOf(claim, other)).findFirst();
      if (user.isEmpty()) {
        attempts.add(claim);
      } else if (claim.located() instanceof Located.Ready) {
        String id = claim.located().problem();
        notes.add(
            claim.classNames().get(0)
                + " is taken as a part of "
                + user.get().classNames().get(0)
                + ". To grade it by itself, add --problem "
                + id
                + ".");
      }
    }
    if (attempts.isEmpty()) {
      claims.stream()
          .filter(claim -> claim.nearness() > 0)
          .max(Comparator.comparingInt(Claim::nearness))
          .ifPresent(attempts::add);
    }
    return attempts;
  }

  /** Whether the same class, or the same broken file, is more evidently meant for {@code other}. */
  private static boolean explainsBetter(Claim other, Claim claim) {
    int stronger = other.evidence().compareTo(claim.evidence());
    return (stronger > 0 || (stronger == 0 && other.nearness() > claim.nearness()))
        && Objects.equals(other.unit(), claim.unit())
        && other.classNames().equals(claim.classNames());
  }

  private static boolean isHelperOf(Claim claim, Claim other) {
    if (!(other.located() instanceof Located.Ready user) || claim.classNames().isEmpty()) {
      return false;
    }
    boolean standsAlone =
        claim.evidence() == Evidence.SHAPE_AND_NAME && !Objects.equals(claim.unit(), other.unit());
    String name = user.solution().className();
    return !standsAlone
        && claim.classNames().stream()
            .noneMatch(helper -> name.equals(helper) || name.startsWith(helper + "$"))
        && usedBy(user.solution()).containsAll(claim.classNames());
  }

  /**
   * The classes that the solution's class refers to, however indirectly, short of its outer ones.
   */
  private static Set<String> usedBy(Solution solution) {
    Set<String> used = new HashSet<>(Set.of(solution.className()));
    Deque<String> open = new ArrayDeque<>(used);
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String internalName) {
            String name = internalName.replace('/', '.');
            if (solution.classes().containsKey(name)
                && !solution.className().startsWith(name + "$")
                && used.add(name)) {
              open.add(name);
            }
            return internalName;
          }
        };
    while (!open.isEmpty()) {
      new ClassReader(solution.classes().get(open.remove()))
          .accept(new ClassRemapper(new ClassWriter(0), collector), ClassReader.SKIP_DEBUG);
    }
    return used;
  }
}
