package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The worker's entry point. It serves requests from standard input, and ends when that does. */
final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] args) throws IOException {
    InputStream in = new FileInputStream(FileDescriptor.in);
    byte[] key = new byte[Frames.KEY_BYTES];
    if (in.readNBytes(key, 0, key.length) < key.length) {
      end();
    }
    Frames frames = new Frames(in, new FileOutputStream(FileDescriptor.out), key);
    BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
    Service service = new Service(reply -> send(frames, reply));
    Thread server = new Thread(null, () -> serve(service, requests), "synclab-service", 16L << 20);
    server.start();
    Rehearsal.warmEnginesInBackground();
    try {
      while (true) {
        requests.add(frames.receive());
      }
    } catch (IOException parentGone) {
      end();
    }
  }

  private static void serve(Service service, BlockingQueue<byte[]> requests) {
    try {
      Rehearsal.warmCompiler();
      while (true) {
        service.serve(Wire.decode(Request.class, requests.take()));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8).println(e);
      Runtime.getRuntime().halt(1);
    }
  }

  private static void send(Frames frames, Reply reply) {
    try {
      frames.send(Wire.encode(Reply.class, reply));
    } catch (IOException parentGone) {
      end();
    }
  }

  /** Tidies up for a parent that was killed and cannot. */
  private static void end() {
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    if (String.valueOf(scratch.getFileName()).startsWith("synclab-")) {
      Scratch.delete(scratch);
    }
    Runtime.getRuntime().halt(0);
  }
}
