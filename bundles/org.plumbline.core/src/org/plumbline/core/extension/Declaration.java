package org.plumbline.core.extension;

import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.core.flight.Flight;

/** An extension's id, label, help, parameters and, for a step, its channels. Immutable. */
public final class Declaration {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String id;
    private final String label;
    private final String help;
    private final List<Parameter<?>> parameters;
    private final List<String> needs;
    private final List<String> gives;
    private final List<String> precedes;
    private final boolean pointwise;

    private Declaration(String id, String label, String help, List<Parameter<?>> parameters, List<String> needs,
            List<String> gives, List<String> precedes, boolean pointwise) {
        this.id = id;
        this.label = label;
        this.help = help;
        this.parameters = parameters;
        this.needs = needs;
        this.gives = gives;
        this.precedes = precedes;
        this.pointwise = pointwise;
    }

    /**
     * A declaration with no parameters or channels yet.
     *
     * @param id what users type: lower-case letters, digits and hyphens
     * @param help a sentence or two
     */
    public static Declaration of(String id, String label, String help) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("The id '" + id + "' is not lower-case letters, digits and hyphens");
        }
        return new Declaration(id, label, help, List.of(), List.of(), List.of(), List.of(), false);
    }

    /** This declaration with these parameters. */
    public Declaration taking(Parameter<?>... taken) {
        return new Declaration(id, label, help, List.of(taken), needs, gives, precedes, pointwise);
    }

    /** This declaration with the channels that the step cannot do without. It is left out where one is absent. */
    public Declaration needing(String... channels) {
        return new Declaration(id, label, help, parameters, List.of(channels), gives, precedes, pointwise);
    }

    /** This declaration with the channels that the step adds or changes. */
    public Declaration giving(String... channels) {
        return new Declaration(id, label, help, parameters, needs, List.of(channels), precedes, pointwise);
    }

    /** This declaration with channels that no earlier step may have given, since this step would leave them stale. */
    public Declaration preceding(String... channels) {
        return new Declaration(id, label, help, parameters, needs, gives, List.of(channels), pointwise);
    }

    /** This declaration of a step that takes each row by itself, and so serves {@link Flight#ofPoints} too. */
    public Declaration pointwise() {
        return new Declaration(id, label, help, parameters, needs, gives, precedes, true);
    }

    /** See {@link #pointwise}. */
    public boolean isPointwise() {
        return pointwise;
    }

    /** What users type. */
    public String id() {
        return id;
    }

    /** What users see. */
    public String label() {
        return label;
    }

    /** A sentence or two. */
    public String help() {
        return help;
    }

    /** In the order that a form shows them. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** See {@link #needing}. */
    public List<String> needs() {
        return needs;
    }

    /** See {@link #giving}. */
    public List<String> gives() {
        return gives;
    }

    /** See {@link #preceding}. */
    public List<String> precedes() {
        return precedes;
    }
}
