package org.copse.method.localsearch;

/** A hint where good routes run, such as the optimum of a relaxation. */
public interface Guide {
  /** Returns how much the edge or arc from u to v is recommended, from 0 to 1. */
  double share(int u, int v);
}
