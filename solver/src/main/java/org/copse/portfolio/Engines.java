package org.copse.portfolio;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copse.engine.Engine;
import org.copse.engine.colorcoding.Colorings;
import org.copse.engine.colorcoding.PatternColorings;
import org.copse.engine.cuts.CutSearch;
import org.copse.engine.cuts.SizeSearch;
import org.copse.engine.detours.StretchQueries;
import org.copse.engine.detours.StretchSearch;
import org.copse.engine.dividing.DivideAndColor;
import org.copse.engine.garg.Garg;
import org.copse.engine.garg.GargBudget;
import org.copse.engine.lengths.Lengths;
import org.copse.engine.lengths.LongSearch;
import org.copse.engine.narrow.Decomposition;
import org.copse.engine.patterns.PatternSearch;
import org.copse.engine.repsets.CutPath;
import org.copse.engine.repsets.RepSets;
import org.copse.engine.repsets.TreeSets;
import org.copse.engine.search.BranchAndBound;
import org.copse.engine.sieve.NarrowSieves;
import org.copse.engine.sieve.Sieves;
import org.copse.engine.spanning.SmallTrees;
import org.copse.engine.spanning.Trimming;
import org.copse.engine.subtrees.SubtreeSearch;
import org.copse.problem.BudgetQuestion;
import org.copse.problem.DetourQuestion;
import org.copse.problem.InternalQuestion;
import org.copse.problem.LongQuestion;
import org.copse.problem.MstQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Problem;
import org.copse.problem.Question;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.TreeQuestion;
import org.copse.run.Run;
import org.copse.run.Settings;

/** The engines that a user can name, for each problem. */
public final class Engines {
  private Engines() {}

  static List<Engine<PathQuestion>> forPaths() {
    return List.of(
        Sieves.forPaths(),
        RepSets.engine(),
        CutPath.engine(),
        Colorings.engine(),
        BranchAndBound.engine(),
        NarrowSieves.forPaths());
  }

  static List<Engine<TreeQuestion>> forPatterns() {
    return List.of(
        Sieves.forPatterns(),
        DivideAndColor.engine(),
        TreeSets.forPatterns(),
        PatternColorings.engine(),
        PatternSearch.engine());
  }

  static List<Engine<SubtreeQuestion>> forLeaves() {
    return List.of(Sieves.forSubtrees(), NarrowSieves.forLeaves(), SubtreeSearch.engine());
  }

  static List<Engine<SubtreeQuestion>> forMotifs() {
    return List.of(Sieves.forSubtrees(), TreeSets.forMotifs(), SubtreeSearch.engine());
  }

  static List<Engine<InternalQuestion>> forInternal() {
    Engine.Starter<InternalQuestion> bySize =
        (question, board, run) -> SmallTrees.bySize(question, Plan::searchOf, board, run);
    return List.of(
        through(Sieves.forSubtrees(), "small trees of each size, O*(4^k)", bySize),
        through(
            NarrowSieves.forLeaves(),
            "small trees and matchings, undirected, O*(min(3.455^k, 1.946^n))",
            (question, board, run) -> SmallTrees.bySize(question, Trimming::start, board, run)),
        through(
            DivideAndColor.engine(),
            "each minimal k-tree as a pattern",
            (question, board, run) ->
                SmallTrees.byShape(question, DivideAndColor.engine()::start, board, run)),
        through(SubtreeSearch.engine(), "lists small trees of each size", bySize));
  }

  static List<Engine<MstQuestion>> forMst() {
    return List.of(Garg.engine(), CutSearch.engine());
  }

  static List<Engine<BudgetQuestion>> forBudget() {
    return List.of(GargBudget.engine(), SizeSearch.engine());
  }

  static List<Engine<LongQuestion>> forLongPaths() {
    return byPaths(
        "paths of exact sizes, and two-colourings for longer ones",
        (question, board, run) -> Lengths.start(question, Plan::searchOf, board, run),
        List.of(LongSearch.engine(), Decomposition.engine()));
  }

  static List<Engine<DetourQuestion>> forDetours() {
    return byPaths(
        "layers by distance, with paths of exact sizes between them",
        (question, board, run) -> new StretchQueries(question, Plan::searchOf, board, run),
        List.of(StretchSearch.engine()));
  }

  /** Returns a problem's own engines, after each other path engine behind a reduction. */
  private static <Q extends Question> List<Engine<Q>> byPaths(
      String summary, Engine.Starter<Q> reduction, List<Engine<Q>> own) {
    Stream<Engine<Q>> reduced =
        forPaths().stream()
            .filter(engine -> own.stream().noneMatch(other -> other.name().equals(engine.name())))
            .map(engine -> through(engine, summary, reduction));
    return Stream.concat(reduced, own.stream()).toList();
  }

  /** Returns an engine under its own name, as a reduction reaches it from another problem. */
  private static <Q extends Question> Engine<Q> through(
      Engine<?> inner, String summary, Engine.Starter<Q> reduction) {
    return new Engine<>(inner.name(), summary, inner.deterministic(), inner.takesArcs(), reduction);
  }

  public static List<? extends Engine<?>> solving(Problem problem) {
    return switch (problem) {
      case PATH -> forPaths();
      case TREE -> forPatterns();
      case LEAVES -> forLeaves();
      case INTERNAL -> forInternal();
      case MST -> forMst();
      case BUDGET -> forBudget();
      case LONGEST, CYCLE -> forLongPaths();
      case DETOUR -> forDetours();
      case MOTIF -> forMotifs();
    };
  }

  /** The settings do not fit the question. The message is one line. */
  public static final class Unusable extends RuntimeException {
    Unusable(String message) {
      super(message, null, false, false);
    }
  }

  /**
   * Refuses a named engine that cannot solve the question, and an epsilon that means nothing there.
   */
  public static void requireUsable(Question question, Settings settings) {
    requireUsable(question.problem(), question.graph().directed(), settings);
    if (settings.epsilon().signum() > 0 && question.graph().minWeight() < 0) {
      throw new Unusable(
          "--epsilon needs weights of at least 0, as a factor says nothing about a negative sum");
    }
  }

  public static void requireUsable(Problem problem, boolean directed, Settings settings) {
    String name = settings.engine();
    if (name == null) {
      return;
    }
    List<String> usable =
        solving(problem).stream()
            .filter(known -> known.fits(directed, settings))
            .map(Engine::name)
            .toList();
    if (!usable.contains(name)) {
      throw new Unusable(
          "--engine: '"
              + name.substring(0, Math.min(40, name.length()))
              + "' cannot solve "
              + problem.word()
              + (directed ? " on a directed graph" : "")
              + (settings.deterministic() ? " deterministically" : "")
              + "; these can: "
              + String.join(", ", usable));
    }
  }

  /** Returns the start of the engine that the settings name, or else that of the portfolio. */
  static <Q extends Question> Engine.Starter<Q> namedOr(
      Supplier<List<Engine<Q>>> engines, Engine.Starter<Q> portfolio, Run run) {
    String name = run.settings().engine();
    return name == null
        ? portfolio
        : engines.get().stream()
                .filter(engine -> engine.name().equals(name))
                .findFirst()
                .orElseThrow()
            ::start;
  }
}
