package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Place;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Tables;

/** The readers of exports and of Ashtech files win their own real files, and bid on no others. */
class ExportBidsTest {
    private static final Map<String, String> OWN = Map.of("waypoint", "grafnav_ppp.txt|UrbanNav_.*", "rtklib-pos",
            "rtklib.*\\.pos", "pride-kin", "kin_.*", "ashtech-b", "b....a\\d\\d\\.\\d+", "ashtech-e",
            "e....a\\d\\d\\.\\d+", "ashtech-s", "s....a\\d\\d\\.\\d+");

    @Test
    void eachBidsOnItsOwnFilesAlone() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.shared(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Source source = Source.of(file);
                OWN.forEach((id, names) -> {
                    TableReader reader = Tables.EXTENSIONS.readers().get(id, Place.NOWHERE);
                    int bid = reader.bid(source);
                    assertEquals(file.getFileName().toString().matches(names), bid > 0, id + " on " + file);
                    assertTrue(bid <= 0 || Tables.EXTENSIONS.readers().all().stream()
                            .filter(other -> other.bid(source) >= bid).count() == 1, id + " on " + file);
                });
            }
        }
    }
}
