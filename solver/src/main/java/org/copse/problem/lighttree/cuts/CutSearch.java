package org.copse.problem.lighttree.cuts;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on vertices, with a bound from the directed cut formulation.
 *
 * <p>Multipliers come from {@link Ascent} and are rounded to whole numbers, so nothing rests on
 * floating point. Their reduced costs delete most edges, after which a round is cheap. The tree
 * with the multipliers at its leaves is the proof. The worst case is 2^n nodes. It works on the
 * open nodes, lowest bound first, on all threads, and can pause between rounds.
 */
public final class CutSearch implements Engine.Attempt {
  static final String NAME = "branch-and-bound";

  /** A thread that has no node looks for one again after so many milliseconds. */
  private static final long NAP = 2;

  private final MstQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final @Nullable Runnable spareTime;
  private final ProofTree tree = new ProofTree();
  private final PriorityQueue<Task> open =
      new PriorityQueue<>(
          Comparator.comparingDouble((Task task) -> task.bound)
              .thenComparingInt(task -> -task.number));
  private int tasks;
  private int busy;
  private long spent;
  private long nextReport;
  private long reported = Long.MIN_VALUE;
  private long openBytes;
  private boolean failed;

  /** An open node. Its relaxation is made when its turn comes. */
  private final class Task {
    final ProofTree.Node node;
    final MstQuestion question;
    final int[] original;
    final double bound;
    final int number = tasks++;

    /** The best bound that the nodes above prove. */
    final long covered;

    final Supplier<Relaxation> relaxation;

    Task(
        ProofTree.Node node,
        MstQuestion question,
        int[] original,
        double bound,
        long covered,
        Supplier<Ascent> start) {
      this.covered = covered;
      this.node = node;
      this.question = question;
      this.original = original;
      this.bound = bound;
      relaxation = Suppliers.memoize(() -> new Relaxation(start.get(), view(), run));
    }

    Incumbent view() {
      return incumbent.through(
          Reduction.toSubgraph(question, v -> original[v], Proof.EMPTY, Question.NONE));
    }

    long bytes() {
      return 100 * question.graph().size();
    }
  }

  /**
   * Prepares to solve a trimmed question that has a tree.
   *
   * @param spareTime a short job for the threads that have no node
   */
  public CutSearch(
      MstQuestion question, Incumbent incumbent, Run run, @Nullable Runnable spareTime) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    this.spareTime = spareTime;
  }

  public static Engine<MstQuestion> engine() {
    return Engine.of(
        NAME,
        "exact: directed cut bounds, reduced-cost fixing and branching on vertices",
        true,
        (question, incumbent, run) -> new CutSearch(question, incumbent, run, null));
  }

  /** Whether the lightest forest settles a trimmed question. */
  static boolean isDecided(MstQuestion question) {
    return question.graph().n() <= question.k() || question.k() == 1;
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    if (tree.size() == 0) {
      start();
    }
    int threads = run.settings().deterministic() ? 1 : run.threadsFor(budget / 50.0);
    long end = spent + budget;
    run.forEach(threads, threads, () -> worker -> work(end));
    report();
  }

  private void start() {
    if (!incumbent.hasWitness()) { // Without a limit, there is nothing to compare a bound with.
      Prim prim = new Prim(question.graph());
      Tree greedy = prim.grow(Math.max(0, question.from()), question.k(), prim.byWeight());
      incumbent.offer(NAME, greedy.witness());
    }
    long limit = Math.max(1, incumbent.target());
    Reduction<MstQuestion> part = Affordable.part(question, limit);
    ProofTree.Node node = tree.divide(tree.add(), part.steps(), limit, 1).get(0);
    MstQuestion rest = part.question();
    int[] original = part.originalVertices();
    double scale = (double) limit / question.k();
    add(
        new Task(
            node,
            rest,
            original,
            0,
            Long.MIN_VALUE,
            () -> new Ascent(new Formulation(rest, scale))));
  }

  private void add(Task task) {
    MstQuestion rest = task.question;
    if (!isDecided(rest)) {
      open.add(task);
      openBytes += task.bytes();
      run.requireMemory("the search tree", (double) openBytes + tree.bytes());
      return;
    }
    if (rest.graph().n() > 0) {
      Prim prim = new Prim(rest.graph());
      Tree only = prim.grow(Math.max(0, rest.from()), rest.k(), prim.byWeight());
      task.view().offer(NAME, only.witness());
    }
    Claim claim = rest.forestBound();
    tree.improve(task.node, claim.limit(), () -> requireNonNull(claim.proof()));
  }

  private void work(long end) {
    try {
      while (goesOn(end)) {
        Task task = take();
        if (task != null) {
          process(task, end);
        } else if (spareTime != null) {
          spareTime.run();
        } else {
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(NAP));
        }
      }
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        failed = true;
      }
      throw e;
    }
  }

  private synchronized boolean goesOn(long end) {
    return spent < end && !failed && !incumbent.closed() && (busy > 0 || !open.isEmpty());
  }

  private synchronized @Nullable Task take() {
    busy += open.isEmpty() ? 0 : 1;
    return open.poll();
  }

  private void process(Task task, long end) {
    boolean done = task.covered >= incumbent.target();
    while (!done && goesOn(end)) {
      Relaxation relaxation = task.relaxation.get();
      done = record(task, relaxation, relaxation.round());
    }
    synchronized (this) {
      busy--;
      if (done) {
        openBytes -= task.bytes();
      } else {
        open.add(task);
      }
    }
  }

  /** Takes note of a round, and returns whether it was the node's last. */
  private synchronized boolean record(
      Task task, Relaxation relaxation, Optional<Relaxation.Division> outcome) {
    spent += relaxation.takeCost();
    Dual dual = relaxation.best();
    tree.improve(task.node, dual.bound(), () -> dual.lines("dual"));
    if (outcome.isPresent()) {
      Relaxation.Division division = outcome.get();
      Ascent ascent = relaxation.ascent();
      List<ProofTree.Node> children =
          tree.divide(task.node, division.steps(), division.limit(), division.parts().size());
      for (int i = 0; i < children.size(); i++) {
        MstQuestion rest = division.parts().get(i).question();
        int[] own = division.parts().get(i).originalVertices();
        int[] original = Arrays.stream(own).map(v -> task.original[v]).toArray();
        double bound = Math.max(task.bound, dual.value());
        long covered = Math.max(task.covered, dual.bound());
        add(
            new Task(
                children.get(i),
                rest,
                original,
                bound,
                covered,
                () -> ascent.on(rest, v -> own[v])));
      }
    }
    boolean done = outcome.isPresent() || task.node.bound() >= incumbent.target();
    if (done) {
      tree.finish(task.node);
    }
    if (spent >= nextReport) {
      report();
    }
    return done;
  }

  private synchronized void report() {
    long bound = Math.min(tree.bound(), incumbent.upper());
    nextReport = spent + 10_000L * tree.size();
    if (bound > Math.max(reported, incumbent.lower())) {
      reported = bound;
      nextReport += spent / 20;
      incumbent.claim(Claim.proved(NAME, bound, tree.proof(bound)));
    }
  }
}
