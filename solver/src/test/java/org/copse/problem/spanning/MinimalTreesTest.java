package org.copse.problem.spanning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimalTreesTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "3,2", "4,4", "5,9", "6,20", "7,48", "10,719"})
  void everyRootedTreeIsListedOnce(int k, long count) {
    assertEquals(count, MinimalTrees.of(k, true).count());
  }
}
