/** From each item's demand history and its sources to a policy, and to the orders of today. */
@NullMarked
package io.basesurge.study.advice;

import org.jspecify.annotations.NullMarked;
