package org.plumbline.core.problem;

import java.nio.file.Path;

/**
 * Where a problem is.
 *
 * @param file the file or folder as the user named it, or an option such as {@code --set}; empty where there is none
 * @param line counted from 1; 0 where the problem is not on one line
 */
public record Place(String file, int line) {
    /** No particular place. */
    public static final Place NOWHERE = new Place("", 0);

    /** A whole file or folder. */
    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    /** A line of the same file. */
    public Place at(int number) {
        return new Place(file, number);
    }

    /** The message with this place before it. */
    public String prefix(String message) {
        return file.isEmpty() ? message : this + ": " + message;
    }

    @Override
    public String toString() {
        return line > 0 ? file + " line " + line : file;
    }
}
