package synclab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The high-water mark of a process's resident set, which Linux keeps between looks. */
final class PeakMemory {
  private PeakMemory() {}

  /** 0 if the process has ended, or there is no {@code /proc}. */
  static long megabytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
