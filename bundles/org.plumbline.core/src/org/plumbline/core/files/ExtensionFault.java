package org.plumbline.core.files;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.problem.BadInputException;

/** A bug in an extension, as opposed to bad input. It names the bundle, so that the user knows whom to tell. */
public final class ExtensionFault extends RuntimeException {
    /** A failure of one of the catalogue's extensions. */
    public ExtensionFault(Catalogue<?> catalogue, Extension extension, Throwable cause) {
        super("'" + extension.declaration().id() + "' of " + catalogue.bundleOf(extension.declaration().id())
                + " failed (" + cause + "). Report it to the authors of that bundle.", cause);
    }

    /** Runs an extension's code, so that any failure but bad input or cancellation carries the bundle's name. */
    public static <T> T guard(Catalogue<?> catalogue, Extension extension, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException | ExtensionFault | CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new ExtensionFault(catalogue, extension, e);
        }
    }
}
