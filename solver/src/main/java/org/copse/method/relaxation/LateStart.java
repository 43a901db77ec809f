package org.copse.method.relaxation;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Puts off building a {@link BranchAndCut} until a first linear program is affordable, so that a
 * question that a simple search settles never pays for one.
 */
public final class LateStart implements Engine.Attempt {
  /** Loading and compiling the simplex method. */
  private static final double FIXED_PRICE = 100e6;

  /** The first solve, for each vertex and arc. */
  private static final double PRICE_PER_ITEM = 5000;

  /** The model, its pool and one program, for each vertex and arc. */
  private static final double BYTES_PER_ITEM = 600;

  private final long size;
  private final Supplier<Engine.Attempt> search;
  private final Run run;
  private boolean started;

  public LateStart(Graph graph, Supplier<Engine.Attempt> search, Run run) {
    size = graph.size();
    this.search = Suppliers.memoize(search::get);
    this.run = run;
  }

  @Override
  public double cost() {
    return started ? 0 : FIXED_PRICE + PRICE_PER_ITEM * size;
  }

  @Override
  public void advance(Meter meter) {
    run.requireMemory("the linear programs", BYTES_PER_ITEM * size);
    started = true;
    search.get().advance(meter);
  }
}
