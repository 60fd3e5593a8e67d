package synclab.harness.code;

import java.util.Map;
import synclab.harness.problem.Features;

/**
 * A compiled submission, and the class in it that has a problem's shape.
 *
 * @param classes class files by binary name: the submission's own, and the adapter
 * @param className the class that has the shape
 * @param adapterName a generated public class with a public constructor without arguments, which
 *     implements {@link Adapter} and the shape's interface
 * @param features the choices that the class made
 */
public record Solution(
    Map<String, byte[]> classes, String className, String adapterName, Features features) {}
