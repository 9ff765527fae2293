package io.github.w2bgp.study.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * One version of a trial's row. Ids and revisions are used again after a write is lost, so the database's times tell
 * that write from a later one.
 */
record RowVersion(long id, long revision, long created, long updated) {
    static RowVersion of(ResultSet row) throws SQLException {
        return new RowVersion(
                row.getLong("id"), row.getLong("revision"), row.getLong("created"), row.getLong("updated"));
    }

    /** Returns whether both are versions of the row that one insert made. */
    boolean sameRow(RowVersion other) {
        return id == other.id && created == other.created;
    }

    /** Returns whether this is the given version, or may have overwritten it. */
    boolean follows(RowVersion earlier) {
        return equals(earlier) || (sameRow(earlier) && revision > earlier.revision);
    }
}
