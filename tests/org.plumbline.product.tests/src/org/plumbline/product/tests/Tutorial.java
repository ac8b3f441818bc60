package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Installation;

/** A page of the manual whose {@code sh} blocks are to be typed, and whose {@code text} blocks quote their output. */
record Tutorial(String page) {
    private static final String DECIMAL = "(\\d+\\.\\d+)";

    static Tutorial read(String name) throws IOException {
        return new Tutorial(Files.readString(Checkout.root().resolve("docs/" + name + ".md")));
    }

    /** Runs all the commands in one shell, with the built product. Each must succeed. */
    Installation.Result run(Path folder) throws IOException, InterruptedException {
        return Installation.script(folder, String.join("", found(block("sh"), page))).assertStatus(0);
    }

    /** Each quoted line must have been printed, and each decimal figure of the prose must stand in a quoted line. */
    void assertQuotesAreIn(String printed) {
        String quoted = String.join("", found(block("text"), page));
        assertFalse(quoted.isEmpty());
        quoted.lines().forEach(line -> assertTrue(printed.contains(line), line + "\nis not in\n" + printed));
        for (String figure : found(DECIMAL, page.replaceAll(block("\\w*"), ""))) {
            assertTrue(found(DECIMAL, quoted).contains(figure), figure + " is in no quoted output.");
        }
    }

    /** A picture such as {@code pictures/survey-grid.png} is the file {@code grid.png} that the commands write. */
    void assertPicturesAreIn(Path folder) {
        List<String> pictures = found("\\(pictures/\\w+-([\\w-]+\\.png)\\)", page);
        assertFalse(pictures.isEmpty());
        pictures.forEach(picture -> assertTrue(Files.exists(folder.resolve(picture)), picture));
    }

    private static String block(String language) {
        return "(?s)```" + language + "\n(.*?)```";
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
    }
}
