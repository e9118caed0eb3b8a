package io.basesurge.engine;

import io.basesurge.agent.Step;

/** One agent's place in every period. */
public record Turn(int agent, Step step) {}
