package org.copse.harness;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs one process at a time under PACE's rules: SIGTERM at the limit, and SIGKILL after a grace
 * period.
 */
public final class Timer implements AutoCloseable {
  private static final long POLL_MILLIS = 5;

  private final Thread hook = new Thread(this::abandon);
  private volatile List<ProcessHandle> running = List.of();
  private volatile boolean abandoned;

  /** How a process ended. */
  public enum End {
    EXITED,
    TERMINATED,
    KILLED
  }

  /** A run: its wall time, how it ended, and its exit code. */
  public record Lap(double seconds, End end, int code) {
    public boolean succeeded() {
      return end == End.EXITED && code == 0;
    }
  }

  /** Until it is closed, a signal to this program also ends the process that is running. */
  public Timer() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public Lap time(ProcessBuilder builder, double limit, double grace)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.start();
    running = List.of(process.toHandle());
    End end = End.EXITED;
    try {
      if (!abandoned && !process.waitFor((long) (limit * 1e9), TimeUnit.NANOSECONDS)) {
        running = family();
        running.forEach(ProcessHandle::destroy);
        while (isBusy() && (System.nanoTime() - start) / 1e9 < limit + grace) {
          Thread.sleep(POLL_MILLIS);
        }
        end = isBusy() ? End.KILLED : End.TERMINATED;
      }
    } finally {
      kill();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    int code = process.waitFor();
    if (abandoned) {
      Thread.currentThread().join(); // The JVM is going down, and a run cut short must not count.
    }
    return new Lap(seconds, end, code);
  }

  private List<ProcessHandle> family() {
    return running.stream()
        .filter(ProcessHandle::isAlive)
        .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
        .toList();
  }

  /** An orphan that has ended counts as alive until something reaps it, but it has no command. */
  private boolean isBusy() {
    return running.stream()
        .anyMatch(process -> process.isAlive() && process.info().command().isPresent());
  }

  private void kill() {
    family().forEach(ProcessHandle::destroyForcibly);
  }

  private void abandon() {
    abandoned = true;
    kill();
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(hook);
  }
}
