package synclab.grader.gradebook;

/**
 * One student's sum over the assignment's problems.
 *
 * @param judged false if the grader could not judge some problem, so that the sum is no grade
 */
public record Total(String student, String name, int score, int maxScore, boolean judged) {}
