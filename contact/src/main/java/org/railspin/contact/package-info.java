/**
 * The force between wheel and rail, and the defects that disturb it. Internal: not a supported API.
 *
 * <p>Every {@link org.railspin.contact.Defect}, of wheel or rail, is a function of the place x on
 * the track where it meets the other body.
 */
package org.railspin.contact;
