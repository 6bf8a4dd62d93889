package org.railspin.scenarios.keys;

import static org.railspin.numerics.Constants.GRAVITY;
import static org.railspin.scenarios.keys.CaseKeys.DISTANCE;
import static org.railspin.scenarios.keys.CaseKeys.DURATION;
import static org.railspin.scenarios.keys.CaseKeys.SPEED;
import static org.railspin.scenarios.keys.TrackKeys.TRACK;
import static org.railspin.scenarios.keys.WheelsetKeys.WHEELSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railspin.contact.Defect;
import org.railspin.dynamics.UnstableStepException;
import org.railspin.input.CaseDocument;
import org.railspin.input.InputException;
import org.railspin.input.Section;
import org.railspin.input.keys.Figures;
import org.railspin.scenarios.WheelsetModel;
import org.railspin.scenarios.model.Additions;
import org.railspin.scenarios.model.ContactSettings;
import org.railspin.scenarios.model.Defaults;
import org.railspin.scenarios.model.Footprint;
import org.railspin.scenarios.model.OutputSettings;
import org.railspin.scenarios.model.PlacedDefect;
import org.railspin.scenarios.model.Scenario;
import org.railspin.scenarios.model.WheelsetCache;
import org.railspin.scenarios.model.WheelsetSource;
import org.railspin.track.Track;
import org.railspin.vehicle.Vehicle;
import org.railspin.wheelset.DesignException;
import org.railspin.wheelset.Material;
import org.railspin.wheelset.RigidWheelset;

/** A document read as a simulation. It traces faults that show only later back to their keys. */
public final class SimulationCase {
  /** The default record, in turns of the wheel. */
  private static final int TURNS = 2;

  /** The share of the heap that can be filled with large arrays. */
  private static final double USABLE_HEAP = 0.65;

  private final CaseDocument document;
  private final Section root;
  private final Additions additions;
  private final Scenario scenario;
  private final WheelsetModel model;
  private final Map<String, Defect> defectsByName = new LinkedHashMap<>();

  /**
   * Reads and checks a document, and records the product's choices in it.
   *
   * @throws InputException with all faults that can be told apart
   */
  public SimulationCase(CaseDocument document, WheelsetCache cache) {
    this(document, Additions.NONE, cache);
  }

  /** The same, with what a program adds. The product's choices take that into account. */
  public SimulationCase(CaseDocument document, Additions additions, WheelsetCache cache) {
    this.additions = additions;
    this.document = document;
    root = document.root();
    document.check();
    AnalysedBodyKeys.refuseInSimulation(root);
    WheelsetSource wheelset = WheelsetKeys.read(root.get(WHEELSET), cache);
    LossKeys.refuseInSimulation(root.get(TRACK));
    model = WheelsetKeys.model(root.get(WHEELSET), wheelset);
    scenario = read(wheelset);
    document.check();
  }

