package org.copse.cli;

import com.google.common.base.Throwables;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.copse.cli.FuzzCases.Case;

/**
 * Runs {@link FuzzCases} and reports each distinct crash, with its input cut down. A hang ends the
 * run, since nothing can stop its thread.
 */
final class Fuzzer {
  /** A case takes milliseconds, so this is a hang even on a busy machine. */
  private static final long WATCHDOG_SECONDS = 60;

  private static final int MOST_SHRINKING_TRIES = 2000;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  /** What a library prints by itself would reach the user beside our one line. */
  private final ByteArrayOutputStream stderr = new ByteArrayOutputStream();

  private final Set<String> crashSites = new HashSet<>();
  private final Map<String, int[]> triedAndAccepted = new TreeMap<>();
  private final long seed;
  private long number;

  private Fuzzer(long seed) {
    this.seed = seed;
  }

  /** Takes the seed, the least number of cases and the least minutes. Exits with 1 on a finding. */
  public static void main(String[] args) throws InterruptedException {
    Fuzzer fuzzer = new Fuzzer(Long.parseLong(args[0]));
    fuzzer.run(Long.parseLong(args[1]), Double.parseDouble(args[2]));
    System.exit(fuzzer.crashSites.isEmpty() ? 0 : 1);
  }

  private void run(long count, double minutes) throws InterruptedException {
    System.setErr(new PrintStream(stderr));
    Random random = new Random(seed);
    try {
      // Sorting the samples by format runs the parsers too.
      FuzzCases cases = worker.submit(FuzzCases::new).get(5 * WATCHDOG_SECONDS, TimeUnit.SECONDS);
      long start = System.nanoTime();
      for (; number < count || System.nanoTime() - start < minutes * 60e9; number++) {
        Case next = cases.next(random);
        Optional<Throwable> crash =
            attempt(next, triedAndAccepted.computeIfAbsent(next.kind(), kind -> new int[2]));
        if (crash.isPresent() && crashSites.add(site(crash.get()))) {
          report(shrunk(next, site(crash.get())), crash.get());
        }
      }
    } catch (IOException | ExecutionException | TimeoutException | RuntimeException | Error e) {
      crashSites.add(site(e));
      e.printStackTrace(System.out);
    }
    System.out.println(number + " cases from seed " + seed);
    triedAndAccepted.forEach(
        (kind, counts) ->
            System.out.println(kind + ": " + counts[0] + " tried, " + counts[1] + " accepted"));
  }

  private Optional<Throwable> attempt(Case next, int[] counts) throws InterruptedException {
    stderr.reset();
    counts[0]++;
    try {
      counts[1] += worker.submit(next::isAccepted).get(WATCHDOG_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
      return stderr.size() == 0
          ? Optional.empty()
          : Optional.of(new AssertionError("wrote to stderr: " + stderr));
    } catch (ExecutionException e) {
      return Optional.of(e.getCause());
    } catch (TimeoutException e) {
      report(next, e);
      throw new IllegalStateException("that case hangs", e);
    }
  }

  private static String site(Throwable crash) {
    return crash.getClass()
        + Arrays.stream(crash.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.copse."))
            .map(
                frame ->
                    crash instanceof StackOverflowError ? frame.getClassName() : frame.toString())
            .findFirst()
            .orElse("");
  }

  /** Drops ever shorter pieces of the input while it crashes in the same place. */
  private Case shrunk(Case crashing, String site) throws InterruptedException {
    Case best = crashing;
    int tries = 0;
    for (int size = best.input().length() / 2; size > 0; size /= 2) {
      int at = 0;
      while (at + size <= best.input().length() && tries++ < MOST_SHRINKING_TRIES) {
        String shorter = best.input().substring(0, at) + best.input().substring(at + size);
        Case candidate = new Case(best.kind(), best.setting(), shorter, best.parser());
        if (attempt(candidate, new int[2]).map(Fuzzer::site).equals(Optional.of(site))) {
          best = candidate;
        } else {
          at += size;
        }
      }
    }
    return best;
  }

  private void report(Case failed, Throwable thrown) {
    System.out.printf(
        "FAILED: seed %d, case %d, %s %s%ninput, a char for each byte: %s%n",
        seed, number, failed.kind(), failed.setting(), new JsonPrimitive(failed.input()));
    Throwables.getStackTraceAsString(thrown).lines().limit(12).forEach(System.out::println);
  }
}
