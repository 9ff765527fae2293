package io.github.w2bgp.study.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteTest {
    /** On the left is what Path.toUri gives on each system. SQLite takes no host but an empty one or localhost. */
    @ParameterizedTest
    @CsvSource({
        "file:///home/a%20b/study%3F.db, jdbc:sqlite:file:///home/a%20b/study%3F.db",
        "file:///C:/lab/study.db, jdbc:sqlite:file:///C:/lab/study.db",
        "file://lab_server/share/study.db, jdbc:sqlite:file:////lab_server/share/study.db"
    })
    void aUrlHasNoHost(URI file, String url) {
        assertThat(Sqlite.url(file)).isEqualTo(url);
    }

    @Test
    void aWriteAsksForEveryFlushThatSqliteHas(@TempDir Path folder) throws SQLException {
        Sqlite database = new Sqlite(folder.resolve("study.db"));
        try (Connection connection = database.connect()) {
            Sql sql = new Sql(connection);
            database.beginWrite(sql, "");

            assertThat(sql.number("PRAGMA fullfsync")).isEqualTo(1);
            assertThat(sql.number("PRAGMA synchronous")).isEqualTo(3);
        }
    }
}
