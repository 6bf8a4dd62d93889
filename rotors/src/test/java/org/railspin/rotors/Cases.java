package org.railspin.rotors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.railspin.rotors.keys.BearingsCase;
import org.railspin.rotors.keys.RingCase;
import org.railspin.rotors.keys.SpokedCase;

/** Reads cases from text, as the commands read them from files. */
public final class Cases {
  private Cases() {}

  public static RingCase ring(String text, String... overrides) {
    return load(text, overrides, RingCase::load);
  }

  public static SpokedCase spoked(String text, String... overrides) {
    return load(text, overrides, SpokedCase::load);
  }

  public static BearingsCase bearings(String text, String... overrides) {
    return load(text, overrides, BearingsCase::load);
  }

  private static <T> T load(
      String text, String[] overrides, BiFunction<Path, List<String>, T> reader) {
    try {
      Path file = Files.writeString(Files.createTempFile("rotor", ".yaml"), text);
      try {
        return reader.apply(file, List.of(overrides));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
