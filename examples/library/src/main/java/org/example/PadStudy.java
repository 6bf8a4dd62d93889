package org.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.railspin.scenarios.Case;
import org.railspin.scenarios.CaseBuilder;
import org.railspin.scenarios.CustomDefect;
import org.railspin.scenarios.RunResult;
import org.railspin.scenarios.Side;

/** What a pad that stiffens under load does to the blow of a bump in the rail. */
public final class PadStudy {
  private PadStudy() {}

  /** In m: a bell 0.3 mm high, at 1.4 m. */
  private static double bump(double x) {
    return 0.3e-3 * Math.exp(-Math.pow((x - 1.4) / 0.05, 2));
  }

  public static void main(String[] arguments) throws IOException {
    CaseBuilder study =
        Case.builder()
            .set("speed", 160, "km/h")
            .set("distance", "3 m")
            .set("track.pad.stiffness", "100 MN/m")
            .set("output.sensors", "[{name: pad, type: pad-force, at: 1.396 m}]")
            .set("solver.method", "split")
            .add(CustomDefect.spot(PadStudy::bump, 0.1).on(Side.LEFT));
    show("linear pad", study.build().run());

    RunResult stiffening = study.padLaw(x -> 3e4 * Math.sinh(x / 0.3e-3)).build().run();
    show("stiffening pad", stiffening);
    stiffening.write(Path.of("target/pad-study.h5"));
  }

  private static void show(String name, RunResult run) {
    double[] pad = run.channel("sensors/pad/pad_force");
    System.out.printf(
        "%s: %.1f kN on the wheel, %.1f kN on the pad%n",
        name, run.wheels().get(0).max() / 1e3, Arrays.stream(pad).max().orElseThrow() / 1e3);
  }
}
