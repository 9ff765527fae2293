package io.github.w2bgp.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WaitNoticeTest {
    @Test
    void aLogGetsALineAfterTwoTicksAndThenEachTen() throws InterruptedException {
        StringWriter log = new StringWriter();
        WaitNotice notice = new WaitNotice(new PrintWriter(log, true), "Choosing", Duration.ofMillis(1));
        while (!log.toString().contains("20s")) {
            Thread.sleep(5);
        }
        notice.close();
        assertThat(log.toString().lines())
                .startsWith("Choosing, 2s so far", "Choosing, 10s so far", "Choosing, 20s so far");
    }
}
