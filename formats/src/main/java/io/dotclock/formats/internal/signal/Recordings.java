package io.dotclock.formats.internal.signal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.FormatGuess;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.IqReader;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.formats.internal.samples.TenBitStream;
import io.dotclock.formats.internal.scope.ScopeCapture;
import io.dotclock.formats.internal.sigmf.SigmfMeta;
import io.dotclock.formats.internal.sigmf.SigmfReader;
import io.dotclock.formats.internal.tbc.TbcFiles;
import io.dotclock.formats.internal.tbc.TbcReader;
import io.dotclock.formats.internal.wav.WavReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.internal.lock.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Opens a signal file of any kind: by its suffix, or as WAV if it starts like one, or else as bare samples. */
final class Recordings {
    private static final int GUESSED_PARTS = 8;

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

    /** I/Q samples are demodulated. Where they hold no channel, they are read as a composite signal if they may be one. */
    static StoredSamples open(Path path, RecordingOptions options) throws IOException {
        StoredSamples stored = openStored(path, options);
        if (stored.iq() == null) {
            return stored;
        }
        IqReader reader = stored.readers().get(0).asIq();
        try {
            Optional<StoredSamples> channel = RfReader.open(stored, reader, options);
            return channel.isPresent()
                    ? channel.get()
                    : switch (stored.iq().strength()) {
                        case POSSIBLE ->
                            new StoredSamples(
                                    List.of(SampleReader.inPlaceOf(
                                            reader, stored.readers().get(0).types())),
                                    stored.rateHz(),
                                    stored.standard(),
                                    stored.frames(),
                                    stored.remarks());
                        case LIKELY ->
                            openRaw(
                                            path,
                                            types -> SampleReader.inPlaceOf(reader, types),
                                            options.format.isIq() ? SampleFormat.S16 : options.format,
                                            options)
                                    .claiming(stored.iq());
                        case CERTAIN ->
                            throw new BadInputException("found no television channel near the start of " + path
                                    + ", which holds I/Q samples");
                    };
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    private static StoredSamples openStored(Path path, RecordingOptions options) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder, not a signal");
        }
        if (isCorrected(path)) {
            return TbcReader.open(path);
        }
        if (ScopeCapture.isNamedBy(path)) {
            options.capture = options.capture != null
                    ? options.capture
                    : ScopeCapture.read(path, options.scopeChannel, options.rateHz, options.notices);
            return options.capture.open();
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
        PushbackInputStream in = new PushbackInputStream(Inputs.open(path), FormatGuess.STRETCH_BYTES);
        try {
            byte[] magic = in.readNBytes(4);
            in.unread(magic);
            if (FileNames.suffix(path).equals(".wav") || new String(magic, ISO_8859_1).matches("RIFF|RF64")) {
                return WavReader.open(path, in);
            }
            if (FileNames.suffix(path).equals(SdriqReader.SUFFIX)) {
                return SdriqReader.open(path, in);
            }
            // A composite signal may have any name, so a format that is given for one goes before an I/Q name.
            Optional<SampleFormat> iq = SampleFormat.ofIqName(path)
                    .filter(named -> options.format.isIq() || options.format == SampleFormat.S16)
                    .or(() -> Optional.of(options.format)
                            .filter(given ->
                                    given.isIq() && SampleFormat.ofName(path).isEmpty()));
            return iq.isPresent() ? openIq(path, in, iq.get()) : openBare(path, in, options);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static StoredSamples openIq(Path path, InputStream in, SampleFormat format) throws IOException {
        SampleType type = SampleType.of(format, Channel.COMPOSITE);
        long size = Inputs.sizeOf(path);
        return new StoredSamples(
                        List.of(new SampleReader(in, List.of(type, type), Long.MAX_VALUE)),
                        IqClaim.rateInName(path),
                        null,
                        size < 0 ? -1 : size / format.bytes(),
                        List.of())
                .claiming(IqClaim.of(IqClaim.Strength.LIKELY, path));
    }

    private static StoredSamples openBare(Path path, PushbackInputStream in, RecordingOptions options)
            throws IOException {
        Optional<SampleFormat> told = SampleFormat.ofName(path)
                .or(() -> Optional.of(options.format).filter(given -> options.formatGiven || options.interleavedYc));
        SampleFormat format = told.isPresent() ? told.get() : guessFormat(path, in);
        return openRaw(
                path,
                types ->
                        new SampleReader(format == SampleFormat.LDS ? new TenBitStream(in) : in, types, Long.MAX_VALUE),
                format,
                options);
    }

    /** By the start of a pipe, or by stretches from all over a file. */
    private static SampleFormat guessFormat(Path path, PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(FormatGuess.STRETCH_BYTES);
        in.unread(start);
        Optional<SampleFormat> found = FormatGuess.of(start);
        for (int part = 1; found.isEmpty() && part < GUESSED_PARTS && Inputs.sizeOf(path) > start.length; part++) {
            try (InputStream further = Files.newInputStream(path)) {
                further.skipNBytes(Inputs.sizeOf(path) / GUESSED_PARTS / 20 * 20 * part);
                found = FormatGuess.of(further.readNBytes(FormatGuess.STRETCH_BYTES));
            }
        }
        return found.orElse(SampleFormat.S16);
    }

    private static StoredSamples openRaw(
            Path path, Function<List<SampleType>, SampleReader> reader, SampleFormat unnamed, RecordingOptions options)
            throws IOException {
        Optional<SampleFormat> named = SampleFormat.ofName(path);
        SampleFormat format = named.orElse(unnamed);
        SampleType luma = SampleType.of(format, Channel.LUMA);
        SampleType chroma = SampleType.of(format, Channel.CHROMA);
        Path chromaFile = FileNames.chromaOf(path);
        boolean beside = Inputs.isRereadable(path) && Files.isRegularFile(chromaFile);
        boolean pair = beside && Files.size(chromaFile) == Files.size(path);
        List<SampleType> types = options.interleavedYc && !pair ? List.of(luma, chroma) : List.of(luma);
        List<SampleReader> readers = new ArrayList<>(List.of(reader.apply(types)));
        if (pair) {
            readers.add(new SampleReader(Files.newInputStream(chromaFile), List.of(chroma), Long.MAX_VALUE));
        }
        long size = Inputs.sizeOf(path);
        return new StoredSamples(
                readers,
                null,
                null,
                size < 0
                        ? -1
                        : (format == SampleFormat.LDS ? TenBitStream.samplesIn(size) : size / format.bytes())
                                / types.size(),
                beside && !pair
                        ? List.of(chromaFile + " is not as long as " + path + ", so it is left out")
                        : List.of(),
                named.isPresent() ? null : format,
                null,
                null,
                Origin.UNKNOWN);
    }
}
