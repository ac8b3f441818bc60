package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The checkout that is being tested, and the reference data that lies beside it. */
public final class Checkout {
    private Checkout() {
    }

    /** The top of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("plumbline.root")).toAbsolutePath().normalize();
    }

    /** A folder for what tests share. Each run of the tests starts with it empty. */
    public static Path scratch() {
        return root().resolve(".build/tests");
    }

    /** A path in {@code ../shared/data}. Without that folder the test is skipped, or fails where it is required. */
    public static Path shared(String name) {
        Path data = root().resolveSibling("shared").resolve("data");
        String message = "The reference data is not in " + data;
        if (Boolean.parseBoolean(System.getenv("PLUMBLINE_REQUIRE_SHARED"))) {
            assertTrue(Files.isDirectory(data), message);
        }
        Assumptions.assumeTrue(Files.isDirectory(data), message);
        return data.resolve(name);
    }
}
