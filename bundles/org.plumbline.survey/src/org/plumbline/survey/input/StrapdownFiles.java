package org.plumbline.survey.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.inertial.record.ImuUse;
import org.plumbline.io.input.Input;
import org.plumbline.survey.position.Positioner;

/**
 * The files of a flight whose gravimeter is an IMU. Most lack their week, and take it from the flight's others.
 *
 * <p>The week is that of the trajectory or the raw observations, or else of a date in the flight's metadata, or else
 * the user's.
 */
record StrapdownFiles(FolderContents contents, ReadOptions options, List<ImuFile> files) {
    private record Summed(ImuRecording recording, List<Problem> said) {
    }

    /** Empty if no file has an IMU's samples. */
    static Optional<StrapdownFiles> in(FolderContents contents, ReadOptions options) {
        return Optional.of(ImuRecording.filesAmong(contents.inputs(), options)).filter(files -> !files.isEmpty())
                .map(files -> new StrapdownFiles(contents, options, files));
    }

    /** The summed record. It is kept while memory allows, so that an edit of the flight does not read it again. */
    ImuRecording read(Positioner positioner, Problems problems) {
        List<ImuFile> dated = dated(positioner);
        List<Input> inputs = dated.stream().map(ImuFile::input).toList();
        List<Object> key = List.of(Summed.class, dated.stream().map(ImuFile::first).toList());
        Summed summed = positioner.remembered(inputs, key, check -> {
            List<Problem> said = new ArrayList<>();
            try {
                return new Summed(ImuRecording.sum(dated, ImuUse.GRAVITY, check, said::add), said);
            } catch (BadInputException e) {
                said.forEach(problems::report);
                throw e;
            }
        });
        summed.said().forEach(problems::report);
        return summed.recording();
    }

    private List<ImuFile> dated(Positioner positioner) {
        Optional<ImuFile> undated = files.stream().filter(file -> !file.isDated()).findFirst();
        if (undated.isEmpty()) {
            return files;
        }
        GpsTime moment = ofTrajectories(undated.get()).or(() -> ofReceivers(positioner, undated.get()))
                .or(this::ofMetadata).or(this::ofOptions).orElseThrow(() -> whyUndated(undated.get()));
        return files.stream().map(file -> file.near(moment)).toList();
    }

    /** A trajectory that is missing or cannot be read is the first cause. */
    private BadInputException whyUndated(ImuFile file) {
        boolean none = Stream.concat(contents.with(Role.TRAJECTORY).stream(), contents.with(Role.TABLE).stream())
                .map(input -> input.readWithAnyColumns(options.withPart(""), _ -> { }))
                .noneMatch(table -> table.has(Names.LAT, Names.LON));
        return none && !contents.hasAny(Role.RECEIVER) ? TrajectoryChoice.noneIn(contents) : file.undated();
    }

    /** Tables come first: they are small, and the large SBET has no week either. */
    private Optional<GpsTime> ofTrajectories(ImuFile file) {
        ReadOptions undated = options.withoutWeek();
        return Stream.of(Role.TABLE, Role.TRAJECTORY).flatMap(role -> Optional.of(contents.with(role))
                .flatMap(inputs -> nearest(Input.withoutCompanions(inputs).stream()
                        .flatMap(input -> RecordingPeriod.ofTrajectory(input, undated, _ -> { }).stream())
                        .filter(period -> period.period() == 0).map(RecordingPeriod::span), file)).stream())
                .findFirst();
    }

    private Optional<GpsTime> ofReceivers(Positioner positioner, ImuFile file) {
        return nearest(positioner.observedIn(contents.with(Role.RECEIVER), options).stream(), file);
    }

    /** The middle of the span whose start is nearest to the file's in the week. The others may be of other days. */
    private static Optional<GpsTime> nearest(Stream<TimeSpan> spans, ImuFile file) {
        return spans.min(Comparator.comparingDouble(span ->
                Math.abs(Math.IEEEremainder(span.start().seconds() - file.first(), file.period()))))
                .map(span -> span.start().plus(span.duration() / 2));
    }

    /** The given week or day is that of the earliest file. Files that start after its end have smaller times. */
    private Optional<GpsTime> ofOptions() {
        List<ImuFile> undated = files.stream().filter(file -> !file.isDated())
                .sorted(Comparator.comparingDouble(ImuFile::first)).toList();
        double half = undated.getFirst().period() / 2;
        ImuFile earliest = undated.stream().filter(file -> undated.getLast().first() - file.first() < half).findFirst()
                .orElseThrow();
        return ImuFile.of(earliest.input(), options.withPart("")).filter(ImuFile::isDated)
                .map(file -> new GpsTime(file.first()));
    }

    private Optional<GpsTime> ofMetadata() {
        return contents.with(Role.FLIGHT_LOG).stream().flatMap(log -> FlightLogs.startOf(log, options).stream())
                .findFirst();
    }
}
