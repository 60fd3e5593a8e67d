package synclab.harness.code;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.problem.Features;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Shape;

/** Decides whether a class has a shape, and with which of its members. */
final class ShapeMatcher {
  private final Shape<?> shape;
  private final ClassIndex index;
  private final Map<String, ClassNode> nodes;
  private final Conversions conversions;

  ShapeMatcher(Shape<?> shape, ClassIndex index, Map<String, ClassNode> nodes) {
    this.shape = shape;
    this.index = index;
    this.nodes = nodes;
    this.conversions = new Conversions(index);
  }

  /** The methods of a shape, in an order that is the same on every JVM. */
  static List<Method> methods(Shape<?> shape) {
    Map<String, Method> distinct = new TreeMap<>();
    for (Method method : shape.calls().getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        distinct.put(method.getName() + Type.getMethodDescriptor(method), method);
      }
    }
    return List.copyOf(distinct.values());
  }

  static boolean required(Method method) {
    return !method.isAnnotationPresent(OptionalMethod.class);
  }

  static boolean concrete(ClassNode node) {
    return (node.access
            & (Opcodes.ACC_ABSTRACT
                | Opcodes.ACC_INTERFACE
                | Opcodes.ACC_ENUM
                | Opcodes.ACC_MODULE))
        == 0;
  }

  static boolean named(ClassNode node) {
    return (node.access & Opcodes.ACC_SYNTHETIC) == 0
        && nesting(node).filter(inner -> inner.innerName == null).isEmpty();
  }

  Optional<Fit> fit(ClassNode node) {
    if (!concrete(node) || !named(node)) {
      return Optional.empty();
    }
    Map<Method, Member> methods = new LinkedHashMap<>();
    Set<String> offered = new TreeSet<>();
    Set<String> lacking = new TreeSet<>();
    for (Method wanted : methods(shape)) {
      Optional<Member> found = method(node, wanted);
      found.ifPresent(member -> methods.put(wanted, member));
      OptionalMethod optional = wanted.getAnnotation(OptionalMethod.class);
      if (optional != null) {
        (found.isPresent() ? offered : lacking).add(optional.value());
      } else if (found.isEmpty()) {
        return Optional.empty();
      }
    }
    offered.removeAll(lacking);
    Map<Integer, Member> constructors = constructors(node);
    Features features =
        new Features(
            Collections.unmodifiableSet(new TreeSet<>(constructors.keySet())),
            Collections.unmodifiableSet(offered));
    return outers(node)
        .filter(outers -> !constructors.isEmpty())
        .map(outers -> new Fit(node, outers, constructors, methods, features));
  }

  /** The class's method that needs the fewest conversions to serve as {@code wanted}. */
  Optional<Member> method(ClassNode node, Method wanted) {
    Type[] given = Type.getArgumentTypes(wanted);
    Type result = Type.getReturnType(wanted);
    return visibleMethods(node).stream()
        .filter(m -> m.name().equals(wanted.getName()))
        .filter(m -> conversions.accepts(Type.getArgumentTypes(m.descriptor()), given))
        .filter(m -> conversions.yields(Type.getReturnType(m.descriptor()), result))
        .min(
            Comparator.comparingInt(
                m -> Conversions.count(Type.getArgumentTypes(m.descriptor()), given)));
  }

  /** The methods that the class declares or inherits, the nearest first. */
  List<Member> visibleMethods(ClassNode node) {
    Map<String, Member> visible = new LinkedHashMap<>();
    for (String type : index.supertypes(node.name)) {
      for (Member m : index.declaredMethods(type)) {
        boolean inherited =
            index.isOwn(type)
                ? !m.is(Opcodes.ACC_PRIVATE)
                : m.is(Opcodes.ACC_PUBLIC) && !type.equals(ClassIndex.OBJECT);
        boolean interfaceStatic = m.is(Opcodes.ACC_STATIC) && index.isInterface(type);
        if (!m.name().startsWith("<")
            && !m.is(Opcodes.ACC_SYNTHETIC)
            && (type.equals(node.name) || (inherited && !interfaceStatic))) {
          visible.putIfAbsent(m.name() + m.descriptor(), m);
        }
      }
    }
    return List.copyOf(visible.values());
  }

  /** The class's constructors that the shape names, by their index there. */
  Map<Integer, Member> constructors(ClassNode node) {
    Map<Integer, Member> found = new TreeMap<>();
    for (int i = 0; i < shape.constructors().size(); i++) {
      Type[] given = shape.constructors().get(i).stream().map(Type::getType).toArray(Type[]::new);
      Member constructor = constructor(node, given).orElse(null);
      if (constructor != null) {
        found.put(i, constructor);
      }
    }
    return found;
  }

  List<Member> declaredConstructors(ClassNode node) {
    return index.declaredMethods(node.name).stream()
        .filter(m -> m.name().equals("<init>") && !m.is(Opcodes.ACC_SYNTHETIC))
        .toList();
  }

  /** The parameters of a constructor as the source has them: without the outer instance. */
  static Type[] sourceParameters(ClassNode node, Member constructor) {
    Type[] all = Type.getArgumentTypes(constructor.descriptor());
    return outer(node).isPresent() && all.length > 0 ? Arrays.copyOfRange(all, 1, all.length) : all;
  }

  /** The constructors that make the outer instances of a class; empty if one needs arguments. */
  Optional<List<Member>> outers(ClassNode node) {
    List<Member> chain = new ArrayList<>();
    for (Optional<String> name = outer(node); name.isPresent(); ) {
      ClassNode outer = nodes.get(name.get());
      if (outer == null || !concrete(outer)) {
        return Optional.empty();
      }
      Optional<Member> constructor = constructor(outer);
      if (constructor.isEmpty()) {
        return Optional.empty();
      }
      chain.add(0, constructor.get());
      name = outer(outer);
    }
    return Optional.of(chain);
  }

  private Optional<Member> constructor(ClassNode node, Type... given) {
    return declaredConstructors(node).stream()
        .filter(c -> conversions.accepts(sourceParameters(node, c), given))
        .min(Comparator.comparingInt(c -> Conversions.count(sourceParameters(node, c), given)));
  }

  private static Optional<String> outer(ClassNode node) {
    return nesting(node)
        .filter(inner -> (inner.access & Opcodes.ACC_STATIC) == 0)
        .map(inner -> inner.outerName);
  }

  private static Optional<InnerClassNode> nesting(ClassNode node) {
    return node.innerClasses.stream().filter(inner -> inner.name.equals(node.name)).findFirst();
  }
}
