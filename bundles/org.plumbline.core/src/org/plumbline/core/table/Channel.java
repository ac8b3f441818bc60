package org.plumbline.core.table;

/** One immutable, named column of a table. Later releases may add kinds, so a switch needs a default. */
public sealed interface Channel permits NumberChannel, TextChannel {
    /** The name, unique in its table. {@link Names} lists those with a fixed meaning. */
    String name();

    /** The column's heading in the file that it came from; otherwise its name. */
    String heading();

    /** The number of rows. */
    int size();

    /** The same values and heading under another name. */
    Channel named(String name);

    /** The given rows in the given order. A row of -1 gives a missing value. */
    Channel select(int[] rows);
}
