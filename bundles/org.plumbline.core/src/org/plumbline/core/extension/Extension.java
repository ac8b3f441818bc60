package org.plumbline.core.extension;

/** Anything that is plugged in. One instance serves all threads, so an extension keeps no state. */
public interface Extension {
    /** Who it is and what it takes. Checks, help, forms and the reference pages all derive from this. */
    Declaration declaration();
}
