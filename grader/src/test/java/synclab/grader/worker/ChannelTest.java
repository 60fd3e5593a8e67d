package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.Trace;

class ChannelTest {
  private static final byte[] KEY = "0123456789abcdef".getBytes(UTF_8);

  private static final Reply REPLY =
      new Reply.Found(
          new Finding(
              "progress",
              "explorer",
              "Stuck \u00e9.",
              "2 rounds",
              new Place("A.java", 3),
              null,
              new Trace(
                  List.of("a", "a"),
                  List.of(new Step("a", Step.Kind.WAIT, null, "waits", List.of(), null)),
                  List.of()),
              "token"));

  @Test
  void aReplySurvivesTheWire() throws IOException {
    assertThat(Wire.decode(Reply.class, Wire.encode(Reply.class, REPLY))).isEqualTo(REPLY);
  }

  @Test
  void everyTruncatedMessageIsRejected() {
    byte[] whole = Wire.encode(Reply.class, REPLY);
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Wire.decode(Reply.class, part)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void onlyAMessageWithTheKeyIsHeard() throws IOException {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    pipe.write("stray output\n".getBytes(UTF_8));
    new Frames(InputStream.nullInputStream(), pipe, new byte[Frames.KEY_BYTES])
        .send("forged".getBytes(UTF_8));
    new Frames(InputStream.nullInputStream(), pipe, KEY).send("real".getBytes(UTF_8));

    Frames parent =
        new Frames(
            new ByteArrayInputStream(pipe.toByteArray()), OutputStream.nullOutputStream(), KEY);

    assertThat(parent.receive()).asString(UTF_8).isEqualTo("real");
    assertThatThrownBy(parent::receive).isInstanceOf(EOFException.class);
  }

  @Test
  void aWorkerEndsWithItsParentsPipe() throws Exception {
    Path scratch = Scratch.create();
    ProcessBuilder command =
        WorkerCommand.of(new WorkerSpec(Jdk.choose(null), 128, List.of()), scratch, false);
    assertThat(command.environment()).doesNotContainKeys("PATH", "HOME");
    Process worker = command.start();
    try {
      worker.getOutputStream().write(KEY);
      worker.getOutputStream().close();

      assertThat(worker.waitFor()).isZero();
    } finally {
      worker.destroyForcibly();
      Scratch.delete(scratch);
    }
  }
}
