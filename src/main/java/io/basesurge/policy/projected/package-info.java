/**
 * The arithmetic of the policy {@code projected}: paths of the demand to come, and the orders that
 * follow from them. All of it gives the same bits on every machine.
 */
@NullMarked
package io.basesurge.policy.projected;

import org.jspecify.annotations.NullMarked;
