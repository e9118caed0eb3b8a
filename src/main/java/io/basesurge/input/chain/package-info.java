/** Makes a scenario of a table of stages and a table of links. */
@NullMarked
package io.basesurge.input.chain;

import org.jspecify.annotations.NullMarked;
