/** Spherical-harmonic models of the gravity field, and their synthesis at scattered points. */
@NullMarked
package org.plumbline.geodesy.harmonic;

import org.jspecify.annotations.NullMarked;
