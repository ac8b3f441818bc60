package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plumbline.core.extension.Source;
import org.plumbline.core.files.Packing;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.TextLines;
import org.plumbline.core.text.Units;

/** What the files beside an ESRI ASCII grid say of it: its {@code .prj}, and GDAL's {@code .aux.xml}. */
record Sidecars(SystemWords system, Units.Scale unit, Map<String, String> facts) {
    private static final int LONGEST = 1 << 20;
    private static final Pattern UNIT = Pattern.compile("<UnitType>([^<]*+)<");
    private static final Pattern SCALED = Pattern.compile("<Scale>(?!1<)|<Offset>(?!0<)");
    private static final Map<String, Integer> DATUMS = Map.of("wgs84", SystemWords.WGS84, "nad83", 4269, "nad27", 4267);

    static Sidecars of(Source source, Problems problems) throws IOException {
        String stem = Packing.plainName(source.path()).replaceFirst("\\.[^.]*$", "");
        Path prj = beside(source, stem, ".prj");
        String text = textOf(prj, problems);
        Place place = Place.of(prj);
        Optional<Wkt> wkt =
                Optional.of(text).filter(found -> found.contains("[")).map(found -> Wkt.parse(found, place));
        Map<String, String> terms = new HashMap<>();
        text.lines().map(line -> line.strip().toLowerCase(Locale.ROOT).split("\\s+", 2))
                .forEach(pair -> terms.put(pair[0], pair[pair.length - 1]));
        String xml = textOf(beside(source, String.valueOf(source.path().getFileName()), ".aux.xml"), problems);
        if (SCALED.matcher(xml).find()) {
            problems.warn(source.place(), "The scale and offset in its .aux.xml are not applied. Bring them in with "
                    + "gdal_translate -unscale -ot Float64 IN.asc OUT.tif.");
        }
        Units.Scale unit = wkt.flatMap(Wkt::heights).orElseGet(() -> Band.unitOf(UNIT.matcher(xml).results().findFirst()
                .map(found -> Metadata.unescaped(found.group(1)))
                .orElse(terms.getOrDefault("zunits", "").replaceFirst("^no$", ""))));
        if (unit.factor() < 0) {
            problems.note(place, "The grid's values are positive downward, and are turned into heights.");
        }
        return new Sidecars(wkt.map(found -> found.words(place))
                .orElseGet(() -> text.isEmpty() ? new SystemWords(place) : arcInfo(terms, place)), unit,
                Metadata.factsIn(xml));
    }

    /** The file of that name in any letter case; as it is spelled here if there is none. */
    static Path beside(Source source, String stem, String ending) throws IOException {
        Path plain = source.path().resolveSibling(stem + ending);
        return Files.isRegularFile(plain) ? plain : source.siblings(ending).stream()
                .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(stem + ending)).findFirst()
                .orElse(plain);
    }

    private static String textOf(Path file, Problems problems) throws IOException {
        StringBuilder text = new StringBuilder();
        if (Files.isRegularFile(file)) {
            try (TextLines lines = TextLines.open(Source.of(file), problems)) {
                while (text.length() < LONGEST && lines.next()) {
                    text.append(lines.text()).append('\n');
                }
            }
        }
        return text.toString();
    }

    /** The older form of a {@code .prj}, with lines such as "Projection UTM" and "Zone 12". */
    private static SystemWords arcInfo(Map<String, String> terms, Place place) {
        SystemWords words = new SystemWords(place);
        Function<String, Double> number = key -> Decimals.parse(terms.getOrDefault(key, "0"));
        String kind = terms.getOrDefault("projection", "") + " " + terms.getOrDefault("units", "");
        double zone = number.apply("zone");
        int datum = DATUMS.getOrDefault(terms.getOrDefault("datum", ""), 0);
        if (datum != 0 && kind.equals("geographic dd") && number.apply("xshift") == 0 && number.apply("yshift") == 0) {
            words.geographic();
        } else if (datum != 0 && kind.equals("utm meters") && Math.abs(zone) >= 1 && Math.abs(zone) <= 60) {
            words.method("Transverse_Mercator");
            words.parameter("central_meridian", 6 * Math.abs(zone) - 183).parameter("scale_factor", 0.9996)
                    .parameter("false_easting", 5e5 + number.apply("xshift"))
                    .parameter("false_northing", (zone < 0 ? 1e7 : 0) + number.apply("yshift"));
        } else {
            throw new BadInputException(place, "It is neither well-known text nor ArcInfo's words for degrees or UTM "
                    + "on WGS84, NAD83 or NAD27.", "Replace it with what gdalsrsinfo -o wkt_esri prints for it.");
        }
        words.datum("", datum);
        return words;
    }
}
