/**
 * Tables as people save them. Internal: not a supported API.
 *
 * <p>{@link org.railspin.input.table.CurveKeys} and {@link org.railspin.input.table.ProfileKeys}
 * add the keys that describe a table to a section of a case, and read the table by them. The layout
 * of a file is found from its first rows; the chosen columns are then streamed.
 */
package org.railspin.input.table;
