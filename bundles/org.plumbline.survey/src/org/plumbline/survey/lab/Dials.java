package org.plumbline.survey.lab;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A stage with a value for each of its controls, by their labels. */
public record Dials(LabStage stage, Map<String, Double> values) {
    /** Copies the map. */
    public Dials {
        values = Map.copyOf(values);
    }

    static Dials atStart(LabStage stage) {
        return new Dials(stage, stage.controls().stream().collect(Collectors.toMap(Control::label, Control::start)));
    }

    /** These with a switch thrown. */
    public Dials with(String label, boolean on) {
        return with(label, on ? 1 : 0);
    }

    /** These with a slider moved, as near to the value as it goes. */
    public Dials with(String label, double value) {
        Control control = stage.controls().stream().filter(one -> one.label().equals(label)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The stage has no control " + label));
        Map<String, Double> changed = new HashMap<>(values);
        changed.put(label, control instanceof Control.Slider slider ? slider.at(slider.positionOf(value)) : value);
        return new Dials(stage, changed);
    }

    /** The value of a control that the stage has. */
    public double get(String label) {
        return Objects.requireNonNull(values.get(label), label);
    }

    /** The value of a control, or what holds in a stage without it. */
    double get(String label, double otherwise) {
        return values.getOrDefault(label, otherwise);
    }

    /** Whether a switch is on, or what holds in a stage without it. */
    boolean isOn(String label, boolean otherwise) {
        return get(label, otherwise ? 1 : 0) != 0;
    }

    /** Simulates and processes whatever these values call for. It can take seconds. */
    public Outcome compute() {
        return stage.work().apply(this);
    }

    /** Computes, and gives one of the figures. */
    public Figure figure(String label) {
        return compute().figure(label);
    }
}
