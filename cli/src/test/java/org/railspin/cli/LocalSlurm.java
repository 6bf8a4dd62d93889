package org.railspin.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A Slurm of one node and one core, run by the current user from a folder. It has its own key,
 * socket and ports, and its arrays may have three tasks.
 */
final class LocalSlurm {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=@host(@address)
      SlurmctldPort=@control
      SlurmdPort=@node
      CommunicationParameters=@binding
      SlurmUser=@user
      SlurmdUser=@user
      AuthType=auth/munge
      AuthInfo=socket=@folder/munge.socket
      StateSaveLocation=@folder/state
      SlurmdSpoolDir=@folder/spool
      SlurmctldPidFile=@folder/slurmctld.pid
      SlurmdPidFile=@folder/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
      SlurmdParameters=config_overrides
      MaxArraySize=3
      NodeName=node NodeHostname=@host NodeAddr=@address CPUs=1
      PartitionName=usual Nodes=node Default=YES
      PartitionName=short Nodes=node
      """;

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();
  private final List<Process> daemons = new ArrayList<>();

  LocalSlurm(Path folder) {
    this.folder = folder;
    // Nothing may lead to the machine's own cluster.
    System.getenv().keySet().stream()
        .filter(name -> name.matches("S(LURM|BATCH|QUEUE|CANCEL|INFO)_.*"))
        .forEach(name -> variables.put(name, ""));
    variables.put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    variables.put("RAILSPIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  void start() throws Exception {
    Path munged = Shell.needs("munged", "munge");
    Path controller = Shell.needs("slurmctld", "slurmctld");
    Path node = Shell.needs("slurmd", "slurmd");
    Shell.needs("sbatch", "slurm-client");
    configure();
    launch(
        munged,
        "--foreground",
        "--force",
        "--key-file=" + folder.resolve("munge.key"),
        "--socket=" + folder.resolve("munge.socket"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    awaitDaemons(() -> Files.exists(folder.resolve("munge.socket")));
    launch(controller, "-D");
    launch(node, "-D", "-N", "node");
    awaitDaemons(() -> run("sinfo", "--noheader", "--format=%t").out().strip().equals("idle"));
  }

  private void awaitDaemons(Callable<Boolean> ready) throws Exception {
    SweepRig.await(
        "Slurm",
        () -> {
          if (!daemons.stream().allMatch(Process::isAlive)) {
            throw new AssertionError("a daemon has stopped:\n" + Files.readString(log()));
          }
          return ready.call();
        });
  }

  private void configure() throws IOException {
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("munge.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    // Slurm can bind to one address only if the host's name stands for it.
    InetAddress own = InetAddress.getLocalHost();
    InetAddress address = own.isLoopbackAddress() ? own : InetAddress.getLoopbackAddress();
    try (var control = new ServerSocket(0, 1, address);
        var node = new ServerSocket(0, 1, address)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .replace(
                  "CommunicationParameters=@binding",
                  own.isLoopbackAddress()
                      ? "CommunicationParameters=NoCtldInAddrAny,NoInAddrAny"
                      : "")
              .replace("@host", own.getHostName().replaceFirst("\\..*", ""))
              .replace("@address", address.getHostAddress())
              .replace("@control", Integer.toString(control.getLocalPort()))
              .replace("@node", Integer.toString(node.getLocalPort()))
              .replace("@user", System.getProperty("user.name"))
              .replace("@folder", folder.toString()));
    }
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
  }

  private Path log() {
    return folder.resolve("daemons.log");
  }

  private void launch(Object... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().putAll(variables);
    builder.environment().values().removeIf(String::isEmpty);
    builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()));
    daemons.add(0, builder.directory(folder.toFile()).start());
  }

  /** Runs a program that sees this cluster. */
  Shell.Printed run(Object... command) throws IOException, InterruptedException {
    return Shell.program(folder, variables, command);
  }

  /** The tasks that are waiting or running, each in a format of squeue. */
  List<String> queue(String format) throws IOException, InterruptedException {
    return run("squeue", "--noheader", "--array", "--format=" + format).out().lines().toList();
  }

  void stop() throws Exception {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        run("scancel", "--user=" + System.getProperty("user.name"));
        SweepRig.await("an empty queue", () -> queue("%i").isEmpty());
      }
    } finally {
      for (Process daemon : daemons) {
        daemon.destroy();
        if (!daemon.waitFor(20, TimeUnit.SECONDS)) {
          daemon.destroyForcibly().waitFor();
        }
      }
    }
  }
}
