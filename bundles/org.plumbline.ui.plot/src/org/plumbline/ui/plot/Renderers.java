package org.plumbline.ui.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;

/** The renderers in the extension registry, and the one that all plots draw with. For the UI thread. */
public final class Renderers {
    /** SWTChart's id. It is always there, and draws when another cannot. */
    public static final String BUILT_IN = "swtchart";

    private static final String POINT = "org.plumbline.ui.plot.renderers";

    private static Optional<Offer> chosen = Optional.empty();
    private static Optional<Problem> trouble = Optional.empty();
    private static Runnable onTrouble = () -> { };

    /** One that is declared. Its code has not been run. */
    public record Offer(String id, String label, IConfigurationElement element) {
        /** The symbolic name of the bundle that brings it. */
        public String bundle() {
            return element.getContributor().getName();
        }
    }

    private Renderers() {
    }

    /** Those to choose from, SWTChart's first. One that lacks an attribute, or whose id is taken, is reported. */
    public static List<Offer> offered(Consumer<Problem> problems) {
        Map<String, Offer> offers = new LinkedHashMap<>();
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .map(element -> new Offer(text(element, "id"), text(element, "label"), element))
                .sorted(Comparator.comparing((Offer offer) -> !POINT.startsWith(offer.bundle() + "."))
                        .thenComparing(Offer::bundle))
                .forEach(offer -> {
                    if (offer.id().isEmpty() || offer.label().isEmpty()) {
                        problems.accept(warning(offer.bundle(), "One of its plot renderers lacks an id or a label, "
                                + "and is left out. Update or remove the plug-in."));
                    } else if (offers.containsKey(offer.id())) {
                        problems.accept(warning(offer.bundle(), "Its plot renderer '" + offer.id()
                                + "' is left out, since that id is in use. Update or remove the plug-in."));
                    } else {
                        offers.put(offer.id(), offer);
                    }
                });
        return List.copyOf(offers.values());
    }

    private static String text(IConfigurationElement element, String attribute) {
        return Objects.toString(element.getAttribute(attribute), "").strip();
    }

    /**
     * Has every plot draw with that renderer from now on, or with SWTChart if it is absent or fails.
     *
     * @param changed called when it fails later on, and there is a new {@link #trouble()}
     */
    public static void use(String id, Runnable changed) {
        onTrouble = changed;
        chosen = offered(_ -> { }).stream().filter(offer -> offer.id().equals(id)).findFirst();
        trouble = chosen.isPresent() ? Optional.empty() : Optional.of(new Problem(Problem.Severity.WARNING,
                Place.NOWHERE,
                "The plot renderer '" + id + "' is not installed, so SWTChart draws the plots. Install it, or choose "
                + "another in the preferences."));
        redrawAll();
    }

    /** Why SWTChart draws in the place of the chosen renderer, if it does. */
    public static Optional<Problem> trouble() {
        return trouble;
    }

    /** Empty while SWTChart stands in. */
    static Optional<Offer> chosen() {
        return chosen;
    }

    /** Gives up a renderer, until the user chooses it again. */
    static void failed(Offer offer, Throwable failure) {
        Throwable cause = failure instanceof CoreException ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
        chosen = Optional.empty();
        trouble = Optional.of(warning(offer.bundle(), "Its plot renderer '" + offer.id() + "' failed (" + cause
                + "), so SWTChart draws the plots. Update the plug-in, or choose another in the preferences."));
        ILog.of(Renderers.class).error("The plot renderer of " + offer.bundle() + " failed.", failure);
        // Not now: this is the middle of a painting.
        Display.getCurrent().asyncExec(() -> {
            redrawAll();
            onTrouble.run();
        });
    }

    private static void redrawAll() {
        Stream.of(Display.getCurrent().getShells()).forEach(Renderers::redraw);
    }

    private static void redraw(Control control) {
        if (control instanceof PlotStack) {
            control.redraw();
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Renderers::redraw);
        }
    }

    private static Problem warning(String bundle, String message) {
        return new Problem(Problem.Severity.WARNING, new Place(bundle, 0), message);
    }
}
