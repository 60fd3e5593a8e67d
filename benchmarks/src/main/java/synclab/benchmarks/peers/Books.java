package synclab.benchmarks.peers;

/** Keeps scenario code atomic on a peer's threads. Public, as woven adapters call it. */
public interface Books {
  /** This thread begins to run scenario code. */
  void enter();

  /** This thread stops running scenario code, if it was. */
  void leave();

  /** From scenario code: lets other threads move. */
  void step();
}
