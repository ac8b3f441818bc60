package org.plumbline.core.extension;

/**
 * Anything that is plugged in. One instance serves all threads, so an extension keeps no state. Whatever it says of
 * itself, such as its declaration or role, is the same at every call.
 */
public interface Extension {
    /** Who it is and what it takes. Checks, help, forms and the reference pages all derive from this. */
    Declaration declaration();
}
