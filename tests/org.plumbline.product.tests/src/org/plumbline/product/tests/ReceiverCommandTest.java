package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Installation;

class ReceiverCommandTest {
    @TempDir
    private Path folder;

    private static String shared(String name) {
        return Checkout.shared("gnss/" + name).toString();
    }

    @Test
    void aRawLogBecomesRinexThatReadsBack() throws IOException, InterruptedException {
        String said = Installation.run(folder, "convert", shared("novatel/test1_rcvr1.dat"), "-o", "one.rnx")
                .assertStatus(0).err();
        assertTrue(said.contains("2 records with a failed checksum"), said);
        String info = Installation.run(folder, "info", "one.rnx", "one.nav", shared("novatel/test1_rcvr2.dat"))
                .assertStatus(0).out();
        for (String part : List.of("545 epochs", "594 epochs", "ephemerides", "the best first", "2. one.rnx")) {
            assertTrue(info.contains(part), () -> part + " is not in " + info);
        }
    }

    @Test
    void aClosedFileSaysWhatToDo() throws IOException, InterruptedException {
        Files.write(folder.resolve("base.T02"), new byte[] {0, 0, 0, 13, 1, 2, 3, 4, 5, 6, 7, 8});
        String said = Installation.run(folder, "convert", "base.T02", "-o", "base.rnx").assertStatus(2).err();
        assertTrue(said.contains("base.T02") && said.contains("PLUMBLINE_TRIMBLE_CONVERTER"), said);
        assertFalse(Files.exists(folder.resolve("base.rnx")));
    }
}
