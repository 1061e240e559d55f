package io.dotclock.formats.internal.tbc;

import io.dotclock.formats.internal.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The names of the files of a time-base-corrected recording, which need not all exist. vhs-decode names a Y/C pair
 * {@code NAME.tbc} and {@code NAME_chroma.tbc}, and decode-orc {@code NAME.tbcy} and {@code NAME.tbcc}.
 *
 * @param video composite, or luma
 * @param alwaysYc whether the name promises a pair
 */
public record TbcFiles(Path video, Path chroma, Path json, Path database, boolean alwaysYc) {
    public static boolean isNamedBy(Path path) {
        return Set.of(".tbc", ".tbcy", ".tbcc").contains(FileNames.suffix(path));
    }

    /** Either file of decode-orc's pair names them all. */
    public static TbcFiles of(Path path) {
        if (FileNames.suffix(path).equals(".tbc")) {
            return new TbcFiles(path, FileNames.chromaOf(path), Path.of(path + ".json"), Path.of(path + ".db"), false);
        }
        // The others' suffixes are in the letter case of this one.
        String stem = path.toString().substring(0, path.toString().length() - 1);
        boolean capitals = path.toString().endsWith("Y") || path.toString().endsWith("C");
        return new TbcFiles(
                Path.of(stem + (capitals ? "Y" : "y")),
                Path.of(stem + (capitals ? "C" : "c")),
                Path.of(stem + ".json"),
                Path.of(stem + ".db"),
                true);
    }

    public List<Path> all() {
        return List.of(video, chroma, json, database);
    }
}
