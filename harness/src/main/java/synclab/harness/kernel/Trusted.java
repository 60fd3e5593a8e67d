package synclab.harness.kernel;

/** Marks the class loader of the models and the problems, whose transient fields are no state. */
public interface Trusted {}
