/** The books: each party's goods and money, rebuilt from events, and the figures that follow. */
@NullMarked
package io.basesurge.ledger;

import org.jspecify.annotations.NullMarked;
