package synclab.grader.intake;

/**
 * A file that is already in memory.
 *
 * @param path its path within the submission
 * @param bytes its content, which may be a zip
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Upload(String path, byte[] bytes) {}
