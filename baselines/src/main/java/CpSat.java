import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a user would pick instead: CP-SAT on a textbook model. Usage: CpSat FILE.gr SECONDS (path,
 * longest or mst, integer weights, no ends).
 */
public final class CpSat {
  private CpSat() {}

  public static void main(String[] args) throws Exception {
    String problem = "";
    int n = 0;
    int k = 0;
    List<long[]> arcs = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] f = line.trim().split("\\s+");
      if (f[0].isEmpty() || f[0].equals("c") || f[0].equals("n")) {
        continue;
      }
      if (f[0].equals("p")) {
        problem = f[1];
        n = Integer.parseInt(f[2]);
        k = f.length > 4 ? Integer.parseInt(f[4]) : 0;
        continue;
      }
      int at = f[0].equals("a") ? 1 : 0;
      long u = Long.parseLong(f[at]);
      long v = Long.parseLong(f[at + 1]);
      long w = f.length > at + 2 ? Long.parseLong(f[at + 2]) : 0;
      if (u == v) {
        continue;
      }
      arcs.add(new long[] {u, v, w});
      if (at == 0) {
        arcs.add(new long[] {v, u, w});
      }
    }
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] used = new BoolVar[n + 1];
    BoolVar[] taken = new BoolVar[arcs.size()];
    LinearExprBuilder size = LinearExpr.newBuilder();
    LinearExprBuilder weight = LinearExpr.newBuilder();
    for (int v = 1; v <= n; v++) {
      size.add(used[v] = model.newBoolVar(""));
    }
    for (int i = 0; i < taken.length; i++) {
      weight.addTerm(taken[i] = model.newBoolVar(""), arcs.get(i)[2]);
    }
    if (problem.equals("longest")) {
      model.maximize(size);
    } else {
      model.addEquality(size, k);
      model.minimize(weight);
    }
    if (!problem.equals("mst")) {
      requirePath(model, arcs, used, taken);
    } else {
      requireTree(model, arcs, used, taken, k);
    }
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(Double.parseDouble(args[1]))
        .setNumWorkers(args.length > 2 ? Integer.parseInt(args[2]) : 2);
    CpSolverStatus status = solver.solve(model);
    System.out.printf(
        "s %s o %.0f b %.0f seconds %.1f%n",
        status, solver.objectiveValue(), solver.bestObjectiveBound(), solver.wallTime());
  }

  private static void requirePath(
      CpModel model, List<long[]> arcs, BoolVar[] used, BoolVar[] taken) {
    int n = used.length - 1;
    CircuitConstraint tour = model.addCircuit();
    for (int v = 1; v <= n; v++) {
      tour.addArc(v, v, used[v].not());
      tour.addArc(0, v, model.newBoolVar(""));
      tour.addArc(v, 0, model.newBoolVar(""));
    }
    for (int i = 0; i < taken.length; i++) {
      tour.addArc((int) arcs.get(i)[0], (int) arcs.get(i)[1], taken[i]);
    }
  }

  private static void requireTree(
      CpModel model, List<long[]> arcs, BoolVar[] used, BoolVar[] taken, int k) {
    int n = used.length - 1;
    IntVar[] depth = new IntVar[n + 1];
    LinearExprBuilder[] entering = new LinearExprBuilder[n + 1];
    List<Literal> roots = new ArrayList<>();
    for (int v = 1; v <= n; v++) {
      BoolVar root = model.newBoolVar("");
      roots.add(root);
      depth[v] = model.newIntVar(0, k - 1, "");
      entering[v] = LinearExpr.newBuilder().add(root);
    }
    model.addExactlyOne(roots);
    for (int i = 0; i < taken.length; i++) {
      int u = (int) arcs.get(i)[0];
      int v = (int) arcs.get(i)[1];
      entering[v].add(taken[i]);
      model.addLessOrEqual(LinearExpr.sum(new BoolVar[] {taken[i], taken[i ^ 1]}), used[u]);
      model.addLessThan(depth[u], depth[v]).onlyEnforceIf(taken[i]);
    }
    for (int v = 1; v <= n; v++) {
      model.addEquality(entering[v], used[v]);
    }
  }
}
