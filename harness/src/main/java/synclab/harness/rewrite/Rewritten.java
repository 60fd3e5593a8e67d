package synclab.harness.rewrite;

import synclab.harness.code.Solution;
import synclab.harness.kernel.Program;
import synclab.harness.problem.Problem;

/** A problem and a solution, both loaded anew so that they run on the kernel. */
public record Rewritten<S>(Problem<S> problem, Program program) {
  public static <S> Rewritten<S> of(Problem<S> problem, Solution solution) {
    Problem<S> shadowed = shadow(problem);
    ClassLoader parent = shadowed.getClass().getClassLoader();
    return new Rewritten<>(shadowed, new SubmissionRewriter(solution).load(parent));
  }

  /** The same problem, from classes with shadow frames. They are made once for each JVM. */
  @SuppressWarnings("unchecked") // The same class under another loader.
  public static <S> Problem<S> shadow(Problem<S> problem) {
    try {
      Class<?> type =
          TrustedLoader.over(problem.getClass().getClassLoader())
              .loadClass(problem.getClass().getName());
      java.lang.reflect.Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Problem<S>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot construct the problem " + problem.id(), e);
    }
  }
}
