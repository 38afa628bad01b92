package io.stormbridge.spark;

import io.stormbridge.chk.Chk;
import io.stormbridge.report.MapReport;
import io.stormbridge.report.internal.detail.TerrainEntry;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** Makes the table of {@link ReplayTables#terrain}, which has one row for each different scenario. */
final class TerrainTable {
    private static final String KEY = "chkSha256";
    private static final SparkRowConverter ROWS = new SparkRowConverter(TerrainEntry.class);

    private TerrainTable() {}

    static Dataset<Row> of(SparkSession spark, JavaRDD<TaskReader.Outcome> outcomes) {
        StructType schema = new StructType().add(KEY, DataTypes.StringType);
        for (StructField field : ROWS.schema().fields()) {
            schema = schema.add(field);
        }
        JavaRDD<Row> rows = outcomes.flatMap(TerrainTable::mapOf)
                .mapPartitions(TerrainTable::firstOfEach)
                .map(TerrainTable::rowOf);
        return spark.createDataFrame(rows, schema).dropDuplicates(KEY);
    }

    private static Iterator<Chk> mapOf(TaskReader.Outcome outcome) {
        return outcome.extraction().map().stream().iterator();
    }

    /** Each task drops its own repeats first, so that it neither computes them nor sends them to another machine. */
    private static Iterator<Chk> firstOfEach(Iterator<Chk> maps) {
        Set<String> seen = new HashSet<>();
        return CollectionConverters.asJava(CollectionConverters.asScala(maps).filter(map -> seen.add(key(map))));
    }

    private static Row rowOf(Chk map) {
        return ROWS.row(TerrainEntry.of(map), key(map));
    }

    private static String key(Chk map) {
        return MapReport.of(map).chkSha256();
    }
}
