package io.basesurge.optimize;

import io.basesurge.model.Note;
import io.basesurge.model.Scenario;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a method chose.
 *
 * @param scenario with no parameter open
 * @param method null if nothing was open
 * @param notes corners and doubts
 * @param figures works out the figures to expect, where the method can do so better than a
 *     simulation of the scenario would; called only if they are wanted
 */
public record Choice(
    Scenario scenario,
    @Nullable Note method,
    List<Note> notes,
    @Nullable Supplier<Sample> figures) {
  public Choice {
    notes = List.copyOf(notes);
  }
}
