package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Tables;

class TimeZoneColumnTest {
    @TempDir
    private Path folder;

    private double timeIn(String headings, String row) {
        return Tables.read(Samples.write(folder, "a.csv", headings + ",lat\n" + row + ",44\n")).values("time")[0];
    }

    @ParameterizedTest
    @CsvSource({"timezone, EST", "Time Zone, Europe/Zurich", "utc_offset, -5"})
    void localTimesDoNotPassForUtc(String heading, String zone) {
        assertRefused(() -> timeIn("time," + heading, "2026-05-07 09:00:00," + zone), "line 2", zone, "local");
    }

    @ParameterizedTest
    @CsvSource({"time, 2026-05-07T09:00:00-05:00, EST", "time (UTC), 2026-05-07 14:00:00, EST",
        "time, 2026-05-07T14:00:00Z, EST", "time, 2026-05-07 14:00:00, UTC", "time, 2026-05-07 14:00:00, +00:00"})
    void timesThatStateTheirScaleAreRead(String heading, String time, String zone) {
        assertEquals(GpsTime.fromUtc(LocalDate.of(2026, 5, 7), 14 * 3600).seconds(),
                timeIn(heading + ",timezone", time + "," + zone));
    }
}
