package org.railspin.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes samples and statistics of the channels while a solver runs. */
final class Recorder {
  private final Schedule schedule;
  private final Tape[] tapes;
  private final SampleListener listener;
  private final double roundOff;
  private int nextSample;
  private double lastTime;

  Recorder(Schedule schedule, List<Channel> channels, SampleListener listener) {
    this.listener = listener;
    this.schedule = schedule;
    tapes = channels.stream().map(c -> new Tape(c, schedule.intervals() + 1)).toArray(Tape[]::new);
    roundOff = 1e-14 * schedule.duration();
  }

  /** When the next sample is due, in s; beyond the duration once all are taken. */
  double nextSampleTime() {
    return schedule.time(nextSample);
  }

  /**
   * Reads the channels of a system that has just been evaluated. A sample that fell since the last
   * call is interpolated along a straight line, which can neither overshoot nor invent a pull.
   *
   * @param time from 0 on, rising from call to call
   * @param nextTime the time of the next call, or this time if the next sample is met exactly
   */
  void observe(double time, double nextTime) {
    double due = nextSampleTime();
    boolean sampling = due <= time + roundOff || due < nextTime - roundOff;
    for (Tape tape : tapes) {
      if (tape.channel.watched() || sampling) {
        tape.read(time);
      }
    }
    while (nextSample <= schedule.intervals() && due <= time + roundOff) {
      double back = due < time - roundOff ? (time - due) / (time - lastTime) : 0;
      for (Tape tape : tapes) {
        if (tape.channel.stored()) {
          tape.samples[nextSample] = tape.value + back * (tape.lastValue - tape.value);
        }
      }
      listener.sampled(nextSample++, time);
      due = nextSampleTime();
    }
    lastTime = time;
  }

  Recording finish(double meanStep) {
    if (nextSample <= schedule.intervals()) {
      throw new SolverException("the solver stopped early, at t = " + lastTime + " s");
    }
    List<Recording.Series> series = new ArrayList<>();
    Map<String, Statistics> statistics = new HashMap<>();
    for (Tape tape : tapes) {
      Channel channel = tape.channel;
      if (channel.stored()) {
        series.add(new Recording.Series(channel.name(), channel.unit(), tape.samples));
      }
      if (channel.watched()) {
        statistics.put(channel.name(), tape.statistics.result());
      }
    }
    double[] time = new double[schedule.intervals() + 1];
    Arrays.setAll(time, schedule::time);
    return new Recording(time, List.copyOf(series), Map.copyOf(statistics), meanStep);
  }

  private static final class Tape {
    /** No quantity in SI comes near this, and its square is still finite. */
    private static final double ABSURD = 1e30;

    final Channel channel;
    final double[] samples;
    final Statistics.Accumulator statistics = new Statistics.Accumulator();
    double value;
    double lastValue;

    Tape(Channel channel, int length) {
      this.channel = channel;
      samples = new double[channel.stored() ? length : 0];
    }

    void read(double time) {
      lastValue = value;
      value = channel.probe().getAsDouble();
      if (!(Math.abs(value) < ABSURD)) {
        throw SolverException.diverged(time);
      }
      if (channel.watched()) {
        statistics.add(time, value);
      }
    }
  }
}
