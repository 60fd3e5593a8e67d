package synclab.harness.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method of a {@link Shape} that a solution may leave out. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OptionalMethod {
  /** The feature that it belongs to. A solution has a feature if it has all of its methods. */
  String value();
}
