package synclab.harness.code;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.problem.Features;

/**
 * How one class has a shape.
 *
 * @param type the class
 * @param outers for an inner class, the constructors of the classes round it, outermost first
 * @param constructors its constructors, by their index in the shape
 * @param methods its method for each of the shape's that it has
 * @param features the choices that it made
 */
record Fit(
    ClassNode type,
    List<Member> outers,
    Map<Integer, Member> constructors,
    Map<Method, Member> methods,
    Features features) {}
