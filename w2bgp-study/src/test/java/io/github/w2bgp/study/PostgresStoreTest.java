package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Throwables;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.store.Lease;
import io.github.w2bgp.study.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreContract {
    private static PostgresServer server;

    @BeforeAll
    static void startServer() throws Exception {
        server = new PostgresServer();
    }

    @AfterAll
    static void stopServer() throws Exception {
        if (server != null) {
            server.close();
        }
    }

    @Override
    String location() {
        return server.url();
    }

    @Override
    void setFormat(int version) throws SQLException {
        execute("UPDATE w2bgp_format SET version = " + version);
    }

    @Override
    void execute(String sql) throws SQLException {
        server.execute("postgres", sql);
    }

    @Test
    void oneDatabaseHoldsManyStudies() {
        Definition other =
                Definition.of(SearchSpace.builder().choice("solver", "cg", "lu").build(), Goal.MAXIMIZE);
        try (Study first = builder().open();
                Study second =
                        Study.builder(other, location()).name("Robert'); --").open()) {
            assertThat(first.ask(3)).isEqualTo(first.trials());
            assertThat(second.ask(2))
                    .isEqualTo(second.trials())
                    .extracting(Trial::id)
                    .containsExactly(1L, 2L);
            assertThat(first.trials()).hasSize(3);
        }
    }

    @Test
    void aWorkerKeepsItsResultThroughARestart() throws Exception {
        ExecutorService operator = Executors.newSingleThreadExecutor();
        List<Future<?>> restarts = new ArrayList<>();
        try (Study study = builder().budget(3).open();
                Worker worker = study.worker()) {
            Runner.of(worker).executor(Runnable::run).run(trial -> {
                if (trial.id() == 2) {
                    server.stop();
                    restarts.add(operator.submit(() -> {
                        Thread.sleep(700);
                        server.start();
                        return server;
                    }));
                }
                return 10.0 * (double) trial.id();
            });
            assertThat(study.trials())
                    .extracting(trial -> trial.value().orElseThrow())
                    .containsExactly(10.0, 20.0, 30.0);
        }
        assertThat(restarts).hasSize(1);
        restarts.get(0).get();
        operator.shutdown();
    }

    @Test
    void noLeaseExpiresForATermAfterTheServerStarts() {
        try (Store store = new Store(location(), name)) {
            store.write(transaction -> {
                transaction.lease(1, "elsewhere 1 a", Duration.ofHours(-1), 0);
                assertThat(transaction.leases(Duration.ofHours(1)))
                        .extracting(Lease::expired)
                        .containsExactly(false);
                assertThat(transaction.leases(Duration.ZERO))
                        .extracting(Lease::expired)
                        .containsExactly(true);
                return name;
            });
        }
    }

    @Test
    void takesThePasswordFromTheEnvironmentOrAPasswordFile() throws Exception {
        Path passwords = Files.writeString(folder.resolve("pgpass"), "127.0.0.1:*:*:tester:" + PostgresServer.PASSWORD);
        Files.setPosixFilePermissions(passwords, PosixFilePermissions.fromString("rw-------"));
        for (Map<String, String> variable :
                List.of(Map.of("PGPASSWORD", PostgresServer.PASSWORD), Map.of("PGPASSFILE", passwords.toString()))) {
            ProcessBuilder process = Contender.process("ask", server.address(), name);
            process.environment().remove("PGPASSWORD");
            process.environment().putAll(variable);
            assertThat(Contender.acknowledged(process.start())).hasSize(1);
        }
    }

    @Test
    void neverRepeatsAPassword() {
        for (String url : List.of(
                server.address() + "&password=hunter2",
                server.address() + "&password=hunter2%zz",
                server.address().replace("//", "//tester:hunter2@"),
                server.address().replace("jdbc:", "") + "&password=hunter2")) {
            assertThatThrownBy(() -> Study.builder(Contender.PLANE, url).open())
                    .isInstanceOf(IllegalArgumentException.class)
                    .satisfies(refusal -> assertThat(Throwables.getStackTraceAsString(refusal))
                            .doesNotContain("hunter2"));
        }
    }
}
