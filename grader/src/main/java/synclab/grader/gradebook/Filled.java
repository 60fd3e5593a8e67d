package synclab.grader.gradebook;

import java.util.List;

/**
 * A gradebook with the scores in it.
 *
 * @param text the file's content, which {@link Gradebook#encode} turns back into bytes
 * @param summary what was filled, in one sentence
 * @param remarks every submission and row that was not simply filled
 */
public record Filled(String text, String summary, List<Remark> remarks) {
  /** Why a grade was not entered, or what it replaced. */
  public record Remark(String student, String name, String text) {}
}
