package org.railspin.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.railspin.input.InputException;
import org.railspin.output.StoredGroup;
import org.railspin.output.StoredResult;
import org.railspin.output.page.Figure;
import org.railspin.output.page.LinePlot;
import org.railspin.output.report.StoredRun;
import org.railspin.output.report.TimePlots;
import org.railspin.output.report.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code railspin plot}. */
@Command(
    name = "plot",
    description = {
      "Draw a stored result as an SVG or PNG figure.",
      "Default: the highest contact force, or else the first plot of the result's report."
    },
    footer = {
      "%nExamples:",
      "  railspin plot wheel-flat.h5 -o force.svg",
      "  railspin plot wheel-flat.h5 -c 1/left/contact_force,1/left/axle_box_acceleration --to 15ms",
      "  railspin plot wheel-flat.h5 --list",
      "  railspin plot wheel-flat.h5 --figure 5 --width 85 -o spectrum.png"
    })
final class PlotCommand extends StoredResultCommand {
  private static final int MOST_PANELS = 8;
  private static final int SMALLEST = 40;
  private static final int LARGEST = 600;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.svg",
      description = "The file to write, .svg or .png. Default: RESULT's name, as SVG.")
  @Nullable Path output;

  @Mixin ChannelOptions channels;

  @Option(names = "--distance", description = "Draw channels against the position, not the time.")
  boolean distance;

  @Option(
      names = "--figure",
      split = ",",
      paramLabel = "N",
      description = "Draw these plots of the report, such as spectra, in place of channels.")
  List<Integer> figures = new ArrayList<>();

  @Option(names = "--list", description = "List the figures and channels, and write nothing.")
  boolean list;

  @Option(names = "--width", paramLabel = "MM", description = "In mm. Default: 160.")
  double width = 160;

  @Option(names = "--height", paramLabel = "MM", description = "In mm. Default: to suit.")
  @Nullable Double height;

  @Override
  public Integer call() throws IOException {
    if (list) {
      out().append(StoredResult.read(result, PlotCommand::list));
      return 0;
    }
    String name = output == null ? ".svg" : output.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new InputException(output + ": a figure's name must end in .svg or .png");
    }
    requireSize("--width", width, SMALLEST);
    write(
        output,
        ".svg",
        target -> {
          Figure figure = figure(StoredResult.read(result, this::panels));
          if (name.endsWith(".png")) {
            System.setProperty("java.awt.headless", "true");
            figure.writePng(target);
          } else {
            figure.writeSvg(target);
          }
        });
    return 0;
  }

  private Figure figure(List<LinePlot> panels) {
    int count = panels.size();
    if (count > MOST_PANELS) {
      throw new InputException(
          "that makes %s panels, and a figure holds %s; choose fewer channels or figures"
              .formatted(count, MOST_PANELS));
    }
    double suited = count == 1 ? Math.max(60, 0.55 * width) : 60.0 * count;
    double chosen = height == null ? suited : height;
    requireSize("--height", chosen, SMALLEST * count);
    return new Figure(panels, width, chosen);
  }

  private List<LinePlot> panels(StoredGroup root) {
    List<StoredRun> runs = StoredRun.allIn(root);
    if (!runs.isEmpty() && figures.isEmpty()) {
      List<Trace> traces = channels.traces(runs);
      if (channels.patterns.isEmpty()) {
        String force = runs.get(runs.size() - 1).worstForce();
        traces = traces.stream().filter(trace -> trace.path().equals(force)).toList();
      }
      if (traces.isEmpty()) {
        throw new InputException(result + " holds no contact force; choose with --channels");
      }
      return TimePlots.of(traces, channels.window(runs.get(0)), distance);
    }
    if (channels.isGiven() || distance) {
      throw new InputException(
          "--channels, --from, --to and --distance are for the channels of a run or a comparison,"
              + " not for a --figure of the report; --list shows what there is");
    }
    List<LinePlot> plots = ReportPages.of(root).plots();
    if (plots.isEmpty()) {
      throw new InputException(result + " holds nothing to draw as lines; see railspin report");
    }
    List<LinePlot> chosen = new ArrayList<>();
    for (int number : figures.isEmpty() ? List.of(1) : figures) {
      if (number < 1 || number > plots.size()) {
        throw new InputException(
            "--figure: %s has the figures 1 to %s, which --list shows"
                .formatted(result, plots.size()));
      }
      chosen.add(plots.get(number - 1));
    }
    return chosen;
  }

  private static String list(StoredGroup root) {
    TextTable table = new TextTable(2);
    List<String> titles = ReportPages.of(root).plotTitles();
    for (int i = 0; i < titles.size(); i++) {
      table.row(Integer.toString(i + 1), titles.get(i));
    }
    List<StoredRun> runs = StoredRun.allIn(root);
    return "Figures\n" + table + (runs.isEmpty() ? "" : "\nChannels\n" + ChannelOptions.list(runs));
  }

  private static void requireSize(String option, double size, int least) {
    if (!(size >= least && size <= LARGEST)) {
      throw new InputException("%s must be from %s to %s (mm)".formatted(option, least, LARGEST));
    }
  }
}
