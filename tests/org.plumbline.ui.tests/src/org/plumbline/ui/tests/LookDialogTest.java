package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.LookDialog;

/** File ▸ Look at a File speaks in words, and of what the workbench can do. */
@ExtendWith(Bench.Shared.class)
class LookDialogTest {
    @TempDir
    private Path folder;

    private OpenDialog look(Bench bench, String name, String text) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve(name), text);
        return OpenDialog.after(bench, () -> LookDialog.show(file, Bench.shell(), Workspace.get()), name);
    }

    private static String labelsOf(OpenDialog look) {
        return look.bench().get(() -> Bench.all(look.shell(), Label.class).map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    @Test
    void aTableHasItsChannelsInWordsAndACureInTheWizard(Bench bench) throws IOException, InterruptedException {
        OpenDialog look = look(bench, "placeless.csv", "year,easting,northing,h,FA100s\n2022,500000,4983000,900,1.5\n"
                + "2022,500100,4983000,,2.5\n");
        String labels = labelsOf(look);
        List<String> heights = bench.get(() -> Stream.of(Bench.all(look.shell(), Table.class).findFirst().orElseThrow()
                .getItems()).map(row -> row.getText(0) + "|" + row.getText(1) + "|" + row.getText(2))
                .filter(row -> row.contains("height")).toList());
        String drawn = bench.get(() -> Bench.all(look.shell(), Combo.class).findFirst().orElseThrow().getText());
        look.press("Close");
        assertTrue(labels.contains("Import a File") && labels.contains("“System”"), labels);
        assertFalse(labels.contains("plumbline.toml"), labels);
        assertEquals(List.of("Ellipsoidal height (m)|h|1"), heights);
        assertEquals("FA100s", drawn);
        bench.assertNothingWentWrong();
    }

    @Test
    void aGridThatLiesNowhereIsStillDescribed(Bench bench) throws IOException, InterruptedException {
        OpenDialog look = look(bench, "local.asc", "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 4983000\n"
                + "cellsize 100\n1 2\n3 4\n");
        String labels = labelsOf(look);
        look.press("Close");
        assertTrue(labels.contains("2 columns by 2 rows"), labels);
        bench.assertNothingWentWrong();
    }
}
