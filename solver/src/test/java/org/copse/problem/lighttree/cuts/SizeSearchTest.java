package org.copse.problem.lighttree.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.copse.generate.Families;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.BudgetQuestion;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;

class SizeSearchTest {
  @Test
  void searchGivesWayWhenItsCreditIsGoneAndResumesToTheOptimum() {
    String text =
        Solved.write(Families.random(150, 260, 1, 1000, 5))
            .replaceFirst("p path 150 260 1", "p budget 150 260 3000");
    BudgetQuestion question = (BudgetQuestion) Solved.read(text).question();
    try (Run run = Solved.run(settings -> {})) {
      Incumbent incumbent = new Incumbent(question, run);
      Engine.Attempt search = SizeSearch.engine().start(question, incumbent, run);
      Meter meter = Meter.of(1000);
      search.advance(meter);
      assertFalse(meter.hasCredit());
      assertFalse(incumbent.closed());
      for (int turn = 0; turn < 10_000 && !incumbent.closed(); turn++) {
        search.advance(meter.grant(1e6));
      }
      assertTrue(incumbent.closed());
      Solved solved = Solved.of(text, settings -> {}).assertVerified();
      assertEquals(solved.answer().witness().size(), incumbent.state().witness().size());
    }
  }
}
