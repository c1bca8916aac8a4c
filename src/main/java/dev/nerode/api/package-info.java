/**
 * Nerode as a library: grades one answer at a time. This package is the whole public API, and keeps
 * working from release to release. Every other package is internal, and may change in any release.
 */
@NullMarked
package dev.nerode.api;

import org.jspecify.annotations.NullMarked;
