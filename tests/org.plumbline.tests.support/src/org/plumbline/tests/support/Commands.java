package org.plumbline.tests.support;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.plumbline.core.extension.Extensions;
import picocli.CommandLine;

/** The command line inside this JVM, where it costs no start. What needs a process takes {@link Installation}. */
public final class Commands {
    private Commands() {
    }

    /** Runs as if in a folder: the paths that are given start there, and so do those that are printed. */
    public static Installation.Result run(Path in, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = commands(new PrintWriter(out), new PrintWriter(err)).registerConverter(Path.class, in::resolve)
                .execute(arguments);
        return new Installation.Result(status, out.toString().replace(in + File.separator, ""),
                err.toString().replace(in + File.separator, ""));
    }

    /** The bundle exports none of this, and should not for the sake of tests. */
    private static CommandLine commands(PrintWriter out, PrintWriter err) {
        Bundle cli = ContributorFactoryOSGi.resolve(RegistryFactory.getRegistry()
                .getExtensionPoint("org.plumbline.cli.workbench").getContributor());
        try {
            Constructor<?> console = cli.loadClass("org.plumbline.cli.Console")
                    .getDeclaredConstructor(PrintWriter.class, PrintWriter.class);
            Method every = cli.loadClass("org.plumbline.cli.Plumbline")
                    .getDeclaredMethod("everyCommand", console.getDeclaringClass(), Extensions.class);
            console.setAccessible(true);
            every.setAccessible(true);
            return (CommandLine) every.invoke(null, console.newInstance(out, err), Tables.EXTENSIONS);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
