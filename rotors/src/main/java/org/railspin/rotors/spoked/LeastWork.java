package org.railspin.rotors.spoked;

import static org.railspin.rotors.spoked.Centreline.STEPS;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the forces X and T between rim and spoke that make the complementary energy of one spoke
 * and one span of the rim stationary. The rim takes no torque, so their resultant passes through
 * the axis, and so does that of the centrifugal load on any part of a spoke.
 */
final class LeastWork {
  /** A quantity that is linear in the unknowns. */
  private record Linear(double free, double perRadial, double perTangential) {
    double at(double radial, double tangential) {
      return free + perRadial * radial + perTangential * tangential;
    }

    Linear times(double factor) {
      return new Linear(free * factor, perRadial * factor, perTangential * factor);
    }

    Linear plus(Linear other) {
      return new Linear(
          free + other.free, perRadial + other.perRadial, perTangential + other.perTangential);
    }
  }

  private record Station(Centreline.Point point, double along, Linear force, Linear moment) {}

  private static final Linear ZERO = new Linear(0, 0, 0);

  private final SpokedWheel wheel;
  private final double spin;
  private final double modulus;

  /** ∂U/∂X and ∂U/∂T, as they are summed up. */
  private Linear byRadial = ZERO;

  private Linear byTangential = ZERO;

  LeastWork(SpokedWheel wheel, double spin) {
    this.wheel = wheel;
    this.spin = spin;
    modulus = wheel.material().youngsModulus();
  }

  WheelStress solve() {
    List<Station> rim = rim();
    addEnergy(rim, wheel.rim());
    // Castigliano's theorem on the rim alone gives the inward displacement of its joints.
    Linear inward = byRadial;
    Linear[][] pull = spokePull();
    List<Station> spoke = spoke(pull);
    addEnergy(spoke, wheel.spoke());
    Centreline.Point root = wheel.centreline().root();
    double angle = root.radius() < 1e-9 * wheel.rimRadius() ? 0 : Math.atan2(root.y(), root.x());
    Linear onHub = pull[0][0].times(Math.cos(angle)).plus(pull[0][1].times(Math.sin(angle)));
    addSquare(onHub, wheel.hub().compliance());
    double growth = wheel.hub().imposedGrowth(wheel.material(), wheel.hubRadius(), spin);
    double first = -byRadial.free() - growth * onHub.perRadial();
    double second = -byTangential.free() - growth * onHub.perTangential();
    double determinant =
        byRadial.perRadial() * byTangential.perTangential()
            - byRadial.perTangential() * byTangential.perRadial();
    double radial =
        (first * byTangential.perTangential() - second * byRadial.perTangential()) / determinant;
    double tangential =
        (second * byRadial.perRadial() - first * byTangential.perRadial()) / determinant;
    // Symmetry makes T of a straight spoke zero, which rounding would blur.
    tangential = Math.abs(tangential) < 1e-10 * Math.abs(radial) ? 0 : tangential;
    return new WheelStress(
        radial,
        tangential,
        -inward.at(radial, tangential),
        growth,
        cuts(rim, wheel.rim(), radial, tangential),
        cuts(spoke, wheel.spoke(), radial, tangential));
  }

  /** One span, anticlockwise from the joint on the x axis; p is 0 at mid-span. */
  private List<Station> rim() {
    double radius = wheel.rimRadius();
    double half = wheel.halfPitch();
    double hoop = wheel.material().density() * wheel.rim().area() * Math.pow(spin * radius, 2);
    double span = 2 * half * radius;
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      double angle = 2 * half * i / STEPS;
      double p = angle - half;
      Linear relief = new Linear(0, Math.cos(p), Math.sin(p)).times(1 / (2 * Math.sin(half)));
      // The tangent points clockwise, which puts the outer face on its left.
      Centreline.Point point =
          new Centreline.Point(
              radius * Math.cos(angle),
              radius * Math.sin(angle),
              span * Math.sin(angle),
              -span * Math.cos(angle),
              1 / radius);
      stations.add(
          new Station(
              point,
              radius * angle,
              new Linear(hoop, 0, 0).plus(relief.times(-1)),
              relief.plus(new Linear(0, -1 / (2 * half), 0)).times(radius)));
    }
    return stations;
  }

  /** The x and y force of all that lies outboard of each point of the spoke. */
  private Linear[][] spokePull() {
    List<Centreline.Point> points = wheel.centreline().points();
    double load = wheel.material().density() * wheel.spoke().area() * spin * spin / (2 * STEPS);
    Linear[][] pull = new Linear[STEPS + 1][];
    double x = 0;
    double y = 0;
    for (int i = STEPS; i >= 0; i--) {
      if (i < STEPS) {
        Centreline.Point from = points.get(i);
        Centreline.Point to = points.get(i + 1);
        x += load * (from.x() * from.pace() + to.x() * to.pace());
        y += load * (from.y() * from.pace() + to.y() * to.pace());
      }
      pull[i] = new Linear[] {new Linear(x, 1, 0), new Linear(y, 0, 1)};
    }
    return pull;
  }

  private List<Station> spoke(Linear[][] pull) {
    List<Centreline.Point> points = wheel.centreline().points();
    List<Station> stations = new ArrayList<>();
    double along = 0;
    for (int i = 0; i <= STEPS; i++) {
      Centreline.Point point = points.get(i);
      along += i == 0 ? 0 : (points.get(i - 1).pace() + point.pace()) / (2 * STEPS);
      Linear force =
          pull[i][0].times(point.dx()).plus(pull[i][1].times(point.dy())).times(1 / point.pace());
      stations.add(
          new Station(
              point, along, force, pull[i][1].times(point.x()).plus(pull[i][0].times(-point.y()))));
    }
    return stations;
  }

  /** U = ∫ N²/(2EA) + M²/(2EI) ds, by Simpson's rule. */
  private void addEnergy(List<Station> stations, Bar bar) {
    for (int i = 0; i <= STEPS; i++) {
      Station station = stations.get(i);
      double weight =
          (i == 0 || i == STEPS ? 1 : i % 2 == 0 ? 2 : 4) * station.point().pace() / (3 * STEPS);
      addSquare(station.force(), weight / (modulus * bar.area()));
      addSquare(station.moment(), weight / (modulus * bar.secondMoment()));
    }
  }

  /** Adds the derivatives of flexibility × value²/2. */
  private void addSquare(Linear value, double flexibility) {
    byRadial = byRadial.plus(value.times(flexibility * value.perRadial()));
    byTangential = byTangential.plus(value.times(flexibility * value.perTangential()));
  }

  private static List<Cut> cuts(List<Station> stations, Bar bar, double radial, double tangential) {
    List<Cut> cuts = new ArrayList<>();
    for (Station station : stations) {
      Centreline.Point point = station.point();
      double force = station.force().at(radial, tangential);
      double moment = station.moment().at(radial, tangential);
      cuts.add(
          new Cut(
              station.along(),
              point.x(),
              point.y(),
              Math.atan2(point.dy(), point.dx()),
              force,
              moment,
              bar.stress(force, moment, point.curvature(), bar.depth() / 2),
              bar.stress(force, moment, point.curvature(), -bar.depth() / 2)));
    }
    return List.copyOf(cuts);
  }
}
