package org.plumbline.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/** Makes the extensions that the installed bundles declare in their {@code plugin.xml}. */
public final class EclipseRegistry implements Extensions.Registry {
    private static final String INSTALLED_BY_USER = "plumbline-plugin:";
    private static final Pattern BUILT_IN = Pattern.compile("org\\.plumbline\\.(io\\.)?\\w+");

    @Override
    public <T extends Extension> List<Catalogue.Entry<T>> load(String point, Class<T> type, Problems problems) {
        List<IConfigurationElement> elements = new ArrayList<>(
                List.of(RegistryFactory.getRegistry().getConfigurationElementsFor("org.plumbline.core", point)));
        // Where two take one id, the outcome must not depend on the order of installation.
        elements.sort(Comparator.comparing(EclipseRegistry::bundle));
        List<Catalogue.Entry<T>> entries = new ArrayList<>();
        for (IConfigurationElement element : elements) {
            try {
                T extension = type.cast(type == Ellipsoid.class ? ellipsoid(element)
                        : element.createExecutableExtension("class"));
                entries.add(entry(extension, element));
            } catch (CoreException | RuntimeException | Error e) {
                problems.warn(new Place(bundle(element), 0), "One of its " + point + " failed to load and is left out ("
                        + rootCause(e) + "). Update or remove the plug-in.");
            }
        }
        return entries;
    }

    /** A user's bundle may have a name like ours, and one that Eclipse or p2 has installed has no such location. */
    private static <T extends Extension> Catalogue.Entry<T> entry(T extension, IConfigurationElement element) {
        Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
        if (BUILT_IN.matcher(bundle(element)).matches() && !bundle.getLocation().startsWith(INSTALLED_BY_USER)) {
            return new Catalogue.Entry<>(extension, bundle(element));
        }
        // The qualifier is the time of a build, which must not change a project's file.
        Version version = bundle.getVersion();
        return Catalogue.Entry.ofPlugIn(extension, bundle(element),
                version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static String bundle(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    private static Ellipsoid ellipsoid(IConfigurationElement element) {
        return new DeclaredEllipsoid(Stream.of(element.getAttributeNames())
                .collect(Collectors.toMap(name -> name, element::getAttribute))).make();
    }
}
