/**
 * Stand-ins for the JDK's concurrency classes, built on {@link synclab.harness.kernel.Sync}.
 * Internal: only rewritten submissions use them.
 *
 * <p>The rewriter finds them by name, in the subpackage named as the last part of the JDK's:
 *
 * <ul>
 *   <li>{@code XModel} replaces the class or interface {@code X} throughout a submission, and
 *       {@code XModel.Y} its nested {@code X.Y}. Its constructors, methods and static fields have
 *       the JDK's signatures, with models in place of the types that have one. What it lacks is
 *       {@code unsupported} when reached.
 *   <li>{@code XCalls} takes over single members of a class {@code X} that stays. Its static method
 *       replaces the static method of the same signature, the instance method that {@code X}
 *       declares (the receiver comes first), or, with no arguments, the static field of the same
 *       name.
 * </ul>
 *
 * <p>A model's fields and live locals are hashed with the rest of the state, except for transient
 * fields. So keep nothing that no behaviour depends on, such as a count that only grows, and
 * nothing mutable in a static field. A model extends {@link synclab.harness.kernel.Managed} where
 * it can. It may use {@code synchronized}, other models, and JDK collections for its own state; but
 * it never calls real synchronization, and a thread that switches inside a JDK method, such as
 * {@code forEach}, is in a state that cannot be hashed.
 */
package synclab.harness.model;
