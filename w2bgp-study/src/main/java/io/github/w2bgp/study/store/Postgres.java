package io.github.w2bgp.study.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;

/** Many studies on one server. No password is ever part of a message, or of the URL that the driver may log. */
final class Postgres implements Database {
    static final String SCHEME = "jdbc:postgresql:";

    // Advisory locks share one name space with other programs; this is "W2BG" in ASCII.
    private static final int LOCK_SPACE = 0x57324247;
    // Lost connections, shutdowns, too many clients, and the timeout that is set below.
    private static final Pattern TRANSIENT = Pattern.compile("08(?!004)...|57P0.|53300|25P03");
    // Refused credentials, and an unknown database or schema.
    private static final Pattern BAD_LOCATION = Pattern.compile("08004|28...|3[DF]000");

    private final String address;
    private final Properties properties = new Properties();

    Postgres(String url, Map<String, String> environment) {
        String[] parts = url.split("\\?", 2);
        address = parts[0];
        if (!address.matches(SCHEME + "(//[^/@=]*/)?[^/@=]*")) {
            throw new IllegalArgumentException("the store's URL must look like "
                    + "jdbc:postgresql://HOST:5432/DATABASE?user=NAME, with the password in PGPASSWORD or .pgpass");
        }
        properties.setProperty("ApplicationName", "w2bgp");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("socketTimeout", "120");
        Optional.ofNullable(environment.get("PGUSER")).ifPresent(user -> properties.setProperty("user", user));
        Optional.ofNullable(environment.get("PGPASSWORD"))
                .ifPresent(password -> properties.setProperty("password", password));
        if (parts.length > 1) {
            Arrays.stream(parts[1].split("&")).forEach(this::addProperty);
        }
    }

    private void addProperty(String assignment) {
        String[] sides = assignment.split("=", 2);
        try {
            properties.setProperty(
                    sides[0], sides.length > 1 ? URLDecoder.decode(sides[1], StandardCharsets.UTF_8) : "");
        } catch (IllegalArgumentException quotesTheValue) {
            throw new IllegalArgumentException(address + ": '" + sides[0] + "' has a stray %; write it as %25");
        }
    }

    @Override
    public String key(String studyName) {
        return studyName;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public Connection connect() throws SQLException {
        return Database.connect("org.postgresql.Driver", address, properties);
    }

    @Override
    public void beginWrite(Sql sql, String key) throws SQLException {
        // The timeout takes the lock from a worker that freezes while it has it.
        sql.execute("BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s';"
                + " SELECT pg_advisory_xact_lock(" + LOCK_SPACE + ", " + key.hashCode() + ")");
    }

    @Override
    public int format(Sql sql) throws SQLException {
        long tables = sql.number(
                "SELECT count(*) FROM pg_tables WHERE tablename = 'w2bgp_format' AND schemaname = current_schema()");
        return tables == 0 ? 0 : (int) sql.number("SELECT max(version) FROM w2bgp_format");
    }

    @Override
    public void setFormat(Sql sql, int version) throws SQLException {
        sql.execute("CREATE TABLE w2bgp_format (version INTEGER NOT NULL)");
        sql.execute("INSERT INTO w2bgp_format VALUES (?)", version);
    }

    @Override
    public String now() {
        return millis("clock_timestamp()");
    }

    @Override
    public String started() {
        return millis("pg_postmaster_start_time()");
    }

    @Override
    public boolean isTransient(SQLException fault) {
        return TRANSIENT.matcher(String.valueOf(fault.getSQLState())).matches();
    }

    @Override
    public boolean isBadLocation(SQLException fault) {
        return BAD_LOCATION.matcher(String.valueOf(fault.getSQLState())).matches();
    }

    @Override
    public String toString() {
        return address;
    }

    private static String millis(String timestamp) {
        return "CAST(extract(epoch FROM " + timestamp + ") * 1000 AS BIGINT)";
    }
}
