/** The library: a simulated module to test an LCD driver against. */
@NullMarked
package lcdlab.core;

import org.jspecify.annotations.NullMarked;
