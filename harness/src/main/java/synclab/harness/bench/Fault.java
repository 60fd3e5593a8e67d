package synclab.harness.bench;

/** A queue went wrong, so that its speed means nothing. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  Fault(String message) {
    super(message);
  }
}
