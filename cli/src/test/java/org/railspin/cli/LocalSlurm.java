package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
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
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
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
  private final List<Process> daemons = new CopyOnWriteArrayList<>();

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
    // For a test run that is itself stopped.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> processes().forEach(ProcessHandle::destroyForcibly)));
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
    InetAddress address = loopbackOfHost();
    try (var control = new ServerSocket(0, 1, address);
        var node = new ServerSocket(0, 1, address)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .replace("@host", address.getHostName().replaceFirst("\\..*", ""))
              .replace("@address", address.getHostAddress())
              .replace("@control", Integer.toString(control.getLocalPort()))
              .replace("@node", Integer.toString(node.getLocalPort()))
              .replace("@user", System.getProperty("user.name"))
              .replace("@folder", folder.toString()));
    }
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
  }

  /** Slurm listens either everywhere or at the host's name, so that has to stand for loopback. */
  private static InetAddress loopbackOfHost() throws IOException {
    InetAddress own = InetAddress.getLocalHost();
    String cure = "Slurm would face the network; map this host's name to 127.0.0.1 in /etc/hosts";
    assertThat(own.isLoopbackAddress() || !"true".equals(System.getenv("CI"))).as(cure).isTrue();
    assumeTrue(own.isLoopbackAddress(), cure);
    return own;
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
      SweepRig.await(
          "the end of Slurm's processes",
          () -> {
            List<ProcessHandle> left = processes();
            left.forEach(ProcessHandle::destroyForcibly);
            return left.isEmpty();
          });
    }
  }

  /** All that run for this cluster. A task's keeper detaches itself, so descent would miss it. */
  private List<ProcessHandle> processes() {
    String mark = "SLURM_CONF=" + variables.get("SLURM_CONF") + "\0";
    return ProcessHandle.allProcesses().filter(each -> environmentOf(each).contains(mark)).toList();
  }

  private static String environmentOf(ProcessHandle process) {
    try {
      return Files.readString(
          Path.of("/proc/" + process.pid() + "/environ"), StandardCharsets.ISO_8859_1);
    } catch (IOException goneOrNotOurs) {
      return "";
    }
  }
}
