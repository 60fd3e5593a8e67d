package synclab.harness.kernel;

/** Why a wait ended. */
public enum Wake {
  READY,
  INTERRUPTED,
  TIMEOUT,
  SPURIOUS
}
