package org.plumbline.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.field.data.FieldData;
import org.plumbline.field.data.FieldSource;
import org.plumbline.field.estimate.FieldSummary;
import org.plumbline.grid.GridDistance;
import org.plumbline.io.input.ResultFacts;

/** What a fit has found, for people and for scripts. */
public final class FieldStatement {
    /** The fact that holds the sentences which were added to a table's statement of method. */
    private static final String FACT = ResultFacts.FIELD_METHOD;

    private final List<FieldSource> sources;
    private final FieldData data;
    private final FieldSummary summary;
    private final double levelError;
    private final boolean followsGround;

    /** The error of the heights' common level is in metres, and NaN where none are given. */
    FieldStatement(List<FieldSource> sources, FieldData data, FieldSummary summary, double levelError,
            boolean followsGround) {
        this.sources = sources;
        this.data = data;
        this.summary = summary;
        this.levelError = levelError;
        this.followsGround = followsGround;
    }

    /** The sentences, fit for a paper. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add("One harmonic field was fitted by least-squares collocation, with a signal of "
                + milligals(summary.signal()) + " from " + GridDistance.words(summary.depth())
                + " below the data and deeper.");
        sentences.addAll(data.known().statement());
        if (followsGround) {
            sentences.add("Gravity follows the table's own heights of the ground, so a fitted multiple of those was "
                    + "removed and restored.");
        }
        if (!data.reducedName().isEmpty()) {
            sentences.add("It is the field of " + data.reducedName() + ", from which nothing more was removed.");
        }
        for (int i = 0; i < data.classes().size(); i++) {
            sentences.add(noiseOf(data.classes().get(i), summary.noise().get(i)));
        }
        if (!Double.isNaN(levelError)) {
            sentences.add("The heights share a level whose standard error is " + Decimals.fixed(levelError, 2)
                    + " m. Their own standard errors leave that out.");
        }
        return sentences;
    }

    private String noiseOf(FieldData.NoiseClass group, FieldSummary.Noise noise) {
        String whose = switch (group.platform()) {
            case STATIONS -> "The stations";
            case SHIP -> "The tracks";
            case AIRCRAFT -> "The lines";
        } + (sources.size() > 1 ? " of " + sources.get(group.source()).name() : "");
        String sentence = whose + " have a noise of " + milligals(Math.hypot(noise.white(), noise.smooth()));
        if (group.platform() == FieldData.Platform.STATIONS) {
            return sentence + ".";
        }
        sentence += " and biases of " + milligals(noise.bias()) + ".";
        if (!data.lacksFilter(group)) {
            return sentence + " Each counts with its own filter.";
        }
        return sentence + " Their filter is not recorded, and the data show " + (noise.filterWidth() > 0
                ? "a Gaussian with a standard deviation of " + GridDistance.words(noise.filterWidth()) + "." : "none.");
    }

    private static String milligals(double value) {
        return Decimals.fixed(value, 2) + " mGal";
    }

    /** The figures, under names that end in their units. */
    public Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("spacing_m", summary.spacing());
        figures.put("reach_m", summary.reach());
        figures.put("depth_m", summary.depth());
        figures.put("signal_mgal", summary.signal());
        figures.put("level_error_m", levelError);
        figures.put("density_kg_m3", data.known().density().orElse(Double.NaN));
        figures.put("noise", IntStream.range(0, data.classes().size()).mapToObj(i -> {
            FieldSummary.Noise noise = summary.noise().get(i);
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("source", sources.get(data.classes().get(i).source()).name());
            row.put("platform", data.classes().get(i).platform().name().toLowerCase(Locale.ROOT));
            row.put("white_mgal", noise.white());
            row.put("smooth_mgal", noise.smooth());
            row.put("smooth_length_m", noise.length());
            row.put("bias_mgal", noise.bias());
            row.put("fitted_filter_m", data.lacksFilter(data.classes().get(i)) ? noise.filterWidth() : Double.NaN);
            return row;
        }).toList());
        return figures;
    }

    /** A table whose statement of method ends in these sentences, in place of those of an earlier field. */
    Table appendedTo(Table table) {
        String own = String.join(" ", sentences());
        String earlier = table.facts().getOrDefault(Names.METHOD, "").replace(table.facts().getOrDefault(FACT, ""), "");
        return table.withFact(Names.METHOD, (earlier.strip() + " " + own).strip()).withFact(FACT, own);
    }
}
