package org.plumbline.io.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.extension.ExtensionFault;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ImuReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.guard.CheckedImuSink;
import org.plumbline.core.guard.FixedUnits;
import org.plumbline.core.imu.ImuSink;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.receiver.ImuTable;
import org.plumbline.core.receiver.ReceiverTables;
import org.plumbline.core.source.FileErrors;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Undated;

/**
 * A file with the reader that is to read it.
 *
 * <p>Every reader bids on the file's name and first 32 KiB. A signature such as $DAT beats a shape such as ZLS's
 * widths, which beats a row of headings. Rows of bare numbers come last.
 */
public record Input(Source source, TableReader reader, Catalogue<TableReader> readers) {
    /** How many files deep a stream may lie. */
    private static final int DEEPEST = 2;

    /** The file with the reader that the user chose, or else with the highest bidder. */
    public static Input open(Path file, ReadOptions options, Extensions extensions, Problems problems) {
        Catalogue<TableReader> readers = extensions.readers();
        Optional<Input> folder = ofFolder(file, readers);
        if (folder.isPresent()) {
            return folder.get();
        }
        if (options.reader().isPresent()) {
            return new Input(sourceOf(file), readers.get(options.reader().get(), Place.of(Setting.READER)), readers);
        }
        Optional<Input> recognised = recognise(file, extensions, problems);
        return orNamedSensors(recognised, file, options, extensions).orElseGet(() -> {
            GridInput.recognise(file, extensions, problems).ifPresent(grid -> {
                throw noTable(grid);
            });
            return lastResort(sourceOf(file), readers);
        });
    }

    /** Whether {@link #open} takes it: any file, and a folder whose files are one table, as a GRAV-D release's are. */
    public static boolean isOneTable(Path fileOrFolder, Extensions extensions) {
        return !Files.isDirectory(fileOrFolder) || ofFolder(fileOrFolder, extensions.readers()).isPresent();
    }

    private static Optional<Input> ofFolder(Path path, Catalogue<TableReader> readers) {
        if (!Files.isDirectory(path)) {
            return Optional.empty();
        }
        return readers.all().stream().flatMap(reader -> ExtensionFault.<Stream<Input>>guard(readers, reader, () -> {
            try {
                return reader.takesFolder(path) ? Stream.of(new Input(Source.ofFolder(path), reader, readers))
                        : Stream.empty();
            } catch (IOException e) {
                throw FileErrors.reading(path, e);
            }
        })).findFirst();
    }

    private static Input lastResort(Source source, Catalogue<TableReader> readers) {
        return highestBidder(readers, reader -> reader.bid(source) == TableReader.IF_NAMED ? 1 : TableReader.NO, source,
                _ -> { }).map(reader -> new Input(source, reader, readers)).orElseThrow(() -> unknown(source, readers));
    }

    private static BadInputException noTable(GridInput grid) {
        return new BadInputException(grid.source().place(), "This is a grid (" + grid.reader().declaration().label()
                + "), and a table is needed here.", Cure.of("Name a table instead; ", Setting.command("info"),
                " describes the grid."));
    }

