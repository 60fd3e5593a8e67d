package synclab.harness.code;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.problem.Shape;
import synclab.harness.result.Place;

/** Explains why no class has a shape, by the one that comes closest. */
final class NearMisses {
  private final Shape<?> shape;
  private final ShapeMatcher matcher;
  private final List<Method> required;

  NearMisses(Shape<?> shape, ShapeMatcher matcher) {
    this.shape = shape;
    this.matcher = matcher;
    this.required = ShapeMatcher.methods(shape).stream().filter(ShapeMatcher::required).toList();
  }

  Match.Missing among(Collection<ClassNode> classes) {
    List<String> expected = new ArrayList<>(List.of(constructors(shape.className())));
    required.forEach(method -> expected.add(signature(method)));
    Match.NearMiss nearest =
        classes.stream()
            .filter(ShapeMatcher::named)
            .flatMap(node -> compare(node).stream())
            .max(Comparator.comparingInt(Match.NearMiss::nearness))
            .orElse(null);
    return new Match.Missing(List.copyOf(expected), nearest);
  }

  private Optional<Match.NearMiss> compare(ClassNode node) {
    String name = ClassFiles.simpleName(node.name);
    List<String> found = new ArrayList<>();
    List<String> differences = new ArrayList<>();
    List<Member> differing = new ArrayList<>();
    for (Member constructor : matcher.declaredConstructors(node)) {
      found.add(name + parameters(Stream.of(ShapeMatcher.sourceParameters(node, constructor))));
    }
    int exact = 0;
    int alike = 0;
    for (Method wanted : required) {
      Optional<Member> fitting = matcher.method(node, wanted);
      Member member = fitting.or(() -> likeliest(node, wanted)).orElse(null);
      if (member == null) {
        differences.add(name + " has no method " + signature(wanted) + ".");
        continue;
      }
      alike++;
      found.add(signature(member.name(), member.descriptor()));
      if (fitting.isPresent()) {
        exact++;
      } else {
        differing.add(member);
        differences.add(
            signature(member.name(), member.descriptor())
                + " should be "
                + signature(wanted)
                + ".");
      }
    }
    boolean sameName = name.equalsIgnoreCase(shape.className());
    if (alike == 0 && !sameName) {
      return Optional.empty();
    }
    Optional<String> obstacle = obstacleToConstruction(node, name);
    obstacle.ifPresent(differences::add);
    int nearness =
        (sameName ? 30 : 0)
            + (40 * alike + 20 * exact) / Math.max(1, required.size())
            + (obstacle.isEmpty() ? 5 : 0)
            + (ShapeMatcher.concrete(node) ? 4 : 0);
    boolean attempt = sameName || (alike >= 2 && 2 * alike > required.size());
    return Optional.of(
        new Match.NearMiss(
            Relocation.submittedName(node.name),
            place(node, differing),
            List.copyOf(found),
            List.copyOf(differences),
            nearness,
            attempt));
  }

  private Optional<String> obstacleToConstruction(ClassNode node, String name) {
    if (!ShapeMatcher.concrete(node)) {
      return Optional.of(name + " cannot be constructed: it is abstract, an interface or an enum.");
    }
    if (matcher.constructors(node).isEmpty()) {
      return Optional.of(name + " has no constructor " + constructors(name) + ".");
    }
    if (matcher.outers(node).isEmpty()) {
      return Optional.of(
          name
              + " is an inner class of one that cannot be constructed without arguments: make it static.");
    }
    return Optional.empty();
  }

  private static Place place(ClassNode node, List<Member> differing) {
    Optional<Member> first =
        differing.stream()
            .filter(m -> m.owner().equals(node.name) && !m.is(Opcodes.ACC_ABSTRACT))
            .findFirst();
    return ClassFiles.place(
        node,
        method ->
            first
                .map(m -> m.name().equals(method.name) && m.descriptor().equals(method.desc))
                .orElse(true));
  }

  /** The method whose name is that of {@code wanted}, but for case or a slip of the finger. */
  private Optional<Member> likeliest(ClassNode node, Method wanted) {
    String name = wanted.getName();
    int slips = name.length() < 5 ? 0 : name.length() < 7 ? 1 : 2;
    Set<String> others =
        ShapeMatcher.methods(shape).stream()
            .map(Method::getName)
            .filter(other -> !other.equals(name))
            .collect(Collectors.toSet());
    return matcher.visibleMethods(node).stream()
        .filter(m -> !others.contains(m.name()) && distance(m.name(), name) <= slips)
        .min(Comparator.comparingInt(m -> distance(m.name(), name)));
  }

  /** The edit distance, ignoring case. */
  private static int distance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 0; i < first.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < second.length(); j++) {
        int replace = diagonal + (first.regionMatches(true, i, second, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[second.length()];
  }

  private String constructors(String className) {
    return shape.constructors().stream()
        .map(types -> className + parameters(types.stream().map(Type::getType)))
        .collect(Collectors.joining(" or "));
  }

  private static String signature(Method method) {
    return signature(method.getName(), Type.getMethodDescriptor(method));
  }

  private static String signature(String name, String descriptor) {
    return ClassFiles.simpleName(Type.getReturnType(descriptor).getClassName())
        + " "
        + name
        + parameters(Stream.of(Type.getArgumentTypes(descriptor)));
  }

  private static String parameters(Stream<Type> types) {
    return types
        .map(type -> ClassFiles.simpleName(type.getClassName()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
