package io.dotclock.formats.internal.tbc;

import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The SQLite form of a {@code .tbc} file's metadata, version 1. The tools query every table, even those left empty. */
final class TbcDatabase {
    private static final String PER_FIELD = "capture_id INTEGER, field_id INTEGER, ";
    private static final Map<String, String> TABLES = Map.of(
            "capture", """
                    capture_id INTEGER PRIMARY KEY, system TEXT, decoder TEXT, git_branch TEXT, git_commit TEXT,
                    video_sample_rate REAL, active_video_start INTEGER, active_video_end INTEGER, field_width INTEGER,
                    field_height INTEGER, number_of_sequential_fields INTEGER, colour_burst_start INTEGER,
                    colour_burst_end INTEGER, is_mapped INTEGER DEFAULT 0, is_subcarrier_locked INTEGER DEFAULT 0,
                    is_widescreen INTEGER DEFAULT 0, white_16b_ire INTEGER, black_16b_ire INTEGER,
                    blanking_16b_ire INTEGER, capture_notes TEXT""",
            "field_record", PER_FIELD + """
                    audio_samples INTEGER, decode_faults INTEGER, disk_loc REAL, efm_t_values INTEGER,
                    field_phase_id INTEGER, file_loc INTEGER, is_first_field INTEGER, median_burst_ire REAL,
                    pad INTEGER DEFAULT 0, sync_conf INTEGER, ntsc_is_fm_code_data_valid INTEGER,
                    ntsc_fm_code_data INTEGER, ntsc_field_flag INTEGER, ntsc_is_video_id_data_valid INTEGER,
                    ntsc_video_id_data INTEGER, ntsc_white_flag INTEGER, ac3_symbols INTEGER,
                    PRIMARY KEY (capture_id, field_id)""",
            "pcm_audio_parameters",
                    "capture_id INTEGER, bits INTEGER, is_signed INTEGER, is_little_endian INTEGER, sample_rate REAL",
            "vits_metrics", PER_FIELD + "b_psnr REAL, w_snr REAL",
            "vbi", PER_FIELD + "vbi0 INTEGER, vbi1 INTEGER, vbi2 INTEGER",
            "drop_outs", PER_FIELD + "field_line INTEGER, startx INTEGER, endx INTEGER",
            "vitc",
                    PER_FIELD
                            + IntStream.range(0, 8)
                                    .mapToObj(i -> "vitc" + i + " INTEGER")
                                    .collect(Collectors.joining(", ")),
            "closed_caption", PER_FIELD + "data0 INTEGER, data1 INTEGER");

    private static final int MAX_FIELDS = 20_000_000;

    private TbcDatabase() {}

    /** The parameters get the JSON's names. */
    static void read(Path path, Map<String, String> parameters, TbcFields fields) {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + path.toUri() + "?mode=ro&immutable=1");
                Statement query = database.createStatement()) {
            try (ResultSet capture = query.executeQuery("SELECT * FROM capture LIMIT 1")) {
                Set<String> columns = columnsOf(capture);
                for (String name : capture.next()
                        ? List.of("fieldWidth", "fieldHeight", "isSubcarrierLocked", "isWidescreen", "black16bIre")
                        : List.<String>of()) {
                    if (columns.contains(column(name))) {
                        parameters.put(name, String.valueOf(capture.getString(column(name))));
                    }
                }
            }
            try (ResultSet field =
                    query.executeQuery("SELECT * FROM field_record ORDER BY field_id LIMIT " + MAX_FIELDS)) {
                boolean marksPads = columnsOf(field).contains("pad");
                while (field.next()) {
                    fields.add(field.getBoolean("is_first_field"), marksPads && field.getBoolean("pad"));
                }
            }
            try (ResultSet table = database.getMetaData().getTables(null, null, "drop_outs", null)) {
                if (!table.next()) {
                    return;
                }
            }
            try (ResultSet dropout = query.executeQuery(
                    "SELECT field_id, field_line, startx, endx FROM drop_outs LIMIT " + MAX_FIELDS)) {
                while (dropout.next()) {
                    fields.addDropout(dropout.getLong(1), dropout.getInt(2), dropout.getInt(3), dropout.getInt(4));
                }
            }
        } catch (SQLException e) {
            throw new BadInputException(path + " is not the metadata of a .tbc file: " + e.getMessage(), e);
        }
    }

    private static Set<String> columnsOf(ResultSet rows) throws SQLException {
        Set<String> names = new HashSet<>();
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
            names.add(rows.getMetaData().getColumnName(i));
        }
        return names;
    }

    static byte[] write(TbcMetadata metadata) throws IOException {
        Path file = Files.createTempFile("dotclock", ".db");
        try {
            try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                    Statement statement = database.createStatement()) {
                database.setAutoCommit(false);
                statement.execute("PRAGMA user_version = 1");
                for (Map.Entry<String, String> table : new TreeMap<>(TABLES).entrySet()) {
                    statement.execute("CREATE TABLE " + table.getKey() + " (" + table.getValue() + ")");
                }
                insertCapture(database, metadata);
                insertFields(database, metadata.fields);
                database.commit();
            }
            return Files.readAllBytes(file);
        } catch (SQLException e) {
            throw new IOException("cannot make the .tbc.db file: " + e.getMessage(), e);
        } finally {
            Files.delete(file);
        }
    }

    private static void insertCapture(Connection database, TbcMetadata metadata) throws SQLException {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("capture_id", 1);
        values.put("system", metadata.system.name());
        // The tools know only two decoders, so the true origin goes into the notes.
        values.put("decoder", "ld-decode");
        values.put("capture_notes", "Written by Dotclock");
        values.put("video_sample_rate", metadata.system.standard.fourFscHz().toDouble());
        values.put("number_of_sequential_fields", metadata.fields.size());
        values.put("is_widescreen", metadata.widescreen);
        metadata.numbers.forEach((name, number) -> values.put(column(name), number));
        String sql = "INSERT INTO capture (" + String.join(", ", values.keySet()) + ") VALUES (?"
                + ", ?".repeat(values.size() - 1) + ")";
        try (PreparedStatement insert = database.prepareStatement(sql)) {
            execute(insert, values.values().toArray());
        }
    }

    private static void insertFields(Connection database, List<TbcMetadata.Field> fields) throws SQLException {
        try (PreparedStatement insert = database.prepareStatement("""
                INSERT INTO field_record (capture_id, field_id, is_first_field, field_phase_id, sync_conf, median_burst_ire, pad)
                VALUES (1, ?, ?, ?, ?, ?, ?)""");
                PreparedStatement dropout = database.prepareStatement("INSERT INTO drop_outs VALUES (1, ?, ?, ?, ?)")) {
            for (int id = 0; id < fields.size(); id++) {
                TbcMetadata.Field field = fields.get(id);
                execute(
                        insert,
                        id,
                        field.first(),
                        field.phaseId(),
                        field.syncConfidence(),
                        field.burstIre(),
                        field.faults().padding());
                int[] dropouts = field.faults().dropouts();
                for (int i = 0; i < dropouts.length; i += 3) {
                    execute(dropout, id, dropouts[i], dropouts[i + 1], dropouts[i + 2]);
                }
            }
        }
    }

    private static void execute(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.execute();
    }

    private static String column(String jsonName) {
        return jsonName.replaceAll("16b|[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }
}
