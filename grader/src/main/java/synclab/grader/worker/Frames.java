package synclab.grader.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Messages over a pair of pipes. Each one opens with a random key that only the parent and this
 * class in the worker know, so nothing else that is written to the pipe is taken for a message.
 */
final class Frames {
  static final int KEY_BYTES = 16;
  private static final int MAX_FRAME_BYTES = 64 * 1024 * 1024;
  private static final int MAX_NOISE_BYTES = 1024 * 1024;

  private final DataInputStream in;
  private final DataOutputStream out;
  private final byte[] key;

  Frames(InputStream in, OutputStream out, byte[] key) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out));
    this.key = key.clone();
  }

  synchronized void send(byte[] frame) throws IOException {
    out.write(key);
    out.writeInt(frame.length);
    out.write(frame);
    out.flush();
  }

  /** The next message. The other end's going away is an {@link IOException} too. */
  byte[] receive() throws IOException {
    byte[] window = new byte[KEY_BYTES];
    in.readFully(window);
    for (int noise = 0; !Arrays.equals(window, key); noise++) {
      if (noise == MAX_NOISE_BYTES) {
        throw new IOException("too much stray output");
      }
      System.arraycopy(window, 1, window, 0, KEY_BYTES - 1);
      window[KEY_BYTES - 1] = in.readByte();
    }
    int length = in.readInt();
    if (length < 0 || length > MAX_FRAME_BYTES) {
      throw new IOException("a message of " + length + " bytes");
    }
    byte[] frame = new byte[length];
    in.readFully(frame);
    return frame;
  }
}
