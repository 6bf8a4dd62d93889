package org.railspin.cli;

import java.util.function.Function;
import org.railspin.input.CaseDocument;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.rotors.keys.BearingsCase;
import org.railspin.rotors.keys.RingCase;
import org.railspin.rotors.keys.SpokedCase;
import org.railspin.scenarios.keys.CaseKeys;

/** The kinds of case file, each with its own keys. */
enum CaseKind {
  CASE,
  RING,
  SPOKED,
  BEARINGS;

  Key<Section> keys() {
    return switch (this) {
      case CASE -> CaseKeys.CASE;
      case RING -> RingCase.KEYS;
      case SPOKED -> SpokedCase.KEYS;
      case BEARINGS -> BearingsCase.KEYS;
    };
  }

  /** The kind that knows the most of a file's top-level keys; of equals, the first. */
  static CaseKind of(Function<Key<Section>, CaseDocument> reading) {
    CaseKind best = CASE;
    long most = 0;
    for (CaseKind kind : values()) {
      Section root = reading.apply(kind.keys()).root();
      long known = kind.keys().children().stream().filter(root::isGiven).count();
      if (known > most) {
        best = kind;
        most = known;
      }
    }
    return best;
  }
}
