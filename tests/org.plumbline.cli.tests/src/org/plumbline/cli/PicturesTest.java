package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.tests.support.Checkout;

/** Keeps the manual's pages, its pictures and the script that draws them in step. */
class PicturesTest {
    private static final Pattern FUNCTION = Pattern.compile("(?m)^draw_([a-z-]+)\\(\\)");
    private static final Pattern IMAGE = Pattern.compile("!\\[[^]]*]\\(([^)]+)\\)");

    private final Path root = Checkout.root();
    private final Path pictures = root.resolve("docs/pictures");

    @Test
    void thePagesShowJustThePicturesThatTheScriptDraws() throws IOException {
        Set<Path> shown = new TreeSet<>();
        for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), inDocs(".md").stream()).toList()) {
            IMAGE.matcher(Files.readString(page)).results()
                    .forEach(image -> shown.add(page.resolveSibling(image.group(1)).normalize()));
        }
        assertEquals(Set.of(), without(shown, drawn()), "Add a function for each to releng/pictures");
        assertEquals(Set.of(), without(drawn(), shown), "No page shows these");
    }

    @Test
    void theManualHoldsJustThePicturesThatTheScriptDraws() throws IOException {
        assertEquals(Set.of(), without(drawn(), inDocs(".png")), "Run releng/pictures");
        assertEquals(Set.of(), without(inDocs(".png"), drawn()), "releng/pictures does not draw these");
    }

    private Set<Path> drawn() throws IOException {
        return FUNCTION.matcher(Files.readString(root.resolve("releng/pictures"))).results()
                .map(function -> pictures.resolve(function.group(1) + ".png")).collect(Collectors.toSet());
    }

    private Set<Path> inDocs(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            return files.filter(file -> file.toString().endsWith(ending)).collect(Collectors.toSet());
        }
    }

    private static Set<Path> without(Set<Path> all, Set<Path> some) {
        Set<Path> rest = new TreeSet<>(all);
        rest.removeAll(some);
        return rest;
    }
}
