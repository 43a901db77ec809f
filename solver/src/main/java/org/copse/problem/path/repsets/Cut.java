package org.copse.problem.path.repsets;

import org.copse.run.Settings;

/**
 * The constants of Tsur's section 4, for one k.
 *
 * @param pieces m: the short pieces that come before the long one
 * @param pieceSize Psize: the inner vertices of a short piece
 * @param leftCount Lnum: the inner vertices that lie in L, all of them in short pieces
 * @param lastSize the inner vertices of the long piece, all of them in R
 */
record Cut(int pieces, int pieceSize, int leftCount, int lastSize) {
  /** Takes as many pieces as asked, or as leave an inner vertex to each, for k of at least 3. */
  static Cut of(int k, Settings.Tuning tuning) {
    int pieces = Math.min(tuning.pieces(), (k - 3) / 2);
    int inner = k - 2 - pieces;
    if (pieces == 0) {
      return new Cut(0, 0, 0, inner);
    }
    long wanted = Math.round(tuning.delta() * inner / pieces);
    int size = (int) Math.max(1, Math.min(wanted, (inner - 1) / pieces));
    int misses = (int) (tuning.zeta() * pieces * size);
    return new Cut(pieces, size, pieces * size - misses, inner - pieces * size);
  }

  /** Returns the inner vertices of all short pieces. */
  int shortCount() {
    return pieces * pieceSize;
  }

  /** Returns Rnum. */
  int rightCount() {
    return shortCount() - leftCount + lastSize;
  }

  /** Returns the inner vertices of a piece, counted along the path from 0. */
  int sizeOf(int piece) {
    return piece < pieces ? pieceSize : lastSize;
  }
}
