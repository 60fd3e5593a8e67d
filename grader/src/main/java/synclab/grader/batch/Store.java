package synclab.grader.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import synclab.grader.UsageException;

/**
 * The results in an output folder. A result's key is a digest of all that it depends on, so a
 * result is never out of date: after a change it is simply no longer asked for.
 */
record Store(Path folder) {
  static final String NAME = "results";

  private static final int VERSION = 1;
  private static final String MANIFEST = "batch";
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  private record Envelope(int version, Object content) {}

  /** The store of an output folder. */
  static Store in(Path out) {
    return new Store(out.resolve(NAME));
  }

  Optional<Manifest> manifest() {
    return read(MANIFEST, Manifest.class);
  }

  /** The result, unless there is none or it is damaged. */
  Optional<Result> result(String key) {
    return key.matches("\\p{XDigit}+") ? read(key, Result.class) : Optional.empty();
  }

  /** The result that a manifest names. */
  Result result(Manifest.Student student) {
    return result(student.result())
        .orElseThrow(
            () ->
                new UsageException(
                    "the result of %s in %s is missing or damaged; run that batch again"
                        .formatted(student.id(), folder)));
  }

  void save(Manifest manifest) {
    write(MANIFEST, manifest);
  }

  void save(String key, Result result) {
    write(key, result);
  }

  private <T> Optional<T> read(String name, Class<T> type) {
    Path file = folder.resolve(name + ".json");
    try {
      JsonNode envelope = JSON.readTree(Files.readAllBytes(file));
      int version = envelope.path("version").asInt();
      if (version > VERSION) {
        throw new UsageException(
            "%s is of version %s, but this SyncLab reads only version %s; use a newer SyncLab"
                .formatted(file, version, VERSION));
      }
      return version < 1
          ? Optional.empty()
          : Optional.ofNullable(JSON.treeToValue(envelope.get("content"), type));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw UsageException.cannot("read", file, e);
    }
  }

  private void write(String name, Object content) {
    try {
      replace(
          folder.resolve(name + ".json"), JSON.writeValueAsBytes(new Envelope(VERSION, content)));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes a file so that a crash at any moment leaves the old one or the new one. */
  static void replace(Path file, byte[] bytes) {
    Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }
}
