package org.railspin.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Substructures that meet only through the forces of their connections. */
public final class CoupledSystem {
  final Substructure[] substructures;
  private final Port[] ports;
  private final Connection[] connections;
  private final int size;

  private CoupledSystem(Builder parts) {
    substructures = parts.substructures.toArray(Substructure[]::new);
    ports = parts.ports.toArray(Port[]::new);
    connections = parts.connections.toArray(Connection[]::new);
    size = Arrays.stream(substructures).mapToInt(Substructure::size).sum();
  }

  /** Turns the substructures' present motion into their modal forces. Allocates nothing. */
  public void evaluate(double time) {
    for (Substructure substructure : substructures) {
      Arrays.fill(substructure.force, 0);
      substructure.addInternalForces();
    }
    for (Port port : ports) {
      port.open(time);
    }
    for (Connection connection : connections) {
      connection.apply(time);
    }
    for (int port = ports.length - 1; port >= 0; port--) {
      ports[port].push();
    }
  }

  /** In the order in which they were added. */
  public List<Substructure> substructures() {
    return List.of(substructures);
  }

  /** The number of modes. */
  public int size() {
    return size;
  }

  /** The kinetic and strain energy of all modes, in J. The connections' energy is not counted. */
  public double energy() {
    double sum = 0;
    for (Substructure substructure : substructures) {
      sum += substructure.energy();
    }
    return sum;
  }

  /** Collects the parts of a system. Each {@code add} returns the part that it was given. */
  public static final class Builder {
    private final List<Substructure> substructures = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();

    public Substructure addSubstructure(Substructure substructure) {
      substructures.add(substructure);
      return substructure;
    }

    public <P extends Port> P addPort(P port) {
      ports.add(port);
      return port;
    }

    public <C extends Connection> C addConnection(C connection) {
      connections.add(connection);
      return connection;
    }

    public CoupledSystem build() {
      return new CoupledSystem(this);
    }
  }
}
