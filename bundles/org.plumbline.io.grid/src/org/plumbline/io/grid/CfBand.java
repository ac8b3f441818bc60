package org.plumbline.io.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Units;

/** What a netCDF variable's numbers mean, by sections 2.5.1, 4.3 and 8.1 of the CF conventions. */
final class CfBand {
    /** What the netCDF library leaves in cells that were never written, where no other value is named. */
    private static final Map<Sample, Double> UNWRITTEN = Map.of(Sample.INT16, -32_767.0, Sample.UINT16, 65_535.0,
            Sample.INT32, -2_147_483_647.0, Sample.UINT32, 4_294_967_295.0, Sample.FLOAT32, 0x1.ep122, Sample.FLOAT64,
            0x1.ep122);

    private CfBand() {
    }

    /** netCDF 3 has no unsigned types, and marks them with an attribute. */
    static Sample sampleOf(Variable values) {
        Sample sample = values.sample().orElseThrow();
        return values.attributes().text("_Unsigned").equalsIgnoreCase("true") ? sample.unsigned() : sample;
    }

    static Band of(Variable.Group group, Variable values, Content content, Problems problems) {
        Attributes said = values.attributes();
        Sample sample = sampleOf(values);
        double turn = sample == values.sample().orElseThrow() ? 0 : Math.pow(256, sample.bytes());
        Function<String, double[]> held = name -> Arrays.stream(said.all(name))
                .map(value -> sample.held(value < 0 ? value + turn : value)).toArray();
        double fill = Arrays.stream(held.apply("_FillValue")).findFirst()
                .orElse(turn > 0 ? Double.NaN : UNWRITTEN.getOrDefault(sample, Double.NaN));
        double[] missing = held.apply("missing_value");
        double[] range = held.apply("valid_range");
        double least = range.length == 2 ? range[0]
                : Arrays.stream(held.apply("valid_min")).findFirst().orElse(-Band.LARGEST);
        double most = range.length == 2 ? range[1]
                : Arrays.stream(held.apply("valid_max")).findFirst().orElse(Band.LARGEST);
        double scale = said.number("scale_factor").orElse(1);
        double offset = said.number("add_offset").orElse(0);
        if (!Double.isFinite(scale + offset) || scale == 0) {
            throw content.damaged("its values have a scale of " + scale + " and an offset of " + offset);
        }
        String spelling = Optional.ofNullable(group.variables().get("z_range")).map(Variable::attributes).orElse(said)
                .text("units");
        Units.Scale unit = Band.unitOf(spelling.matches("z|user_z_unit|1|unknown") ? "" : spelling);
        boolean down = said.text("positive").equalsIgnoreCase("down");
        if (down) {
            problems.note(content.place(), "Its values are positive downward, and are turned into heights.");
        } else if (said.text("standard_name").contains("depth") && said.text("positive").isEmpty()) {
            problems.warn(content.place(), "Its values are called depths, and are left as they are. If they are "
                    + "positive downward, turn them with gmt grdmath IN.nc NEG = OUT.nc.");
        }
        double factor = down ? -unit.factor() : unit.factor();
        return new Band(OptionalDouble.of(fill), stored -> {
            boolean none = stored == fill || stored < least || stored > most;
            for (double mark : missing) {
                none |= stored == mark;
            }
            return none ? Double.NaN : (stored * scale + offset) * factor;
        }, unit.unit(), factsOf(group.attributes(), said, unit, down));
    }

    private static Map<String, String> factsOf(Attributes file, Attributes said, Units.Scale unit, boolean down) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("name", down || said.text("long_name").equals("z") ? "" : said.text("long_name"));
        file.texts().keySet().stream().filter(Metadata::isFact)
                .forEach(name -> facts.putIfAbsent(name, file.text(name)));
        facts.put("stored_unit", unit.factor() == 1 ? "" : Decimals.plain(unit.factor()) + " " + unit.unit());
        facts.values().removeIf(String::isEmpty);
        return facts;
    }
}
