package org.copse.problem.longpath;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Probe;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The cycle with most vertices, as the best of those of the blocks.
 *
 * <p>The blocks take turns, the largest first, each on an incumbent of its own. One drops out when
 * its size or its bound shows that it cannot beat the best cycle, and the weakest of their bounds
 * is a bound for the graph. Mostly just one block is soon larger than the best cycle. It then works
 * on the graph's own incumbent, where what it finds counts at once.
 *
 * <p>A wrong answer needs the block with the longest cycle to err, so they do not split the risk.
 * That block may start twice, and each start takes half.
 */
final class LongestInBlocks implements Engine.Attempt {
  private static final String NAME = "structure";
  private static final Proof RULE = Proof.of("blocks");

  /** A block's first turn, and what each vertex and arc adds to it. Later turns double. */
  private static final long FIRST_TURN = 500_000;

  private static final long TURN_PER_ARC = 50;
  private static final long LONGEST_TURN = 1L << 48;

  private final LongPathQuestion question;
  private final Engine.Starter<LongPathQuestion> solver;
  private final Incumbent incumbent;
  private final Run run;

  /** In the order of the proof. */
  private final List<Block> blocks;

  private final List<Block> largestFirst;
  private final Deque<Block> round = new ArrayDeque<>();
  private Engine.@Nullable Attempt lastBlock;

  private static final class Block {
    final Reduction<LongPathQuestion> reduction;
    final int size;
    final Incumbent own;
    @Nullable Probe probe;
    long turn;

    Block(Reduction<LongPathQuestion> reduction, Run run) {
      this.reduction = reduction;
      size = reduction.question().graph().n();
      own = new Incumbent(reduction.question(), run.silent());
      own.claim(Claim.proved("counting", -size, Proof.of("count")));
      turn = FIRST_TURN + TURN_PER_ARC * reduction.question().graph().size();
    }
  }

  LongestInBlocks(
      LongPathQuestion question,
      Engine.Starter<LongPathQuestion> solver,
      Incumbent incumbent,
      Run run) {
    this.question = question;
    this.solver = solver;
    this.incumbent = incumbent;
    this.run = run.taking(run.risk().oneOf(2));
    blocks = question.blocks().stream().map(block -> new Block(block, run)).toList();
    largestFirst = blocks.stream().sorted(Comparator.comparingInt(block -> -block.size)).toList();
    claimWeakestBound();
  }

  @Override
  public void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      run.poll();
      if (lastBlock != null) {
        lastBlock.advance(meter);
        return;
      } else if (secondSize() < question.needed(incumbent.upper())) {
        lastBlock = startLargest();
      } else if (round.isEmpty()) {
        claimWeakestBound();
        largestFirst.stream().filter(this::isOpen).forEach(round::add);
      } else {
        play(round.remove(), meter);
      }
    }
  }

  private int secondSize() {
    return blocks.size() < 2 ? 0 : largestFirst.get(1).size;
  }

  private boolean isOpen(Block block) {
    return block.own.lower() < incumbent.target();
  }

  /** The rule skips the other blocks, as long as the bound leaves room for all their vertices. */
  private Engine.Attempt startLargest() {
    Reduction<LongPathQuestion> largest = largestFirst.get(0).reduction;
    long others = blocks.size() < 2 ? Question.NONE : -secondSize();
    Reduction<LongPathQuestion> alone =
        Reduction.toSubgraph(largest.question(), v -> v, RULE, others);
    return solver.start(largest.question(), incumbent.through(largest.then(alone)), run);
  }

  private void play(Block block, Meter meter) {
    if (!isOpen(block)) {
      return;
    }
    Probe probe = block.probe;
    if (probe == null) {
      probe = new Probe(block.own, solver.start(block.reduction.question(), block.own, run));
    }
    probe.advance(block.turn);
    meter.charge(block.turn);
    block.turn = Math.min(LONGEST_TURN, 2 * block.turn);
    if (block.own.hasWitness()) {
      Incumbent.State state = block.own.state();
      incumbent.offer(state.finder(), block.reduction.liftWitness(state.witness()));
    }
    block.probe = isOpen(block) ? probe : null;
  }

  private void claimWeakestBound() {
    claimWeakest(Incumbent.State::proved);
    claimWeakest(Incumbent.State::claimed);
  }

  /** A block whose own bound is stronger says first which smaller k its proof speaks of. */
  private void claimWeakest(Function<Incumbent.State, Claim> kind) {
    List<Claim> bounds = blocks.stream().map(block -> kind.apply(block.own.state())).toList();
    long limit = bounds.stream().mapToLong(Claim::limit).min().orElse(Question.NONE);
    int k = question.needed(limit);
    List<Claim> parts = new ArrayList<>(List.of(Claim.proved(NAME, limit, RULE)));
    for (int i = 0; i < blocks.size(); i++) {
      int ownK = question.needed(bounds.get(i).limit());
      if (blocks.get(i).size >= k) {
        parts.add(bounds.get(i).after(ownK < k ? Proof.of("shorter " + ownK) : Proof.EMPTY));
      }
    }
    incumbent.claim(Claim.all(parts.get(parts.size() - 1).source(), parts).withLimit(limit));
  }
}
