/**
 * Services for a front end that has a project open: undo and redo, edits of lines and sources, spectra, and distances
 * along the track.
 */
@NullMarked
package org.plumbline.project.session;

import org.jspecify.annotations.NullMarked;
