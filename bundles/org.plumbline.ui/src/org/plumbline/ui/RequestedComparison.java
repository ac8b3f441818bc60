package org.plumbline.ui;

import java.nio.file.Path;
import java.util.Optional;

/** The other data that the command line names for the Compare view, kept until that view first opens. */
public final class RequestedComparison {
    private Optional<Path> data = Optional.empty();

    private RequestedComparison() {
    }

    /** The workspace's own. */
    public static RequestedComparison of(Workspace workspace) {
        return workspace.shared(RequestedComparison.class, _ -> new RequestedComparison());
    }

    /** Asks for a comparison with a project, a table or a grid. */
    public void set(Path other) {
        data = Optional.of(other);
    }

    /** What was asked for. It is given only once. */
    public Optional<Path> take() {
        Optional<Path> asked = data;
        data = Optional.empty();
        return asked;
    }
}