    private static BadInputException unknown(Source source, Catalogue<TableReader> readers) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        if (head.isEmpty()) {
            return new BadInputException(source.place(), "The file is empty.", "Copy or export it again.");
        }
        if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return new BadInputException(source.place(), "No reader takes a zip archive that holds several files, an "
                    + "archive or a workbook with a password, or a workbook in .xls or .ods.",
                    "Unpack the archive, or save the sheet as CSV or as a plain .xlsx.");
        }
        if (head.indexOf(0) < 0 && head.lines().anyMatch(line -> line.split("[,;\t ]+")
                .length > Limit.COLUMNS.most())) {
            return Limit.COLUMNS.refusal(source.place(), "A line has more than", "Check that the file is a table.");
        }
        return new BadInputException(source.place(), "No reader recognises this file.",
                Cure.of("Check it, or choose a reader with ", Setting.READER, ": " + String.join(", ", readers.ids())
                + "."));
    }

    /** The file with the highest bidder, if any reader bids. One that fails to bid is reported and passed over. */
    public static Optional<Input> recognise(Path file, Extensions extensions, Problems problems) {
        Source source = sourceOf(file);
        Catalogue<TableReader> readers = extensions.readers();
        return highestBidder(readers, reader -> reader.bid(source), source, problems)
                .map(reader -> new Input(source, reader, readers));
    }

    /** A plain table or an unknown file is an IMU's if the user's names make it so. Otherwise it stays as it was. */
    public static Optional<Input> orNamedSensors(Optional<Input> recognised, Path file, ReadOptions options,
            Extensions extensions) {
        if (options.columns().isEmpty()
                || recognised.filter(input -> input.reader.role() != TableReader.Role.TABLE).isPresent()) {
            return recognised;
        }
        Source source = recognised.map(Input::source).orElseGet(() -> sourceOf(file));
        Catalogue<TableReader> readers = extensions.readers();
        return readers.all().stream().filter(reader -> ExtensionFault.guard(readers, reader, () -> {
            try {
                return reader instanceof ImuReader imu && imu.takesWithColumns(source, options);
            } catch (BadInputException e) {
                // As in a bid, the file is past a limit of this reader's format.
                return false;
            }
        })).findFirst().map(reader -> new Input(source, reader, readers)).or(() -> recognised);
    }

    static <T extends Extension> Optional<T> highestBidder(Catalogue<T> readers, ToIntFunction<T> bids, Source source,
            Problems problems) {
        Optional<T> best = Optional.empty();
        int highest = TableReader.NO;
        for (T reader : readers.all()) {
            try {
                int bid = ExtensionFault.guard(readers, reader, () -> bids.applyAsInt(reader));
                if (bid > TableReader.CERTAIN) {
                    throw new ExtensionFault(readers, reader, "it bid " + bid + ", which is more than certain");
                }
                if (bid > highest) {
                    highest = bid;
                    best = Optional.of(reader);
                }
            } catch (ExtensionFault e) {
                problems.warn(source.place(), "The reader " + e.getMessage());
            } catch (BadInputException e) {
                // The file is past a limit of this reader's format, so it is not of that format.
                continue;
            }
        }
        return best;
    }

    static Source sourceOf(Path file) {
        try {
            return Source.of(file);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** The file as the user named it. */
    public Path path() {
        return source.path();
    }

    /** Whether its reader, which the user may have chosen, bids on it at all. */
    public boolean isClaimed() {
        return ExtensionFault.guard(readers, reader, () -> reader.bid(source)) > TableReader.NO;
    }

    /**
     * Reads the file. Every column that the user has named must be in it. Eastings and northings in a known system give
     * it {@code lat} and {@code lon}.
     */
    public Table read(ReadOptions options, Problems problems) {
        Table table = computed(options, true, problems);
        // An IMU's columns have become increments by now, and its reader has missed none that it needs.
        if (!(givesIncrements(options) && reader.appliesColumns())) {
            ColumnMappings.requireAll(options.columns(), List.of(table), source.place());
        }
        return placed(table, options, true, problems);
    }

    /** Reads one of several files, among which the columns that the user has named are spread. */
    public Table readWithAnyColumns(ReadOptions options, Problems problems) {
        return placed(computed(options, false, problems), options, false, problems);
    }

    private Table placed(Table table, ReadOptions options, boolean alone, Problems problems) {
        try {
            return reader instanceof GnssReader ? table
                    : new ProjectedPositions(table, options, source, problems).placed(alone);
        } catch (IOException e) {
            throw FileErrors.reading(path(), e);
        }
    }

    private Table computed(ReadOptions options, boolean required, Problems problems) {
        return ComputedColumns.read(options, (columns, heard) -> named(options.withColumns(columns), heard), required,
                source.place(), problems);
    }

    private Table named(ReadOptions options, Problems problems) {
        Table table = givesIncrements(options) ? increments(options, problems) : whole(options, problems);
        if (!readers.isBuiltIn(reader)) {
            table.channels().stream().map(FixedUnits::breach).flatMap(Optional::stream).findFirst().ifPresent(what -> {
                throw new ExtensionFault(readers, reader, what);
            });
        }
        return reader.appliesColumns() ? table : ColumnMappings.apply(options.columns(), table, source.place());
    }

    private Table whole(ReadOptions options, Problems problems) {
        return ExtensionFault.guard(readers, reader, () -> {
            try {
                return reader instanceof GnssReader ? ReceiverTables.read((sink, heard) -> stream(options, sink, heard),
                        options.part(), source.place(), problems) : reader.read(source, options, problems);
            } catch (IOException e) {
                throw FileErrors.reading(path(), e);
            }
        });
    }

    /** The positions in a receiver's log, if it has any. */
    public Optional<Table> positions(ReadOptions options, Problems problems) {
        try {
            return reader instanceof GnssReader ? ReceiverTables.positions((sink, heard) -> stream(options, sink,
                    heard),
                    options.part(), source.place(), problems) : Optional.empty();
        } catch (IOException e) {
            throw FileErrors.reading(path(), e);
        }
    }

    /** Hands the records of a receiver's file or a GNSS product to a sink, with those of any stream inside it. */
    public void stream(ReadOptions options, GnssSink sink, Problems problems) {
        stream(options, sink, problems, DEEPEST);
    }

    private void stream(ReadOptions options, GnssSink sink, Problems problems, int depth) {
        if (!(reader instanceof GnssReader gnss)) {
            throw new BadInputException(source.place(), "This is " + reader.declaration().label() + ", which holds no "
                    + "GNSS observations or orbits.", "Name a receiver's log, a RINEX file or a precise product.");
        }
        GnssReader.Handover handover = (inner, told) -> {
            Optional<TableReader> found = highestBidder(readers, other -> depth > 0 && other != reader
                    && other instanceof GnssReader ? other.bid(inner) : TableReader.NO, inner, problems);
            found.ifPresent(other -> new Input(inner, other, readers).stream(told, new WithoutFixes(sink), problems,
                    depth - 1));
            return found.isPresent();
        };
        ExtensionFault.<Optional<UncheckedIOException>>guard(readers, reader, () -> {
            try {
                gnss.stream(source, options, sink, handover, problems);
                return Optional.empty();
            } catch (IOException e) {
                throw FileErrors.reading(path(), e);
            } catch (UncheckedIOException e) {
                // It is from a sink that cannot write, and is for that sink's owner.
                return Optional.of(e);
            }
        }).ifPresent(failure -> {
            throw failure;
        });
    }

    /** Hands an IMU's samples to a sink. A receiver's log that has none gives it nothing. */
    public void streamImu(ReadOptions options, ImuSink sink, Problems problems) {
        if (!(reader instanceof ImuReader imu)) {
            throw new BadInputException(source.place(), "This is " + reader.declaration().label() + ", which holds no "
                    + "samples of an IMU.", "Name an IMU's file, or a SPAN log.");
        }
        CheckedImuSink checked = new CheckedImuSink(sink, breach -> new ExtensionFault(readers, reader, breach));
        boolean headed = ExtensionFault.guard(readers, reader, () -> {
            try {
                imu.streamImu(source, options, checked, problems);
                return checked.hasHeader();
            } catch (IOException e) {
                throw FileErrors.reading(path(), e);
            }
        });
        if (!headed && reader.role() == TableReader.Role.IMU) {
            throw new ExtensionFault(readers, reader, "it gave no header");
        }
    }

    /** Whether its table is that of an IMU's increments, which a receiver's log gives if it is asked for them. */
    public boolean givesIncrements(ReadOptions options) {
        return reader instanceof ImuReader && (!(reader instanceof GnssReader)
                || options.part().filter(ImuTable.PART::equalsIgnoreCase).isPresent());
    }

    private Table increments(ReadOptions options, Problems problems) {
        ImuTable samples = new ImuTable();
        streamImu(options, samples, problems);
        Table table = samples.finish();
        if (table.size() == 0) {
            throw new BadInputException(source.place(), "It holds no samples of an IMU.",
                    "Check that it is whole, and what was set to be logged.");
        }
        return table;
    }

    /** See {@link TableReader#companions}. */
    public List<Path> companions() {
        return ExtensionFault.guard(readers, reader, () -> {
            try {
                return List.copyOf(reader.companions(source));
            } catch (IOException e) {
                throw FileErrors.reading(path(), e);
            }
        });
    }

    /** The files without those that another of them reads by itself. */
    public static List<Input> withoutCompanions(List<Input> inputs) {
        Set<Path> covered = new HashSet<>();
        Set<Path> leading = new HashSet<>();
        // In order of name, so that a series is read from its first file, and two that name each other leave one.
        for (Input input : inputs.stream().sorted(Comparator.comparing(Input::path)).toList()) {
            if (!covered.contains(input.path().toAbsolutePath().normalize())) {
                leading.add(input.path());
                input.companions().forEach(file -> covered.add(file.toAbsolutePath().normalize()));
            }
        }
        return inputs.stream().filter(input -> leading.contains(input.path())
                && !covered.contains(input.path().toAbsolutePath().normalize())).toList();
    }

    /** The table, unless its times could not be dated. */
    public Table requireDated(Table table) {
        Undated.cureOf(table).ifPresent(cure -> {
            throw new BadInputException(source.place(), "The file does not say which day its times are in.", cure);
        });
        return table;
    }
}