  private Scenario read(WheelsetSource wheelset) {
    RigidWheelset rigid = wheelset.rigid();
    Faults faults = new Faults();
    Optional<Double> givenSpeed = faults.attempt(() -> root.get(SPEED));
    Optional<Vehicle> givenVehicle =
        faults.attempt(() -> VehicleKeys.read(root.get(VehicleKeys.VEHICLE), rigid));
    Optional<Track> givenTrack =
        faults.attempt(() -> TrackKeys.read(root.get(TRACK), rigid.contactAt()));
    faults.check();

    double speed = givenSpeed.orElseThrow();
    Vehicle vehicle = givenVehicle.orElseThrow();
    Track track = additions.applyTo(givenTrack.orElseThrow());
    double duration =
        root.has(DURATION)
            ? root.get(DURATION)
            : Choice.of(root, DISTANCE, TURNS * 2 * Math.PI * rigid.radius()) / speed;
    Journey journey =
        new Journey(
            speed,
            duration,
            vehicle.axlesAt(),
            rigid.radius(),
            track.sleeper().spacing(),
            (vehicle.sprungLoad(0) + GRAVITY * rigid.mass()) / 2,
            ContactKeys.isBedding(root.get(ContactKeys.CONTACT)));
    List<PlacedDefect> defects = new ArrayList<>();
    for (Section defect : DefectKeys.items(root)) {
      List<PlacedDefect> placed =
          faults.attempt(() -> DefectKeys.read(defect, journey)).orElse(List.of());
      defects.addAll(placed);
      defectsByName.put(
          "defects." + defectsByName.size() + " (" + defect.type() + ")",
          PlacedDefect.together(placed));
    }
    defects.addAll(additions.defectsFor(vehicle.axlesAt().length));
    Material wheel = BodyKeys.material(root.get(WHEELSET).get(BodyKeys.MATERIAL));
    Optional<ContactSettings> contact =
        faults.attempt(
            () ->
                ContactKeys.read(
                    root.get(ContactKeys.CONTACT), rigid.radius(), wheel, track.rail()));
    double width = root.get(TRACK).get(SleeperKeys.SLEEPER).get(SleeperKeys.WIDTH);
    var around = new SensorKeys.Surroundings(journey, vehicle, track, width);
    Optional<OutputSettings> output =
        faults.attempt(() -> OutputKeys.read(root.get(OutputKeys.OUTPUT), around));
    faults.check();
    SupportKeys.warnIfMissed(root.get(TRACK), journey);

    Defect all = PlacedDefect.together(defects);
    return new Scenario(
        speed,
        duration,
        vehicle,
        wheelset,
        track,
        TrackKeys.resolution(root.get(TRACK), track, journey, all, output.orElseThrow().sensors()),
        contact.orElseThrow(),
        defects,
        SolverKeys.read(
            root.get(SolverKeys.SOLVER),
            all,
            speed,
            Defaults.leadIn(all, speed, vehicle, track, rigid.mass())),
        output.orElseThrow());
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Each item of the list of defects, in order, under a name such as "defects.0 (flat)". */
  public Map<String, Defect> defectsByName() {
    return Collections.unmodifiableMap(defectsByName);
  }

  /** The wheelset model that the case asks for. */
  public WheelsetModel model() {
    return model;
  }

  /** The case as text that stands alone, for this wheelset model. */
  public String resolvedText(WheelsetModel chosen) {
    root.get(WHEELSET).resolve(WheelsetKeys.MODEL, chosen);
    return additions.warning().map(text -> "# Note: " + text + ".\n").orElse("")
        + document.resolvedText();
  }

  /** The frequency up to which a flexible wheelset keeps its modes, in Hz. */
  public double modesUpTo() {
    return root.get(WHEELSET).get(BodyKeys.MODES_UP_TO);
  }

  /** Refuses a wheelset that has no flexible models to compare. */
  public void requireElasticWheelset() {
    if (!scenario.wheelset().isElastic()) {
      throw root.get(WHEELSET)
          .refusal(
              WheelsetKeys.MASS,
              "a wheelset given by its mass can only be rigid, so there is nothing to compare;"
                  + " give a section or preset: reference in its place, or use run");
    }
  }

  /** Refuses runs whose records would not fit in memory, before any starts. */
  public void requireRoomFor(int runs) {
    Footprint footprint = Footprint.of(scenario, runs);
    long heap = Runtime.getRuntime().maxMemory();
    boolean fits = footprint.bytes() <= USABLE_HEAP * heap;
    if (fits && footprint.samples() <= Footprint.MOST_SAMPLES) {
      return;
    }
    String size =
        "this needs about "
            + Figures.of(Math.ceil(footprint.bytes() / USABLE_HEAP / 1e6), "MB")
            + " of memory, and Java may use "
            + Figures.of(Math.floor(heap / 1e6), "MB");
    String larger = ", or allow more with RAILSPIN_JAVA_OPTS=-Xmx<size>";
    if (footprint.modelBytes() > footprint.recordBytes()) {
      throw root.get(TRACK).refusal(TrackKeys.RESOLUTION, size + "; lower the resolution" + larger);
    }
    throw root.refusal(
        root.has(DURATION) ? DURATION : DISTANCE,
        "with "
            + footprint.samples()
            + " samples in each channel (the limit is "
            + Footprint.MOST_SAMPLES
            + "), "
            + size
            + "; shorten the run, lengthen output.interval, store fewer output.channels"
            + larger);
  }

  /** The refusal of a wheelset whose modes could not be computed. */
  public InputException located(DesignException refused) {
    return WheelsetKeys.located(root.get(WHEELSET), refused);
  }

  /** The refusal of a step that diverges. */
  public InputException located(UnstableStepException refused) {
    return root.get(SolverKeys.SOLVER)
        .refusal(
            SolverKeys.STEP,
            refused.getMessage()
                + "; a step of "
                + Figures.atMost(1e6 * refused.stableStep(), "us")
                + " would do, or remove the key to have one chosen");
  }
}
