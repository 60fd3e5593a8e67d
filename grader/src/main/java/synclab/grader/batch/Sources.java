package synclab.grader.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import synclab.grader.UsageException;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.intake.Upload;
import synclab.grader.report.Verdict;
import synclab.grader.roster.DiskItem;
import synclab.grader.roster.HandIn;
import synclab.grader.roster.HandIn.Part;
import synclab.grader.roster.Item;

/** Takes one student's share of a download through the same intake as {@code grade}. */
final class Sources {
  // Each is just past what intake accepts: reading stops there, and intake names the limit.
  private static final int ENTRIES = 20_001;
  private static final int SOURCE_BYTES = 9 << 20;
  private static final int ARCHIVE_BYTES = 101 << 20;

  private final List<Upload> uploads = new ArrayList<>();
  private int sourceBytesLeft = SOURCE_BYTES;
  private int archiveBytesLeft = ARCHIVE_BYTES;

  private Sources() {}

  static Submission read(HandIn handIn) {
    try {
      Submission submission = intake(handIn.parts());
      if (!submission.sources().isEmpty() || submission.refusal() != null) {
        return submission;
      }
      return handIn.top().stream()
          .filter(part -> !part.item().isFolder() && part.item().mayHoldCode())
          .filter(part -> !isSourceOrZip(part.item()))
          .findFirst()
          .map(
              part ->
                  Submission.refused(
                      Verdict.MISSING,
                      part.path() + " cannot be read: only .java files and .zip archives can."))
          .orElse(submission);
    } catch (IOException e) {
      return notTheStudentsFault(UsageException.reason(e));
    } catch (UsageException e) {
      return notTheStudentsFault(String.valueOf(e.getMessage()));
    }
  }

  private static Submission notTheStudentsFault(String reason) {
    return Submission.refused(Verdict.ERROR, "The download cannot be read here: " + reason + ".");
  }

  private static Submission intake(List<Part> parts) throws IOException {
    if (parts.size() == 1 && parts.get(0).item() instanceof DiskItem only && only.isFolder()) {
      return Intake.read(only.path());
    }
    Sources sources = new Sources();
    for (Part part : parts) {
      sources.add(part.path(), part.item());
    }
    return Intake.of(sources.uploads);
  }

  private static boolean isSourceOrZip(Item item) {
    return item.extension().equals("java") || item.extension().equals("zip");
  }

  private void add(String path, Item item) throws IOException {
    if (uploads.size() >= ENTRIES) {
      return;
    }
    // Intake judges a path with ".." in it; a link could lead anywhere on the machine.
    String plain = path.replace("../", "");
    if (item.isFolder()) {
      String prefix = path.isEmpty() ? "" : path + "/";
      if (item instanceof DiskItem && !Intake.wants(prefix + "Any.java")) {
        return;
      }
      for (Item child : item.children()) {
        if (!(child instanceof DiskItem disk && Files.isSymbolicLink(disk.path()))) {
          add(prefix + child.name(), child);
        }
      }
    } else if (Intake.wants(plain)) {
      uploads.add(new Upload(path, bytes(item)));
    } else {
      uploads.add(new Upload(path, new byte[0]));
    }
  }

  private byte[] bytes(Item item) throws IOException {
    boolean archive = item.extension().equals("zip");
    try (InputStream in = item.open()) {
      byte[] bytes = in.readNBytes(archive ? archiveBytesLeft : sourceBytesLeft);
      if (archive) {
        archiveBytesLeft -= bytes.length;
      } else {
        sourceBytesLeft -= bytes.length;
      }
      return bytes;
    }
  }
}
