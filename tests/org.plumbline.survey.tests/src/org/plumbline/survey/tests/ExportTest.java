package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.simulator.Scenario;
import org.plumbline.tests.support.Tables;

/** A flight gives the same gravity whichever program wrote its trajectory. */
class ExportTest {
    @Test
    void anInertialExplorerExportServesAsTheSbetDoes(@TempDir Path folder) throws IOException {
        Survey survey = Survey.of(Survey.small().start(Instant.parse("2026-05-09T23:30:00Z"))
                .trajectory(Scenario.Trajectory.SBET), folder);
        double[] expected = Trial.of(survey.folder()).lines().values("gravity");
        Table sbet = Tables.read(survey.file("sbet.out"));
        StringBuilder text = new StringBuilder("""
                Program:     Inertial Explorer Version 9.00
                Source:      GNSS/INS Epochs(Smoothed TC Combined)
                IMU to GNSS Antenna Lever Arms:
                             x=0.000, y=0.000, z=1.000 m (x-right, y-fwd, z-up)
                UTCTime Latitude Longitude H-MSL H-Ell Roll Pitch Heading
                (sec) (deg) (deg) (ft) (ft) (deg) (deg) (deg)
                """);
        for (int row = 0; row < sbet.size(); row++) {
            int at = row;
            double[] v = Stream.of("seconds_of_week", "lat", "lon", "h", "roll", "pitch", "heading")
                    .mapToDouble(name -> sbet.numbers(name).get(at)).toArray();
            text.append(String.format(Locale.ROOT, "%.3f %.11f %.11f %.5f %.5f %.7f %.7f %.7f\r\n",
                    (v[0] - 18) % GpsTime.WEEK, v[1], v[2], v[3] / 0.3048 + 90, v[3] / 0.3048, v[4], v[5],
                    Math.IEEEremainder(v[6], 360)));
        }
        Files.delete(survey.file("sbet.out"));
        Files.writeString(survey.file("export.txt"), text);
        assertArrayEquals(expected, Trial.of(survey.folder()).lines().values("gravity"), 0.005);
    }
}
