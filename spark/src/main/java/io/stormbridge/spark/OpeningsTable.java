package io.stormbridge.spark;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.Opening;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.internal.detail.ActionMixEntry;
import io.stormbridge.report.internal.detail.OpeningEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Makes the table of {@link ReplayTables#openings}, which has one row for each human in a replay. */
final class OpeningsTable {
    private static final SparkRowConverter ROWS = new SparkRowConverter(Play.class);

    /** All that is known of how one person played. The table lifts the opening's fields to columns of their own. */
    private record Play(
            String file,
            @Nullable String sha256,
            OpeningEntry opening,
            List<Opening.Step> steps,
            List<ActionProfile.HotkeyGroup> hotkeys,
            ActionMixEntry actionMix) {}

    private OpeningsTable() {}

    static Dataset<Row> of(SparkSession spark, JavaRDD<TaskReader.Outcome> outcomes) {
        return spark.createDataFrame(outcomes.flatMap(OpeningsTable::rowsOf), ROWS.schema())
                .withColumn("actionMix", functions.col("actionMix").dropFields(names("slot", "name")))
                .select("file", "sha256", "opening.*", "steps", "hotkeys", "actionMix");
    }

    private static Seq<String> names(String... names) {
        return CollectionConverters.asScala(List.of(names)).toSeq();
    }

    private static Iterator<Row> rowsOf(TaskReader.Outcome outcome) throws BroodWarException {
        Replay replay = outcome.extraction().replay().orElse(null);
        if (replay == null) {
            return Collections.emptyIterator();
        }
        FileReport report = outcome.extraction().report();
        // Both lists have one item for each human, in slot order.
        Iterator<ActionProfile> profiles = ActionProfile.allOf(replay).iterator();
        List<Row> rows = new ArrayList<>();
        for (Opening opening : Opening.allOf(replay)) {
            ActionProfile profile = profiles.next();
            rows.add(ROWS.row(new Play(
                    report.file(),
                    report.sha256(),
                    OpeningEntry.of(opening),
                    opening.steps(),
                    profile.hotkeys(),
                    ActionMixEntry.of(profile))));
        }
        return rows.iterator();
    }
}
