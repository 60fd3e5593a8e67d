package synclab.harness.result;

/**
 * The first line at which a solution reached a synchronization API.
 *
 * @param api {@code synchronized}, {@code wait}, {@code volatile}, or the full name of a JDK class
 *     that it constructed or called statically
 * @param place where
 */
public record ApiUse(String api, Place place) {}
