/**
 * Trials in SQLite or PostgreSQL, through plain JDBC. {@link io.github.w2bgp.study.store.Store} is the way in, and
 * docs/storage.md describes the formats.
 */
@NullMarked
package io.github.w2bgp.study.store;

import org.jspecify.annotations.NullMarked;
