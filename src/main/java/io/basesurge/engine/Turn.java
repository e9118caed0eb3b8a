package io.basesurge.engine;

import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Outbox;
import io.basesurge.agent.Step;
import io.basesurge.event.Event;
import io.basesurge.model.RunFailedException;
import java.util.ArrayList;
import java.util.List;

/** One agent's place in every period, and the messages that wait for it there. */
public final class Turn {
  private final int agent;
  private final Step step;
  final List<Event> inbox = new ArrayList<>(2);

  /** Whether the agent has nothing to do in it unless there is a message, or it owes something. */
  private final boolean onDemand;

  private boolean owes = true;

  Turn(int agent, Step step) {
    this(agent, step, false);
  }

  Turn(int agent, Step step, boolean onDemand) {
    this.onDemand = onDemand;
    this.agent = agent;
    this.step = step;
  }

  boolean isIdle() {
    return onDemand && !owes && inbox.isEmpty();
  }

  /** A maker that still owes something ends its turn with a closing count. */
  void complete(List<Event> posted) {
    inbox.clear();
    if (onDemand) {
      owes = !posted.isEmpty() && posted.get(posted.size() - 1) instanceof Event.Closing;
    }
  }

  public int agent() {
    return agent;
  }

  public Step step() {
    return step;
  }

  /** Valid until the turn is completed. */
  public List<Event> inbox() {
    return inbox;
  }

  /** Lets an agent act, and blames it by name and period for whatever it throws. */
  public static void take(
      Chain chain,
      int index,
      Agent agent,
      int period,
      Step step,
      List<Event> inbox,
      Outbox outbox) {
    try {
      agent.act(period, step, inbox, outbox);
    } catch (RunFailedException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new RunFailedException(
          "%s failed in period %s: %s".formatted(chain.agentName(index), period, e), e);
    }
  }
}
