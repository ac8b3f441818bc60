package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

class ReceiverCommandTest {
    @TempDir
    private Path folder;

    private static String shared(String name) {
        return Checkout.shared("gnss/" + name).toString();
    }

    @Test
    void aRawLogBecomesRinexThatReadsBack() throws IOException {
        String said = Commands.run(folder, "convert", shared("novatel/test1_rcvr1.dat"), "-o", "one.rnx")
                .assertStatus(0).err();
        assertTrue(said.contains("2 records with a failed checksum"), said);
        String info = Commands.run(folder, "info", "one.rnx", "one.nav", shared("novatel/test1_rcvr2.dat"))
                .assertStatus(0).out();
        for (String part : List.of("545 epochs", "594 epochs", "ephemerides", "the best first", "2. one.rnx")) {
            assertTrue(info.contains(part), () -> part + " is not in " + info);
        }
    }

    @Test
    void processAndPositionGiveTheSameGravity() throws IOException {
        Commands.run(folder, "simulate", "-o", "raw", "--flights", "1", "--lines-per-flight", "1", "--line-length",
                "60", "--altitude", "2000", "--trajectory", "rinex").assertStatus(0);
        String flight = "raw/XX26-1/f01/";
        String[] xyz = Files.readAllLines(folder.resolve(flight + "base.obs")).stream()
                .filter(line -> line.contains("APPROX")).findFirst().orElseThrow().strip().split(" +");
        String said = Commands.run(folder, "process", "raw", "-o", "auto", "--mask", "12", "--base-xyz", xyz[0],
                xyz[1], xyz[2]).assertStatus(0).err();
        assertTrue(said.contains("above 12") && !said.contains("warning"), said);
        assertTrue(Files.readString(folder.resolve("auto/plumbline.toml")).contains("name = \"BASE\""));
        Commands.run(folder, "position", flight + "rover.obs", "--base", flight + "base.obs", "--nav",
                flight + "broadcast.nav", "--mask", "12", "--antenna", "-o", flight + "path.csv").assertStatus(0);
        assertTrue(Commands.run(folder, "process", "raw", "-o", "given").assertStatus(0).out()
                .contains("path.csv"));
        assertArrayEquals(Tables.read(folder.resolve("auto/lines.csv")).values("gravity"),
                Tables.read(folder.resolve("given/lines.csv")).values("gravity"), 0.02);
    }

    @Test
    void aClosedFileSaysWhatToDo() throws IOException {
        Files.write(folder.resolve("base.T02"), new byte[] {0, 0, 0, 13, 1, 2, 3, 4, 5, 6, 7, 8});
        String said = Commands.run(folder, "convert", "base.T02", "-o", "base.rnx").assertStatus(2).err();
        assertTrue(said.contains("base.T02") && said.contains("PLUMBLINE_TRIMBLE_CONVERTER"), said);
        assertFalse(Files.exists(folder.resolve("base.rnx")));
    }
}
