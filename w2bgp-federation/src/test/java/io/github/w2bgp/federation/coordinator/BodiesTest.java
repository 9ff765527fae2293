package io.github.w2bgp.federation.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BodiesTest {
    @Test
    void aBodyOfUndeclaredLengthEndsAtTheLimit() throws IOException {
        assertThat(Bodies.read(new ByteArrayInputStream(new byte[16 << 20]), Bodies.TIME).length)
                .isEqualTo(16 << 20);
        assertThatThrownBy(() -> Bodies.read(new ByteArrayInputStream(new byte[(16 << 20) + 1]), Bodies.TIME))
                .hasMessageContaining("at most 16777216 bytes");
    }

    @Test
    void aBodyThatOutlastsItsTimeIsRefused() {
        assertThatThrownBy(() -> Bodies.read(new ByteArrayInputStream(new byte[1 << 20]), Duration.ZERO))
                .hasMessageContaining("must arrive within");
    }
}
