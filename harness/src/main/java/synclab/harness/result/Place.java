package synclab.harness.result;

/** A line of the student's code; {@code file} is the name that the class file records. */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
