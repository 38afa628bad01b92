package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ReplayReport;
import java.io.IOException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class RecordRowsTest {
    @Test
    void aPlayerEndsWithTheHeadersColourNumber() throws IOException {
        byte[] file = ReplayBuilder.of(Generation.LEGACY)
                .human(0, "Ann", ReplayBuilder.TERRAN)
                .color(0, 6)
                .map(new ChkBuilder(64, 64).colors(0, 1, 2, 3, 4, 5, 8, 7).build())
                .build();
        RecordRows rows = new RecordRows(ReplayReport.class);
        StructType schema =
                (StructType) ((ArrayType) rows.schema().apply("players").dataType()).elementType();
        Object[] players =
                rows.row(ReplayReport.of(Replay.read(file))).getAs(rows.schema().fieldIndex("players"));
        Row player = (Row) players[0];

        assertThat(schema.fieldNames()).hasSize(player.size()).endsWith("startDirection", "headerColorId");
        assertThat(player.getInt(schema.fieldIndex("colorId"))).isEqualTo(8);
        assertThat(player.getInt(schema.fieldIndex("headerColorId"))).isEqualTo(6);
    }
}
