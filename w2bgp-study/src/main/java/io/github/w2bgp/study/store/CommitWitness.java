package io.github.w2bgp.study.store;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.Optional;

/**
 * Settles a commit whose reply was lost, by looking for a row that it wrote. Unlike a transaction's id, which a server
 * hands out again after a crash or a failover, the row is there only if the commit is.
 *
 * <p>An inserted row is known for good by its time of creation. An updated one is known until it is overwritten; the
 * write is then run again, which for a trial that exists is telling the same again.
 */
record CommitWitness(RowVersion row, boolean inserted) {
    private static final String VERSIONS =
            "SELECT id, revision, created, updated FROM w2bgp_trial WHERE study = ? AND ";

    /** Returns the last row that the open transaction wrote, given the revision and the free id that it began with. */
    static Optional<CommitWitness> of(Sql sql, String key, long revision, long nextId) throws SQLException {
        return sql.query(VERSIONS + "revision > ?", RowVersion::of, key, revision).stream()
                .max(Comparator.comparingLong(RowVersion::id))
                .map(row -> new CommitWitness(row, row.id() >= nextId));
    }

    boolean isStored(Sql sql, String key) throws SQLException {
        return sql.query(VERSIONS + "id = ?", RowVersion::of, key, row.id()).stream()
                .anyMatch(stored -> inserted ? stored.sameRow(row) : stored.equals(row));
    }
}
