package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.CommandEntry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class SparkRowConverterTest {
    @Test
    void argumentsAreTheTextThatJacksonWrites() throws IOException {
        Map<String, Object> arguments =
                Map.of("text", "\"a\\b\"\n\u001f 한", "tags", List.of(1, -2), "none", List.of(), "queued", true, "x", 7);
        Row row = new SparkRowConverter(CommandEntry.class).row(new CommandEntry(0, 0, 0, "Chat", arguments, ""));
        assertThat(row.getString(4)).isEqualTo(new ObjectMapper().writeValueAsString(arguments));
    }

    public record Holder(ReplayReport replay) {}

    @Test
    void aReplayEndsWithTheKeyOfItsGame() throws IOException {
        Replay replay = Replay.read(ReplayBuilder.of(Generation.LEGACY)
                .map(new ChkBuilder(64, 64).build())
                .build());
        SparkRowConverter rows = new SparkRowConverter(Holder.class);
        StructType schema = (StructType) rows.schema().apply("replay").dataType();
        Row game = rows.row(new Holder(ReplayReport.of(replay))).getStruct(0);

        assertThat(schema.fieldNames()).hasSize(game.size()).endsWith("damage", "gameKey");
        assertThat(game.getString(schema.fieldIndex("gameKey"))).isEqualTo(replay.gameKey());
    }

    @Test
    void aPlayerEndsWithTheHeadersColourNumber() throws IOException {
        byte[] file = ReplayBuilder.of(Generation.LEGACY)
                .human(0, "Ann", ReplayBuilder.TERRAN)
                .color(0, 6)
                .map(new ChkBuilder(64, 64).colors(0, 1, 2, 3, 4, 5, 8, 7).build())
                .build();
        SparkRowConverter rows = new SparkRowConverter(ReplayReport.class);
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
