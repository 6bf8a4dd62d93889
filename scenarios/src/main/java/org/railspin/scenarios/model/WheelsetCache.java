package org.railspin.scenarios.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.railspin.output.AtomicFile;
import org.railspin.output.Product;
import org.railspin.wheelset.WheelsetDesign;
import org.railspin.wheelset.WheelsetModes;

/**
 * Computed wheelset modes, kept in memory and in a folder. A file holds the whole design, the modes
 * and a checksum; one that is damaged, belongs to another design or cannot be written only costs
 * the time of computing the modes again. Threads and processes may share a cache.
 */
public final class WheelsetCache {
  private static final long LARGEST_FILE = 200_000_000;

  private final Path folder;
  private final Map<WheelsetDesign, WheelsetModes> known = new ConcurrentHashMap<>();

  public WheelsetCache(Path folder) {
    this.folder = folder;
  }

  /** The cache in $RAILSPIN_CACHE, or else in {@code railspin} in the user's cache folder. */
  public static WheelsetCache ofUser() {
    return new WheelsetCache(
        variable("RAILSPIN_CACHE")
            .orElseGet(
                () ->
                    variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .or(() -> variable("HOME").map(home -> home.resolve(".cache")))
                        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("railspin")));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  /** The modes of a design, computed at most once. */
  public WheelsetModes modesOf(WheelsetDesign design) {
    return known.computeIfAbsent(design, this::readOrCompute);
  }

  private WheelsetModes readOrCompute(WheelsetDesign design) {
    byte[] key = keyOf(design);
    Path file = folder.resolve("wheelset-" + Long.toHexString(checksum(key, key.length)) + ".bin");
    return read(file, key)
        .orElseGet(
            () -> {
              WheelsetModes modes = WheelsetModes.of(design);
              store(file, key, modes);
              return modes;
            });
  }

  private static byte[] keyOf(WheelsetDesign design) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(Product.version().getBytes(UTF_8));
      design.write(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static Optional<WheelsetModes> read(Path file, byte[] key) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length - Long.BYTES;
      if (end < key.length
          || ByteBuffer.wrap(bytes).getLong(end) != checksum(bytes, end)
          || !Arrays.equals(bytes, 0, key.length, key, 0, key.length)) {
        return Optional.empty();
      }
      var content = new ByteArrayInputStream(bytes, key.length, end - key.length);
      return Optional.of(WheelsetModes.read(new DataInputStream(content)));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private void store(Path file, byte[] key, WheelsetModes modes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(key);
      modes.write(out);
      out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
      Files.createDirectories(folder);
      AtomicFile.write(file, temporary -> Files.write(temporary, bytes.toByteArray()));
    } catch (IOException unwritable) {
      // The next run computes the modes again.
    }
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
