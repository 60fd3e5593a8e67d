package synclab.benchmarks.peers;

/** What is compared. */
enum Tool {
  EXPLORER("explorer", 30),
  LINCHECK("Lincheck", 40),
  STRESS("stress loop", 30),
  FRAY("Fray", 12);

  final String title;

  /** How long past its time limit it may take to start and to report, before it is killed. */
  final int graceSeconds;

  Tool(String title, int graceSeconds) {
    this.graceSeconds = graceSeconds;
    this.title = title;
  }
}
