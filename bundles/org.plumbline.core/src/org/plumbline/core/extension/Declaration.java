package org.plumbline.core.extension;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;

/** An extension's id, label, help, parameters and, for a step, its channels. Immutable. */
public final class Declaration {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private enum Rows { KEPT, POINTWISE, RESAMPLED }

    /**
     * A parameter of another step that one of this step's takes its value from, unless it has been given one.
     *
     * @param step the id of a step of the recipe, or of a survey step
     * @param theirs the name of its parameter
     * @param own the parameter that takes it, and then others that take the values of their namesakes with it
     */
    public record Default(String step, String theirs, List<Parameter<?>> own) {
        /** Copies the list. */
        public Default {
            own = List.copyOf(own);
        }
    }

    private final String id;
    private final String label;
    private final String help;
    private final List<Parameter<?>> parameters;
    private final List<String> needs;
    private final List<String> gives;
    private final List<String> precedes;
    private final Rows rows;
    private final List<Default> defaults;
    private final Optional<GravimeterKind> gravimeter;

    private Declaration(String id, String label, String help, List<Parameter<?>> parameters, List<String> needs,
            List<String> gives, List<String> precedes, Rows rows, List<Default> defaults,
            Optional<GravimeterKind> gravimeter) {
        this.id = id;
        this.label = Objects.requireNonNull(label, "label");
        this.help = Objects.requireNonNull(help, "help");
        this.parameters = parameters;
        this.needs = needs;
        this.gives = gives;
        this.precedes = precedes;
        this.rows = rows;
        this.defaults = defaults;
        this.gravimeter = gravimeter;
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
        return new Declaration(id, label, help, List.of(), List.of(), List.of(), List.of(), Rows.KEPT, List.of(),
                Optional.empty());
    }

    /** This declaration with these parameters. */
    public Declaration taking(Parameter<?>... taken) {
        if (Stream.of(taken).map(Parameter::name).distinct().count() < taken.length) {
            throw new IllegalArgumentException("Two parameters of " + id + " have one name");
        }
        return new Declaration(id, label, help, List.of(taken), needs, gives, precedes, rows, defaults, gravimeter);
    }

    /** This declaration with the channels that the step cannot do without. It is left out where one is absent. */
    public Declaration needing(String... channels) {
        return new Declaration(id, label, help, parameters, List.of(channels), gives, precedes, rows, defaults,
                gravimeter);
    }

    /**
     * This declaration with the channels that the step adds or changes. The workbench plots the first as its result.
     * A grid step that makes another quantity gives a word for it, which joins the name of the grid's file.
     */
    public Declaration giving(String... channels) {
        return new Declaration(id, label, help, parameters, needs, List.of(channels), precedes, rows, defaults,
                gravimeter);
    }

    /** This declaration with channels that no earlier step may have given, since this step would leave them stale. */
    public Declaration preceding(String... channels) {
        return new Declaration(id, label, help, parameters, needs, gives, List.of(channels), rows, defaults,
                gravimeter);
    }

    /** This declaration of a survey step or gridder with another {@link Default}. The first with a value counts. */
    public Declaration defaultingTo(String step, String theirs, Parameter<?>... own) {
        List<Default> more = Stream.concat(defaults.stream(), Stream.of(new Default(step, theirs, List.of(own))))
                .toList();
        return new Declaration(id, label, help, parameters, needs, gives, precedes, rows, more, gravimeter);
    }

    /** See {@link #defaultingTo}. */
    public List<Default> defaults() {
        return defaults;
    }

    /** This declaration of a step that takes each row by itself, and so serves {@link Flight#ofPoints} too. */
    public Declaration pointwise() {
        return new Declaration(id, label, help, parameters, needs, gives, precedes, Rows.POINTWISE, defaults,
                gravimeter);
    }

    /**
     * This declaration of a step that changes the samples' times or their number, and so is not pointwise. Any other
     * step keeps every row, and marks a bad value with NaN.
     */
    public Declaration resampling() {
        return new Declaration(id, label, help, parameters, needs, gives, precedes, Rows.RESAMPLED, defaults,
                gravimeter);
    }

    /**
     * This declaration of a flight step that serves one kind of gravimeter. On a flight with the other kind it is left
     * out, and the user is not told so.
     */
    public Declaration onlyFor(GravimeterKind kind) {
        return new Declaration(id, label, help, parameters, needs, gives, precedes, rows, defaults, Optional.of(kind));
    }

    /** See {@link #onlyFor}. Empty if the step serves any. */
    public Optional<GravimeterKind> gravimeter() {
        return gravimeter;
    }

    /** See {@link #resampling}. */
    public boolean isResampling() {
        return rows == Rows.RESAMPLED;
    }

    /** See {@link #pointwise}. */
    public boolean isPointwise() {
        return rows == Rows.POINTWISE;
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
