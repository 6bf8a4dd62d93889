/**
 * Runs one case for many values of its keys, on cores or on a Slurm cluster. Internal: not a
 * supported API.
 *
 * <p>Each result is stored under a fingerprint of everything that decides it. So resuming, adding
 * values and noticing a changed file are one thing: a case is run if its fingerprint is not there.
 */
package org.railspin.scenarios.sweep;
