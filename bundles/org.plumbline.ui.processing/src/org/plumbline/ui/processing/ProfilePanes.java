package org.plumbline.ui.processing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.survey.recipe.Recipe;
import org.plumbline.survey.session.Course;
import org.plumbline.survey.session.Stage;
import org.plumbline.survey.session.Trace;
import org.plumbline.ui.Desk;
import org.plumbline.ui.Grid;
import org.plumbline.ui.plot.Pane;
import org.plumbline.ui.plot.Series;

/** The stacked panes of the profiles: a step's input, correction and output, or the selected channels. */
record ProfilePanes(Desk desk, Abscissa abscissa) {
    List<Pane> panes() {
        return desk.stage().map(this::ofStage).orElseGet(() -> new Shown(desk).channels().stream().map(this::ofChannel)
                .toList());
    }

    private List<Pane> ofStage(Stage stage) {
        List<Stage.Part> parts = stage.parts();
        List<Stage.Part> others = desk.results().compared().stream().flatMap(trace -> trace.stages().stream())
                .filter(other -> other.step().id().equals(stage.step().id())).limit(1)
                .flatMap(other -> other.parts().stream()).toList();
        return parts.stream().map(part -> {
            List<Series> series = new ArrayList<>(List.of(Abscissa.banded(abscissa.series(part.values().name(),
                    part.time(), part.values(), part.role().equals("Correction") ? 2 : 0, Series.Style.LINE),
                    part.time(), (part.role().equals("Input") ? stage.before() : stage.after())
                    .sigmaOf(part.values().name()))));
            others.stream().filter(other -> other.role().equals(part.role()) && other.values() != part.values()
                    && other.values().unit().equals(part.values().unit()))
                    .forEach(other -> series.addFirst(overlay(other.time(), other.values())));
            return new Pane(part.role(), Grid.unitOf(part.values()), false, series);
        }).toList();
    }

    private Pane ofChannel(String name) {
        Flight flight = new Shown(desk).flight().orElseThrow();
        Table samples = flight.samples();
        NumberChannel time = Course.of(flight).axis();
        List<Series> series = new ArrayList<>(List.of(Abscissa.banded(abscissa.series(name, time,
                samples.numbers(name), 0, Series.Style.LINE), time, sigmaOf(name))));
        desk.results().compared().flatMap(Trace::flight)
                .filter(other -> other.samples().has(name) && other.samples().channel(name) != samples.channel(name))
                .ifPresent(other -> series.addFirst(overlay(Course.of(other).axis(), other.samples().numbers(name))));
        return new Pane(name, Grid.unitOf(samples.numbers(name)), false, series);
    }

    private Optional<NumberChannel> sigmaOf(String name) {
        return desk.focus().flatMap(Trace::run).flatMap(run -> run.sigmaOf(name));
    }

    private Series overlay(NumberChannel time, NumberChannel values) {
        return abscissa.series(desk.comparison().map(Recipe::name).orElse(""), time, values, 1, Series.Style.LINE);
    }

    private static Stream<String> withSigma(String name, Optional<NumberChannel> sigma) {
        return Stream.concat(Stream.of(name), sigma.map(NumberChannel::name).stream());
    }

    /** The numbers behind the panes, between two times. A step's are its output's rows. */
    Table data(double from, double to) {
        Flight flight = desk.stage().map(stage -> stage.after().flight()).or(new Shown(desk)::flight).orElseThrow();
        Table all = flight.samples().only(desk.stage().map(stage -> Stream.concat(Stream.of(Names.TIME),
                stage.parts().stream().map(part -> part.values().name()).flatMap(name -> withSigma(name,
                stage.after().sigmaOf(name)))))
                .orElseGet(() -> Stream.concat(Stream.of(Names.STATION, Names.LINE, Names.TIME),
                        new Shown(desk).channels().stream().flatMap(name -> withSigma(name, sigmaOf(name)))))
                        .distinct().toList());
        NumberChannel time = Course.of(flight).axis();
        return abscissa.odometer().map(odometer -> all.with(time.map(Unit.KILOMETRE,
                when -> Decimals.round(odometer.distanceAt(when), 4)).named("distance"))).orElse(all)
                .where(row -> time.get(row) >= from && time.get(row) <= to);
    }
}
