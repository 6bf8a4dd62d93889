/** The commands and what they print. No physics. The commands are supported; these classes not. */
package org.railspin.cli;
