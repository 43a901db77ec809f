/** Readers of rows and cells: edge lists, adjacency lists and matrices. Internal. */
@NullMarked
package org.copse.io.table;

import org.jspecify.annotations.NullMarked;
