package org.plumbline.registry.tests;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;

/** A third party's step that cannot say who it is. */
public final class BrokenStep implements Step {
    @Override
    public Declaration declaration() {
        throw new IllegalStateException("broken on purpose");
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        return flight;
    }
}
