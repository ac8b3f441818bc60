package org.plumbline.io.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The EPSG tables of proj4j-epsg. They are read here because proj4j looks for them with its own class loader, which
 * under OSGi cannot see them.
 */
final class Epsg {
    private static final Pattern VERTICAL =
            Pattern.compile("=VERT_CS.*UNIT\\[\"[^\"]*\", ?([\\d.]+).*AXIS\\[\"[^\"]*\", ?(\\w+)");
    /** The systems in feet that are newer than the table. */
    private static final Map<Integer, Vertical> LATER = Map.of(8050, new Vertical(GeoKeys.FOOT, false),
            8051, new Vertical(GeoKeys.FOOT, true), 8052, new Vertical(GeoKeys.US_FOOT, false),
            8053, new Vertical(GeoKeys.US_FOOT, true), 8228, new Vertical(GeoKeys.FOOT, false),
            8897, new Vertical(GeoKeys.FOOT, true));
    /** The table puts these a kilometre or more from where PROJ 9.1 does, or has other axes for them. */
    private static final Set<Integer> MISDEFINED =
            Set.of(2065, 2155, 2194, 3167, 3303, 3752, 5513, 6996, 6997, 8044, 8045, 22_700, 26_591, 26_592);
    private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

    /** The size of a vertical system's unit, and whether it counts depths. */
    record Vertical(double metres, boolean down) {
    }

    private Epsg() {
    }

    /** A geographic or projected system. */
    static Optional<Definition> system(int code) {
        return line("nad/epsg", "<" + code + ">").filter(_ -> !MISDEFINED.contains(code)).map(Definition::parse);
    }

    /** A vertical system, or a geographic one with ellipsoidal heights. */
    static Optional<Vertical> vertical(int code) {
        return line("wkt/epsg.properties", code + "=").flatMap(line -> {
            Matcher parts = VERTICAL.matcher(line);
            return parts.find()
                    ? Optional.of(new Vertical(Double.parseDouble(parts.group(1)), "DOWN".equals(parts.group(2))))
                    : Optional.of(new Vertical(1, false)).filter(_ -> line.contains("=GEOGCS"));
        }).or(() -> Optional.ofNullable(LATER.get(code)));
    }

    /** The size of a unit of length. */
    static Optional<Double> metres(int code) {
        return line("unit_of_measure.csv", code + ",")
                .map(Pattern.compile(",length,9001,([\\d.]+),([\\d.]+),")::matcher).filter(Matcher::find)
                .map(ratio -> Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2)));
    }

    /** A system in the well-known text of OGC 01-009, as GeoTools writes it. */
    static Optional<String> text(int code) {
        return line("wkt/epsg.properties", code + "=").map(line -> line.substring(line.indexOf('=') + 1));
    }

    /** The code of the geographic system whose datum has this name, or 0. */
    static int onDatum(String name) {
        String wanted = Wkt.plain(name);
        return first("datum " + wanted, "\\d{4}=GEOGCS\\[\"[^\"]*\", DATUM\\[\"([^\"]*)", wanted::equals);
    }

    /** The code of a projected system on a geographic one, or 0. Programs differ in how its name starts. */
    static int projected(int geographic, String name) {
        String wanted = Wkt.plain(name);
        return first(geographic + " " + wanted, "\\d{4,5}=PROJCS\\[\"[^\"/]*/([^\"]*).*\"" + geographic
                + "\"\\]\\], PROJECTION", wanted::endsWith);
    }

    private static int first(String key, String pattern, Predicate<String> name) {
        Pattern named = Pattern.compile(pattern);
        return line("wkt/epsg.properties", key, line -> {
            Matcher found = named.matcher(line);
            return found.lookingAt() && name.test(Wkt.plain(found.group(1)));
        }).map(line -> Integer.parseInt(line.substring(0, line.indexOf('=')))).orElse(0);
    }

    private static Optional<String> line(String table, String start) {
        return line(table, start, line -> line.startsWith(start));
    }

    private static Optional<String> line(String table, String key, Predicate<String> wanted) {
        return FOUND.computeIfAbsent(table + key, _ -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(Objects.requireNonNull(
                    Epsg.class.getResourceAsStream("/proj4/" + table), table), StandardCharsets.ISO_8859_1))) {
                return lines.lines().filter(wanted).findFirst();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
