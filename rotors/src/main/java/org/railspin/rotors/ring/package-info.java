/**
 * Stresses, failure and stored energy of spinning rings of orthotropic layers, after L. Ripoll
 * Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos", 2005. Internal:
 * not a supported API.
 */
package org.railspin.rotors.ring;
