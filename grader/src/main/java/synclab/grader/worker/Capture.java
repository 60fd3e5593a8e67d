package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;

/** Keeps the start of what is written to it, and drops the rest. */
final class Capture extends OutputStream {
  private final byte[] kept = new byte[4096];
  private int size;

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    int count = Math.min(length, kept.length - size);
    System.arraycopy(bytes, offset, kept, size, count);
    size += count;
  }

  /** What was kept. */
  synchronized String text() {
    return new String(kept, 0, size, UTF_8);
  }
}
