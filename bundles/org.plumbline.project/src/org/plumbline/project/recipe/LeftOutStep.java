package org.plumbline.project.recipe;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.flight.GravimeterKind;

/**
 * A step that did not apply to a flight.
 *
 * @param reason a few words, such as "no lever arm"
 */
public record LeftOutStep(String id, String reason) {
    /** The reason of a step that is only for one kind of gravimeter, on a flight that has the other. */
    static String reasonOfStepFor(GravimeterKind kind) {
        return kind == GravimeterKind.STRAPDOWN ? "no IMU" : "strapdown";
    }

    /** Whether the step is for an IMU and the flight has a meter, or the other way round. That goes without saying. */
    public boolean isForOtherGravimeter() {
        return Stream.of(GravimeterKind.values()).map(LeftOutStep::reasonOfStepFor).anyMatch(reason::equals);
    }

    /** Those worth telling in words, with a separator between them: {@code lever-arm (no lever arm)}. */
    public static String describe(List<LeftOutStep> steps, String separator) {
        return steps.stream().filter(step -> !step.isForOtherGravimeter())
                .map(step -> step.id + " (" + step.reason + ")").collect(Collectors.joining(separator));
    }
}
