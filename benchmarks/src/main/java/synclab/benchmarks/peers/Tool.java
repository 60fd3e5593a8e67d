package synclab.benchmarks.peers;

/** What is compared. */
enum Tool {
  EXPLORER("explorer"),
  LINCHECK("Lincheck"),
  STRESS("stress loop"),
  FRAY("Fray");

  final String title;

  Tool(String title) {
    this.title = title;
  }
}
