package io.dotclock.formats.internal.signal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.formats.internal.sigmf.SigmfMeta;
import io.dotclock.formats.internal.sigmf.SigmfReader;
import io.dotclock.formats.internal.tbc.TbcFiles;
import io.dotclock.formats.internal.tbc.TbcReader;
import io.dotclock.formats.internal.wav.WavReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Opens a signal file of any kind: by its suffix, or as WAV if it starts like one, or else as bare samples. */
final class Recordings {
    private Recordings() {}

    /** Whether a time-base corrector has put the lines in order. */
    static boolean isCorrected(Path path) {
        return TbcFiles.isNamedBy(path);
    }

    static boolean isFlac(Path path) {
        return Set.of(".flac", ".ldf", ".oga").contains(FileNames.suffix(path));
    }

    /** Every file that reading this one may touch. */
    static List<Path> filesOf(Path path) {
        if (FileKind.isStandardStream(path)) {
            return List.of(path);
        }
        if (SigmfMeta.isNamedBy(path)) {
            return SigmfReader.filesOf(path);
        }
        if (isCorrected(path)) {
            return TbcFiles.of(path).all();
        }
        return List.of(path, SigmfReader.metadataOf(path).orElse(FileNames.chromaOf(path)));
    }

    static StoredSamples open(Path path, RecordingOptions options) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder, not a signal");
        }
        if (isCorrected(path)) {
            return TbcReader.open(path);
        }
        if (isFlac(path)) {
            return FlacReader.open(path);
        }
        if (SigmfMeta.isNamedBy(path)) {
            return SigmfReader.open(path);
        }
        Optional<Path> meta =
                Inputs.isRereadable(path) && !FileNames.suffix(path).equals(".wav")
                        ? SigmfReader.metadataOf(path)
                        : Optional.empty();
        return meta.isPresent() ? SigmfReader.open(meta.get(), path) : openStream(path, options);
    }

    private static StoredSamples openStream(Path path, RecordingOptions options) throws IOException {
        PushbackInputStream in = new PushbackInputStream(Inputs.open(path), 4);
        try {
            byte[] magic = in.readNBytes(4);
            in.unread(magic);
            if (FileNames.suffix(path).equals(".wav") || new String(magic, ISO_8859_1).matches("RIFF|RF64")) {
                return WavReader.open(path, in);
            }
            return openRaw(path, in, options);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static StoredSamples openRaw(Path path, InputStream in, RecordingOptions options) throws IOException {
        Optional<SampleFormat> named = SampleFormat.ofName(path);
        SampleFormat format = named.orElse(options.format);
        SampleType luma = SampleType.of(format, Channel.LUMA);
        SampleType chroma = SampleType.of(format, Channel.CHROMA);
        Path chromaFile = FileNames.chromaOf(path);
        boolean beside = Inputs.isRereadable(path) && Files.isRegularFile(chromaFile);
        boolean pair = beside && Files.size(chromaFile) == Files.size(path);
        List<SampleType> types = options.interleavedYc && !pair ? List.of(luma, chroma) : List.of(luma);
        List<SampleReader> readers = new ArrayList<>(List.of(new SampleReader(in, types, Long.MAX_VALUE)));
        if (pair) {
            readers.add(new SampleReader(Files.newInputStream(chromaFile), List.of(chroma), Long.MAX_VALUE));
        }
        long size = Inputs.sizeOf(path);
        return new StoredSamples(
                readers,
                null,
                null,
                size < 0 ? -1 : size / format.bytes() / types.size(),
                beside && !pair
                        ? List.of(chromaFile + " is not as long as " + path + ", so it is left out")
                        : List.of(),
                named.isPresent() ? null : format);
    }
}
