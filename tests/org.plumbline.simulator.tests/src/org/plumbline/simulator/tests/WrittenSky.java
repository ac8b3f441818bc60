package org.plumbline.simulator.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A flight's RINEX and SP3, read back with no help from the product. Times are GPS seconds of the day. */
final class WrittenSky {
    static final double LIGHT = 299792458;
    static final double SPIN = 7.2921151467e-5;

    /** The lines of each receiver, by time and satellite. */
    final Map<String, NavigableMap<Integer, Map<String, Seen>>> receivers = new HashMap<>();
    private final Path folder;
    private final Map<String, NavigableMap<Integer, double[]>> orbits = new HashMap<>();

    /** One satellite's line. Code is in metres, phase in cycles and Doppler in Hz. */
    record Seen(String line) {
        double code(int band) {
            return field(line, 3 + 64 * band, 14);
        }

        double phase(int band) {
            return field(line, 19 + 64 * band, 14);
        }

        double doppler(int band) {
            return field(line, 35 + 64 * band, 14);
        }

        boolean flagged() {
            return line.charAt(33) == '1';
        }

        double wavelength(int band) {
            return LIGHT / (band == 0 ? 1575.42e6 : line.startsWith("G") ? 1227.6e6 : 1176.45e6);
        }

        double ionosphereFree(double first, double second) {
            return first + (first - second) / (Math.pow(wavelength(1) / wavelength(0), 2) - 1);
        }
    }

    WrittenSky(Path folder) throws IOException {
        this.folder = folder;
        for (String name : List.of("rover", "base")) {
            NavigableMap<Integer, Map<String, Seen>> epochs = new TreeMap<>();
            for (String line : body(name + ".obs")) {
                if (line.startsWith(">")) {
                    epochs.put(time(line, 13), new TreeMap<>());
                } else {
                    epochs.lastEntry().getValue().put(line.substring(0, 3), new Seen(line));
                }
            }
            receivers.put(name, epochs);
        }
        int time = 0;
        for (String line : Files.readAllLines(folder.resolve("orbits.sp3"))) {
            if (line.startsWith("*")) {
                time = time(line, 14);
            } else if (line.startsWith("P")) {
                orbits.computeIfAbsent(line.substring(1, 4), _ -> new TreeMap<>()).put(time, new double[] {
                    1e3 * field(line, 4, 14), 1e3 * field(line, 18, 14), 1e3 * field(line, 32, 14)});
            }
        }
    }

    List<String> body(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream().dropWhile(line -> !line.contains("END OF HEADER"))
                .skip(1).toList();
    }

    double[] baseMarker() throws IOException {
        String card = Files.readAllLines(folder.resolve("base.obs")).stream()
                .filter(line -> line.contains("APPROX POSITION XYZ")).findFirst().orElseThrow();
        return new double[] {field(card, 0, 14), field(card, 14, 14), field(card, 28, 14)};
    }

    /** Earth-fixed, by Lagrange's polynomial through ten points. */
    double[] orbit(String satellite, double time) {
        Map<Integer, double[]> near = orbits.get(satellite).subMap((int) time - 4500, (int) time + 4500);
        double[] position = new double[3];
        near.forEach((node, point) -> {
            double weight = near.keySet().stream().filter(other -> !other.equals(node))
                    .mapToDouble(other -> (time - other) / (node - other)).reduce(1, (a, b) -> a * b);
            Arrays.setAll(position, i -> position[i] + weight * point[i]);
        });
        return position;
    }

    /** From hours, minutes and whole seconds that begin at a column. */
    static int time(String line, int column) {
        String[] parts = line.substring(column).strip().split(" +");
        return 3600 * Integer.parseInt(parts[0]) + 60 * Integer.parseInt(parts[1]) + (int) Double.parseDouble(parts[2]);
    }

    static double field(String line, int column, int width) {
        return Double.parseDouble(line.substring(column, column + width));
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    static double distance(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    static double[] cartesian(double latitude, double longitude, double h) {
        double sine = Math.sin(Math.toRadians(latitude));
        double normal = 6378137 / Math.sqrt(1 - 0.0066943800229 * sine * sine);
        double level = (normal + h) * Math.cos(Math.toRadians(latitude));
        return new double[] {level * Math.cos(Math.toRadians(longitude)), level * Math.sin(Math.toRadians(longitude)),
            (normal * (1 - 0.0066943800229) + h) * sine};
    }
}
