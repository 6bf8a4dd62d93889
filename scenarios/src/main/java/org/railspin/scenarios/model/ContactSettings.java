package org.railspin.scenarios.model;

import static org.railspin.numerics.Arguments.requirePositive;

import org.railspin.contact.ContactLaw;
import org.railspin.contact.Defect;
import org.railspin.contact.HertzContact;

/**
 * The law between every wheel and its rail.
 *
 * @param hertzConstant in N/m^1.5
 */
public record ContactSettings(double hertzConstant) {
  public ContactSettings {
    requirePositive(hertzConstant, "Hertz constant");
  }

  ContactLaw lawOver(Defect defects) {
    return new HertzContact(hertzConstant, defects);
  }
}
