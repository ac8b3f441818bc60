package org.plumbline.grid.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.field.gridding.GroundFile;
import org.plumbline.tests.support.Tables;

class GroundFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"disturbance, compare bouguer", "bouguer, the same density"})
    void aLargeOffsetGetsACureThatSuitsTheChannel(String channel, String cure) throws IOException {
        Path ground = Files.writeString(folder.resolve("ground.csv"), IntStream.range(0, 121)
                .mapToObj(i -> i / 11 / 50.0 + "," + i % 11 / 50.0 + ",100," + i % 7 / 10.0)
                .collect(Collectors.joining("\n", "lat,lon,h," + channel + "\n", "\n")));
        Path air = Files.writeString(folder.resolve("air.csv"), IntStream.range(5, 15)
                .mapToObj(i -> "A,0.1," + i / 100.0 + ",3000,50")
                .collect(Collectors.joining("\n", "line,lat,lon,h," + channel + "\n", "\n")));
        List<String> said = new ArrayList<>();
        new GroundFile(ground, ReadOptions.NONE, GroundFile.GridFacts.NONE, "", "").compare(Tables.read(air),
                Tables.EXTENSIONS,
                problem -> said.add(problem.message()), _ -> { });
        assertTrue(said.getLast().contains("differ by 50") && said.getLast().contains(cure), said::toString);
    }
}
