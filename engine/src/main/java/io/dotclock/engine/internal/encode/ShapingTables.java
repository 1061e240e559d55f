package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.SineTable;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edge shapes and subcarrier waves for one standard at one rate, shared by all that paint lines. */
public final class ShapingTables {
    /** Edges must be over before the cut in the front porch, from either side. */
    static final double MAX_EDGE_US = 0.6;

    private static final double BAR_RISE_US = 0.15;
    /** Loses under 2 dB at 1.3 MHz and over 20 dB at 3.6 MHz, as every standard asks of U and V. */
    private static final double CHROMA_RISE_US = 0.215;

    /** A rate with little room above the subcarrier would cut the sidebands off, and the bars would ring. */
    private static final double NARROW_CHROMA_RISE_US = 0.7;

    private static final double BURST_RISE_US = 0.3;
    private static final double SLOW_RISE_US = 0.35;

    /** How the level and the subcarrier move from one colour to the next. */
    record Transition(EdgeTable level, EdgeTable envelope) {}

    public final StandardParameters spec;
    public final double samplesPerUs;
    final SineTable subcarrier;
    final Transition sync;
    final Transition burst;
    final Transition blanking;
    final Transition bar;
    final Edge chromaEdge;
    private final Map<Double, Edge> lumaEdges = new HashMap<>();

    private final Map<List<Integer>, SineTable.Wave> waves = new HashMap<>();

    /** {@code narrow} is for lines that will be filtered down to a lower rate. */
    public ShapingTables(StandardParameters spec, Ratio rateHz, boolean narrow) {
        this.spec = spec;
        samplesPerUs = rateHz.toDouble() / 1e6;
        // On a subcarrier that stands still, the painters give SECAM's encoder a bare U or V, by the phase that they
        // are told.
        subcarrier = new SineTable(
                spec.colourSystem() == ColourSystem.SECAM
                        ? 0
                        : spec.subcarrierHz().toDouble() / rateHz.toDouble());
        EdgeTable burstEnvelope = new EdgeTable(Edge.raisedCosine(BURST_RISE_US * samplesPerUs));
        chromaEdge = Edge.raisedCosine((narrow ? NARROW_CHROMA_RISE_US : CHROMA_RISE_US) * samplesPerUs);
        EdgeTable chroma = new EdgeTable(chromaEdge);
        sync = new Transition(bandLimited(spec.timing().syncRiseUs()), chroma);
        burst = new Transition(burstEnvelope, burstEnvelope);
        blanking = new Transition(bandLimited(spec.timing().blankingRiseUs()), burstEnvelope);
        bar = new Transition(bandLimited(BAR_RISE_US), chroma);
    }

    /** The phase at a line's first sample of a subcarrier that has zero phase at its 0H. */
    public int phaseFromZeroH(Line line) {
        return (int) ((-(long) line.zeroHQ16 * subcarrier.phasePerSample()) >> 16);
    }

    /** With room to spare. */
    public int maxLineLength() {
        return (int) (samplesPerUs * spec.lineUs()) + 2;
    }

    SineTable.Wave wave(YuvLevel yuv) {
        return waves.computeIfAbsent(
                List.of(yuv.level(), yuv.amplitude()), key -> subcarrier.wave(yuv.level(), yuv.amplitude()));
    }

    /** One that is too slow to alias needs no filter. */
    Edge lumaEdge(double riseUs) {
        return lumaEdges.computeIfAbsent(
                riseUs,
                rise -> rise > SLOW_RISE_US
                        ? Edge.raisedCosine(rise * samplesPerUs)
                        : Edge.bandLimited(rise * samplesPerUs, MAX_EDGE_US * samplesPerUs));
    }

    private EdgeTable bandLimited(double riseUs) {
        return new EdgeTable(lumaEdge(riseUs));
    }
}
