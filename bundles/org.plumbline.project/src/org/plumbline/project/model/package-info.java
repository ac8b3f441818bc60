/** The data model of a project: its sources, its steps and its user's edits. */
@NullMarked
package org.plumbline.project.model;

import org.jspecify.annotations.NullMarked;
