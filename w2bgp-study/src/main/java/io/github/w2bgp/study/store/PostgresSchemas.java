package io.github.w2bgp.study.store;

import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.text.Words;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;

/**
 * Finds the tables among a database's schemas. Each role has its own {@code search_path}, so two who give the same URL
 * could otherwise start two studies under one name.
 */
final class PostgresSchemas {
    private static final Logger LOG = Loggers.of(PostgresSchemas.class);

    /** A schema that holds a table. Its name is quoted as SQL needs it. */
    record Schema(String name, boolean onPath, boolean readable) {}

    private PostgresSchemas() {}

    /** Returns the schemas that hold a table, in the order in which an unqualified name finds them. */
    static List<Schema> holding(Sql sql, String table) throws SQLException {
        // The catalog is read as a table, since to_regclass may not yet see what was created during a wait for a lock.
        return sql.query("""
                SELECT quote_ident(n.nspname), n.nspname = ANY (current_schemas(false)),
                    has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
                FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
                WHERE c.relname = ? AND c.relkind = 'r'
                ORDER BY array_position(current_schemas(false), n.nspname), n.nspname""", row -> new Schema(row.getString(1), row.getBoolean(2), row.getBoolean(3)), table);
    }

    /** Refuses to start a second set of tables, or a study that another schema is seen to have. */
    static void checkReaches(Sql sql, String address, String key) throws SQLException {
        List<Schema> schemas = holding(sql, "w2bgp_trial");
        Optional<Schema> own = schemas.stream().findFirst().filter(Schema::onPath);
        for (Schema other : schemas.subList(own.isPresent() ? 1 : 0, schemas.size())) {
            if (own.isEmpty()) {
                throw new IllegalArgumentException(address + ": studies are stored in the schema " + other.name()
                        + ", which this role's search_path does not reach. " + remedy(other));
            }
            if (has(sql, other, key)) {
                String where = address + ": the schema " + other.name() + " has a study " + Words.quote(key)
                        + ", but this role's search_path leads to " + own.get().name();
                if (!has(sql, own.get(), key)) {
                    throw new IllegalArgumentException(where + ". " + remedy(other));
                }
                LOG.warn("{}, which has another of that name. Add currentSchema to the URL to choose one", where);
            }
        }
    }

    private static boolean has(Sql sql, Schema schema, String key) throws SQLException {
        return schema.readable()
                && sql.number("SELECT 1 FROM " + schema.name() + ".w2bgp_trial WHERE study = ? LIMIT 1", key) > 0;
    }

    private static String remedy(Schema other) {
        return "To work there, add currentSchema=" + other.name() + " to the URL"
                + (other.readable() ? "" : ", and have its owner grant USAGE on it and rights on its tables")
                + "; to keep studies apart, name another schema in the same way";
    }
}
