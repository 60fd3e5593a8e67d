package synclab.harness.result;

/** What came of running one schedule again. */
public sealed interface Replay {
  /** The rule is still broken. */
  record Fails(Finding finding) implements Replay {}

  /** The rule held; {@code diverged} says that the code could not follow the token's schedule. */
  record Holds(String rule, Trace trace, boolean diverged) implements Replay {}

  /** The run reached something unsupported or forbidden. */
  record Halted(Halt halt) implements Replay {}

  /** The token is damaged, of another problem, or of a newer format. */
  record BadToken(String reason) implements Replay {}
}
