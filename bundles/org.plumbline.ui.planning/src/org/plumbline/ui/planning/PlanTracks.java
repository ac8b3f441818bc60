package org.plumbline.ui.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.survey.plan.Appraisal;
import org.plumbline.survey.plan.Clearance;
import org.plumbline.survey.plan.Plan;
import org.plumbline.survey.plan.PlannedLine;
import org.plumbline.survey.plan.Schedule;
import org.plumbline.survey.plan.Spot;
import org.plumbline.ui.plot.Track;

/** A plan as the map draws it. Lines have the colour of their clearance, or without a model that of their flight. */
final class PlanTracks {
    static final String OUTLINE = "outline";

    private static final double STEP = 2000;
    /** The marks of one fault, at most. More would hide the lines. */
    private static final int MARKS = 400;

    private PlanTracks() {
    }

    static List<Track> outline(Plan plan) {
        return plan.outline().boundaries().stream().map(ring -> track(OUTLINE, "", Stream.concat(ring.stream(),
                ring.stream().limit(1)).toList(), _ -> Double.NaN)).toList();
    }

    static List<Track> of(Appraisal appraisal) {
        Schedule schedule = appraisal.schedule();
        List<Track> tracks = new ArrayList<>(outline(appraisal.plan()));
        for (PlannedLine line : schedule.lines()) {
            schedule.turnsOf(line, STEP).forEach(turn -> tracks.add(track("turn", "", turn, _ -> Double.NaN)));
            List<Clearance.Piece> pieces = appraisal.onLines().getOrDefault(line.name(), new Clearance(List.of()))
                    .pieces();
            int flight = schedule.flightOf(line);
            String label = String.valueOf(line.number());
            tracks.add(pieces.isEmpty() ? track(line.name(), label, line.track(STEP), _ -> flight)
                    : track(line.name(), label, pieces.stream().map(Clearance.Piece::middle).toList(),
                    i -> pieces.get(i).above()));
        }
        List<Clearance.Piece> all = appraisal.clearance().pieces();
        tracks.add(marks(all, Clearance.State.UNKNOWN).marked(Track.Mark.RING, "Terrain unknown"));
        tracks.add(marks(all, Clearance.State.LOW).marked(Track.Mark.CROSS, "Too low"));
        appraisal.plan().airport().ifPresent(airport -> tracks.add(Track.dots("airport", new double[] {airport.spot()
                .lat()},
                new double[] {airport.spot().lon()}, new double[] {Double.NaN}, List.of("Airport"))));
        return tracks;
    }

    private static Track marks(List<Clearance.Piece> all, Clearance.State state) {
        List<Clearance.Piece> faults = all.stream().filter(piece -> piece.state() == state).toList();
        List<Clearance.Piece> shown = IntStream.range(0, faults.size()).filter(i -> i % (1 + faults.size()
                / MARKS) == 0).mapToObj(faults::get).toList();
        Track path = track("", "", shown.stream().map(Clearance.Piece::middle).toList(), i -> shown.get(i).above());
        return Track.dots(state.toString(), path.lat(), path.lon(), path.value(), List.of());
    }

    private static Track track(String id, String label, List<Spot> spots, IntToDoubleFunction value) {
        return new Track(id, label, spots.stream().mapToDouble(Spot::lat).toArray(), spots.stream()
                .mapToDouble(Spot::lon).toArray(),
                IntStream.range(0, spots.size()).mapToDouble(value).toArray());
    }
}
