package org.plumbline.ui;

import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.session.History;

/**
 * A project that is open in the workbench: its changes, and what computes it.
 *
 * @param readings how often its files have been read again
 */
record OpenProject(History history, Pipeline pipeline, int readings) {
    /** Has the pipeline look at the files again, and gives the project with that reading counted. */
    OpenProject readAgain() {
        pipeline.lookAgain();
        return new OpenProject(history, pipeline, readings + 1);
    }

    /** Notes that it has been saved. Missing flights are dropped once: those that go later keep their results. */
    void markSaved() {
        history.markSaved();
        pipeline.keepMissing(true);
    }
}
