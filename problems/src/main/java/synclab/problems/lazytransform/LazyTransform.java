package synclab.problems.lazytransform;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes the transform. */
public interface LazyTransform {
  void setSource(int source);

  @Nullable Integer getTransformed();
}
