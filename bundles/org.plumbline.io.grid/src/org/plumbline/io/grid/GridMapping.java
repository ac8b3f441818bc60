package org.plumbline.io.grid;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Units;

/** What a netCDF file says of its coordinate system: CF's appendix F, or well-known text. */
record GridMapping(Attributes said, Place place) {
    private static final Pattern CODE = Pattern.compile("(?i)(?:epsg:+)?(\\d{4,5})");

    static GridMapping of(Variable.Group group, Variable values, Place place) {
        // CF's long form is "crs: x y". xarray often loses the attribute, and keeps the variable.
        return new GridMapping(Stream.of(values.attributes().text("grid_mapping").split("[: ]", 2)[0], "spatial_ref",
                "crs").flatMap(name -> Stream.ofNullable(group.variables().get(name))).map(Variable::attributes)
                .findFirst().orElse(group.attributes()), place);
    }

    /** The lattice in degrees or metres. {@code geographic} is whether the axes call themselves so. */
    Georeference placed(Lattice stored, boolean geographic, String axisUnit, Problems problems) {
        Units.Scale unit = Band.unitOf(axisUnit);
        OptionalDouble metres = unit.unit().equals(Unit.METRE) ? OptionalDouble.of(unit.factor())
                : OptionalDouble.empty();
        SystemWords words = words(problems);
        if (geographic && words.isProjected()) {
            problems.warn(place, "Its axes are longitude and latitude, so the projection that it names is ignored. "
                    + "Check its extent.");
            words = new SystemWords(place);
        }
        if (geographic && words.isEmpty()) {
            words.geographic();
        }
        metres.ifPresent(words::axesIn);
        return words.placed(stored, problems);
    }

    private SystemWords words(Problems problems) {
        String text = Stream.of("crs_wkt", "spatial_ref", "esri_pe_string").map(said::text)
                .filter(found -> found.contains("[")).findFirst().orElse("");
        if (!text.isEmpty()) {
            return Wkt.parse(text, place).words(place);
        }
        SystemWords words = new SystemWords(place);
        String method = said.text("grid_mapping_name");
        int code = Stream.of("epsg_code", "spatial_epsg", "crs").map(name -> CODE.matcher(said.number(name).isPresent()
                ? Decimals.plain(said.number(name).getAsDouble()) : said.text(name))).filter(Matcher::matches)
                .mapToInt(found -> Integer.parseInt(found.group(1))).findFirst().orElse(0);
        if (code != 0 && words.coded(code) || method.isEmpty()) {
            return words;
        }
        if (method.equals("latitude_longitude")) {
            words.geographic();
        } else {
            words.method(method);
        }
        said.numbers().forEach((name, values) -> Arrays.stream(values).limit(1)
                .forEach(value -> words.parameter(name, value)));
        Arrays.stream(said.all("standard_parallel")).skip(1).forEach(value -> words.parameter("standard_parallel_2",
                value));
        words.shift(said.all("towgs84"));
        said.number("earth_radius").ifPresent(radius -> words.parameter("semi_major_axis", radius)
                .parameter("semi_minor_axis", radius));
        words.datum(said.text("horizontal_datum_name"), 0);
        if (Stream.of("earth_radius", "semi_major_axis").allMatch(name -> said.number(name).isEmpty())
                && said.text("horizontal_datum_name").isEmpty()) {
            problems.note(place, "It names no ellipsoid, and is taken to be on WGS 84.");
            words.datum("", SystemWords.WGS84);
        }
        return words;
    }
}
