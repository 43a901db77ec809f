/**
 * Representative families, their dynamic program over trees, separating collections and universal
 * families. Internal.
 */
@NullMarked
package org.copse.method.repsets;

import org.jspecify.annotations.NullMarked;
