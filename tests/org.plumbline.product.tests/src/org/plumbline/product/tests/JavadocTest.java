package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Installation;

/** {@code releng/package} fails on a broken reference in the API's comments, which no other build reads. */
@Tag("slow")
class JavadocTest {
    @Test
    void thePublicApisPagesAreWritten(@TempDir Path folder) throws IOException, InterruptedException {
        Path root = Checkout.root();
        Installation.finish(new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                root.resolve("releng/api/Javadoc.java").toString(), Installation.folder().toString(),
                root.resolve("bundles").toString(), folder.toString())).assertStatus(0);
        assertTrue(Files.exists(folder.resolve("api/org/plumbline/core/extension/Step.html")));
    }
}
