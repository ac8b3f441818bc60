package org.plumbline.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Faults for a simulated survey's files. */
public final class Damage {
    private Damage() {
    }

    /** Raises the heights of a TAGS.txt from its middle on, which on a flight of one line is on that line. */
    public static void liftMiddleOfFlight(Path trajectory, double metres) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(trajectory));
        for (int row = lines.size() / 2; row < lines.size(); row++) {
            String[] fields = lines.get(row).strip().split(" +");
            fields[4] = String.format(Locale.ROOT, "%.4f", Double.parseDouble(fields[4]) + metres);
            lines.set(row, String.join(" ", fields));
        }
        Files.write(trajectory, lines);
    }
}
