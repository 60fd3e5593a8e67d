package synclab.grader.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import synclab.grader.UsageException;
import synclab.grader.batch.Manifest.Student;
import synclab.grader.report.text.Words;

/** The output folder of a finished run. */
record Slice(Path folder, Manifest manifest, List<Student> students) {
  private static final int MISSING_NAMED = 20;

  static Slice read(Path folder) {
    Optional<Manifest> manifest =
        Files.isDirectory(folder) ? Store.in(folder).manifest() : Optional.empty();
    if (manifest.isEmpty()) {
      throw new UsageException(folder + " is not the --out folder of a batch run");
    }
    List<Student> students = manifest.get().students();
    if (students == null) {
      throw new UsageException(
          "slice %s in %s is not finished; run its batch command again, which resumes"
              .formatted(manifest.get().shard(), folder));
    }
    return new Slice(folder, manifest.get(), students);
  }

  /** Refuses slices that do not add up to one run over one class. */
  static void checkWhole(List<Slice> slices) {
    Slice first = slices.get(0);
    Map<Integer, Slice> byIndex = new HashMap<>();
    for (Slice slice : slices) {
      Optional<String> mismatch = mismatch(first.manifest, slice.manifest);
      if (mismatch.isPresent()) {
        throw new UsageException(first.folder + " and " + slice.folder + " " + mismatch.get());
      }
      Slice twin = byIndex.put(slice.manifest.shard().index(), slice);
      if (twin != null) {
        throw new UsageException(
            "slice %s is given twice: %s and %s"
                .formatted(slice.manifest.shard(), twin.folder, slice.folder));
      }
    }
    int count = first.manifest.shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !byIndex.containsKey(index))
            .mapToObj(index -> new Shard(index, count).toString())
            .limit(MISSING_NAMED)
            .toList();
    if (!missing.isEmpty()) {
      throw new UsageException(
          Words.count(count - slices.size(), "slice") + " missing: " + String.join(", ", missing));
    }
  }

  private static Optional<String> mismatch(Manifest one, Manifest other) {
    if (one.shard().count() != other.shard().count()) {
      return Optional.of("cut the class differently: " + one.shard() + " and " + other.shard());
    }
    if (!one.roster().equals(other.roster()) || one.layout() != other.layout()) {
      return Optional.of("were graded from downloads with different students");
    }
    return one.conditions()
        .difference(other.conditions())
        .map(what -> "were graded under different settings: " + what);
  }
}
