package org.copse.problem.spanning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallTreesTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "3,2", "4,4", "5,9", "6,20", "7,48", "10,719"})
  void everyRootedTreeIsListedOnce(int k, long count) {
    assertEquals(
        count,
        Stream.iterate(
                IntStream.range(0, k).toArray(),
                levels -> levels.length > 0,
                SmallTrees::nextLevels)
            .count());
  }
}
