package synclab.harness.code;

/** The generated bridge from a shape's interface to one instance of a student's class. */
public interface Adapter {
  /** Constructs the instance, with the shape's constructor that takes this many arguments. */
  void construct(Object[] arguments);
}
