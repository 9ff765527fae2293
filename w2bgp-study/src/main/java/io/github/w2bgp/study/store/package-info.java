/**
 * Trials in SQLite or PostgreSQL, through plain JDBC. {@link io.github.w2bgp.study.store.Store} is the way in, and
 * docs/storage.md describes the formats.
 */
package io.github.w2bgp.study.store;
