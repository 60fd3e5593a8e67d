/**
 * Solutions to every problem, as plain Java files that each stand alone. They are never shipped in
 * the jar.
 *
 * <p>Each problem has a {@code correct} and a {@code mistakes} package, and a README that compares
 * them. The class comment of a correct solution names its style, and any advisory rule that it
 * breaks; that of a mistake names the rule that it breaks. The tests hold the grader to those
 * lines, so adding a case is adding one file.
 */
package synclab.solutions;
