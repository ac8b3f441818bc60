package org.plumbline.core.table;

import java.util.Arrays;
import java.util.List;

/** A column of text, kept as written. A missing value is the empty string. */
public final class TextChannel implements Channel {
    private final String name;
    private final String heading;
    private final List<String> values;

    private TextChannel(String name, String heading, List<String> values) {
        this.name = name;
        this.heading = heading;
        this.values = List.copyOf(values);
    }

    /** A channel that holds a copy of the values. */
    public static TextChannel of(String name, List<String> values) {
        return new TextChannel(name, name, values);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String heading() {
        return heading;
    }

    @Override
    public int size() {
        return values.size();
    }

    /** The value in one row. */
    public String get(int row) {
        return values.get(row);
    }

    /** The values, unmodifiable. */
    public List<String> toList() {
        return values;
    }

    @Override
    public TextChannel named(String newName) {
        return new TextChannel(newName, heading, values);
    }

    @Override
    public TextChannel select(int[] rows) {
        return new TextChannel(name, heading, Arrays.stream(rows).mapToObj(row -> row < 0 ? "" : get(row)).toList());
    }
}
