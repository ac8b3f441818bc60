package org.plumbline.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/** Makes the extensions that the installed bundles declare in their {@code plugin.xml}. */
public final class EclipseRegistry implements Extensions.Registry {
    private static final Pattern BUILT_IN = Pattern.compile("org\\.plumbline\\.(io\\.)?\\w+");

    @Override
    public <T extends Extension> List<Catalogue.Entry<T>> load(String point, Class<T> type, Problems problems) {
        List<IConfigurationElement> elements = new ArrayList<>(
                List.of(RegistryFactory.getRegistry().getConfigurationElementsFor("org.plumbline.core", point)));
        // Where two take one id, the outcome must not depend on the order of installation. Built-ins keep theirs.
        elements.sort(Comparator.comparing((IConfigurationElement e) -> !BUILT_IN.matcher(bundle(e)).matches())
                .thenComparing(EclipseRegistry::bundle));
        List<Catalogue.Entry<T>> entries = new ArrayList<>();
        for (IConfigurationElement element : elements) {
            try {
                T extension = type.cast(type == Ellipsoid.class ? ellipsoid(element)
                        : element.createExecutableExtension("class"));
                Objects.requireNonNull(extension.declaration(), "it has no declaration");
                entries.add(new Catalogue.Entry<>(extension, bundle(element)));
            } catch (CoreException | RuntimeException | LinkageError e) {
                problems.warn(new Place(bundle(element), 0), "One of its " + point + " failed to load and is left out ("
                        + rootCause(e) + "). Update or remove the plug-in.");
            }
        }
        return entries;
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static String bundle(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    private static Ellipsoid ellipsoid(IConfigurationElement element) {
        Declaration declaration =
                Declaration.of(text(element, "id"), text(element, "label"), text(element, "citation"));
        double a = number(element, "semiMajorAxis");
        double gm = number(element, "gm");
        double omega = number(element, "angularVelocity");
        if (element.getAttribute("j2") == null) {
            return Ellipsoid.ofFlattening(declaration, a, gm, omega, 1 / number(element, "inverseFlattening"));
        }
        if (element.getAttribute("inverseFlattening") != null) {
            throw new IllegalArgumentException(declaration.id() + " has both j2 and inverseFlattening");
        }
        return Ellipsoid.ofFormFactor(declaration, a, gm, omega, number(element, "j2"));
    }

    private static double number(IConfigurationElement element, String attribute) {
        return Double.parseDouble(text(element, attribute));
    }

    private static String text(IConfigurationElement element, String attribute) {
        return Objects.requireNonNull(element.getAttribute(attribute), "the attribute " + attribute + " is missing");
    }
}
