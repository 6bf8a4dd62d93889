package org.railspin.cli;

/** Files of the repository that tests compare with the product, and rewrite on request. */
public final class Generated {
  public static final String HOW = "out of date; run the test with -Drailspin.rewrite";

  private Generated() {}

  public static boolean isAskedFor() {
    return System.getProperty("railspin.rewrite") != null;
  }
}
