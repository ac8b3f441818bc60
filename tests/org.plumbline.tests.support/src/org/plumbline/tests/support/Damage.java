package org.plumbline.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Faults for a simulated survey's files. */
public final class Damage {
    private Damage() {
    }

    /** Raises the heights in the first flight's TAGS.txt, from the middle of the survey's only line on. */
    public static void jumpOnLine(Path simulated, double metres) throws IOException {
        Path trajectory = simulated.resolve("XX26-1/f01/TAGS.txt");
        double[] onLine = Tables.read(simulated.resolve("truth.csv")).values("time");
        int from = Arrays.binarySearch(Tables.read(trajectory).values("time"), onLine[onLine.length / 2]);
        List<String> lines = new ArrayList<>(Files.readAllLines(trajectory));
        for (int row = from; row < lines.size(); row++) {
            String[] fields = lines.get(row).strip().split(" +");
            fields[4] = String.format(Locale.ROOT, "%.4f", Double.parseDouble(fields[4]) + metres);
            lines.set(row, String.join(" ", fields));
        }
        Files.write(trajectory, lines);
    }
}
