package org.plumbline.core.extension;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.plumbline.core.problem.BadInputException;

/**
 * A bug in an extension, as opposed to bad input. It names the bundle, so that the user knows whom to tell.
 *
 * <p>Whatever a plug-in returns is checked each time. Null is always a fault, and so is each of these:
 * <ul>
 * <li>From a reader: a bid over 100; infinite values; a channel of {@code Names} as text or in another unit.
 * <li>From an IMU's reader: no header, a second header, a sample before the header, or a value that is not finite.
 * <li>From a grid's reader: a window of the wrong size.
 * <li>From a step: such values as from a reader; a channel that is dropped, or declared and not given; other rows or
 *     times, unless it is declared resampling; a disturbance that no longer agrees with gravity.
 * <li>From a survey step: the same, or a change to a channel that it does not declare.
 * <li>From a gridder or a grid step: a grid with no coordinate system, or with infinite values.
 * <li>From a filter or a terrain method: the wrong number of values, or values that are not finite. A filter must also
 *     leave its input and a constant unchanged, and have an impulse response.
 * <li>From a writer or a command: no output.
 * </ul>
 */
public final class ExtensionFault extends RuntimeException {
    /**
     * A breach of its contract by one of the catalogue's extensions.
     *
     * @param breach such as "it wrote to its input"
     */
    public ExtensionFault(Catalogue<?> catalogue, Extension extension, String breach) {
        super("'" + extension.declaration().id() + "' of " + catalogue.entry(extension.declaration().id())
                .map(Catalogue.Entry::bundle).orElse(extension.getClass().getName()) + " failed (" + breach
                + "). Report it to the authors of that bundle.");
    }

    /**
     * Runs an extension's code, so that any failure carries the bundle's name, as does a result of null. Bad input,
     * cancellation and a lack of memory are not its fault.
     */
    public static <T> T guard(Catalogue<?> catalogue, Extension extension, Supplier<T> work) {
        try {
            return Objects.requireNonNull(work.get(), "it returned null");
        } catch (BadInputException | ExtensionFault | CancellationException | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            // Other languages of the JVM throw checked exceptions without declaring them.
            ExtensionFault fault = new ExtensionFault(catalogue, extension, String.valueOf(
                    e instanceof ExceptionInInitializerError && e.getCause() != null ? e.getCause() : e));
            fault.initCause(e);
            throw fault;
        }
    }
}
