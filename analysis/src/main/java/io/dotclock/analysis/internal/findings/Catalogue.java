package io.dotclock.analysis.internal.findings;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.ColourSystem;
import java.util.ArrayList;
import java.util.List;

/** Every quantity, with its limits in one standard. */
public final class Catalogue {
    /** The names of what only PAL and NTSC have. */
    public static final String ONLY_WITH_A_BURST =
            "burst_.*|subcarrier_error|sch_phase|field_sequence_errors|chroma_.*|differential_.*|bars_.*_(chroma|hue)";

    private static final String ROLLS = "The picture may roll or bounce, or its two fields may pair up.";
    private static final String SHIFTED =
            "The picture is shifted or cut at one side, or a set takes part of it for black level.";
    private static final String COLOUR_LOCK = "A set may lose its colour, or show bands of wrong hue.";

    private final List<Quantity> quantities = new ArrayList<>();
    private final ReferenceValues reference;
    private String group = "";

    /** In the order in which they are shown. Where no standard sets a limit, it is one that a good link meets. */
    public static List<Quantity> of(ReferenceValues reference) {
        return new Catalogue(reference).quantities;
    }

    private Catalogue(ReferenceValues reference) {
        this.reference = reference;
        addTiming();
        boolean secam = reference.colourSystem() == ColourSystem.SECAM;
        if (secam) {
            addSecam();
        } else {
            addColour();
        }
        addLevels();
        addBars();
        addTestLines();
        quantities.removeIf(quantity -> secam && quantity.name().matches(ONLY_WITH_A_BURST));
    }

    private void addTiming() {
        group = "Line timing";
        add(
                "line_frequency_error",
                "ppm",
                2,
                Limit.around(0, reference.either(1, 3)),
                "A television follows this unnoticed, but a recorder or a mixer may drop frames or refuse to lock.");
        add("line_jitter", "ns", 1, Limit.atMost(30, 60), "Upright edges look ragged or wobble.");
        add("line_jitter_rms", "ns", 1, Limit.atMost(6, 12), "Upright edges look ragged or wobble.");
        add("sync_losses", "count", 0, Limit.atMost(0, 0), "The picture tears, jumps or goes blank.");
        add(
                "sync_width",
                "us",
                3,
                Limit.around(4.7, reference.either(0.2, 0.1)),
                "A set may clamp or gate its burst at the wrong time, which shifts brightness or colour.");
        add(
                "sync_rise",
                "ns",
                0,
                Limit.around(reference.either(200, 140), reference.either(100, 20)),
                "Edges that are too fast ring and buzz in the sound of a transmitter; slow ones let noise shake the lines.");
        add(
                "front_porch",
                "us",
                3,
                Limit.around(1.5, reference.either(0.3, 0.1)),
                "Bright objects at the right-hand edge may pull their lines sideways.");
        add(
                "back_porch",
                "us",
                3,
                Limit.around(reference.either(5.8, 4.5), reference.either(0.5, 0.2), reference.either(0.5, 0.3)),
                SHIFTED);
        add(
                "line_blanking",
                "us",
                3,
                Limit.around(reference.either(12, 10.7), reference.either(0.3, 0.2), reference.either(0.3, 0.4)),
                SHIFTED);
        group = "Field sync";
        Limit count = Limit.around(reference.either(5, 6), 0);
        add("pre_equalising_pulses", "count", 0, count, ROLLS);
        add("broad_pulses", "count", 0, count, ROLLS);
        add("post_equalising_pulses", "count", 0, count, ROLLS);
        add("equalising_width", "us", 3, Limit.around(reference.either(2.35, 2.3), 0.1), ROLLS);
        add("broad_width", "us", 3, Limit.around(reference.either(27.3, 27.078), 0.1), ROLLS);
    }

    private void addColour() {
        group = "Subcarrier and burst";
        add(
                "subcarrier_error",
                "Hz",
                2,
                Limit.around(0, reference.subcarrierToleranceHz()),
                "Dot patterns crawl; from a few hundred hertz on, a set loses its colour.");
        add(
                "sch_phase",
                "deg",
                1,
                Limit.around(0, reference.byColour(20, 10)),
                "Nothing on a television, but edits and digital equipment may shift the picture sideways.");
        add(
                "field_sequence_errors",
                "count",
                0,
                Limit.atMost(0, 0),
                "The picture hops sideways or the colour flashes at each break.");
        add(
                "burst_start",
                "us",
                3,
                Limit.around(reference.burstStartUs(), 0.1, reference.standard() == Standard.PAL_M ? 0.6 : 0.1),
                COLOUR_LOCK);
        add("burst_length", "cycles", 2, Limit.around(reference.burstCycles(), 1), COLOUR_LOCK);
        if (reference.colourSystem() == ColourSystem.PAL) {
            add(
                    "burst_swing",
                    "deg",
                    1,
                    Limit.around(90, 2),
                    "Colours may show fine level stripes, or red and green may swap.");
        }
        add(
                "burst_sequence_errors",
                "lines",
                1,
                Limit.atMost(0, 0.5),
                "The colour may flicker at the top of the picture.");
    }

    /** BT.1700, part C. */
    private void addSecam() {
        group = "SECAM subcarrier";
        String tinted = "Greys are tinted.";
        String strength = "Colours are too strong or too pale.";
        String weak = "The colour is noisy, or dots show in the picture.";
        String oldSets = "An old set may swap red and blue, or lose its colour.";
        add("secam_red_rest", "kHz", 2, Limit.around(4406.25, 2), tinted);
        add("secam_blue_rest", "kHz", 2, Limit.around(4250, 2), tinted);
        add("secam_red_deviation", "kHz", 1, Limit.around(280, 9), strength);
        add("secam_blue_deviation", "kHz", 1, Limit.around(230, 7), strength);
        add("secam_bell_centre", "kHz", 0, Limit.around(4286, 20), "Colours streak to the right of their edges.");
        add("secam_bell_amplitude", "mV", 1, Limit.around(161, 17.5), weak);
        add("secam_red_amplitude", "mV", 1, Limit.around(215, 23), weak);
        add("secam_blue_amplitude", "mV", 1, Limit.around(167, 18), weak);
        add("secam_red_ident", "kHz", 0, Limit.around(4756, 35), oldSets);
        add("secam_blue_ident", "kHz", 0, Limit.around(3900, 35), oldSets);
    }

    private void addLevels() {
        group = "Levels and noise";
        add("polarity", "sign", 0, Limit.around(1, 0), "The picture is a negative, and a set cannot lock to it.");
        add(
                "sync_amplitude",
                "mV",
                1,
                Limit.around(reference.syncMv(), reference.byColour(9, 7.15)),
                "A set that takes its gain from sync shows the picture too dark or too bright; weak sync may not lock.");
        Limit burst = Limit.around(reference.burstMv(), reference.byColour(0.1 * reference.burstMv(), 7.15));
        add("burst_amplitude", "mV", 1, burst, "Colours are too strong or too pale, or missing.");
        add(
                "burst_sync_ratio",
                "%",
                1,
                Limit.around(100 * reference.burstMv() / reference.syncMv(), reference.byColour(13, 5)),
                "Colours are too strong or too pale, or missing.");
        add("peak_level", "mV", 0, Limit.atMost(965, 1000), "Bright colours clip, and a transmitter buzzes.");
        add(
                "lowest_picture_level",
                "mV",
                0,
                // SECAM's strongest subcarrier is 540 mV.
                Limit.atLeast(
                        (reference.colourSystem() == ColourSystem.SECAM ? -0.95 : -0.87) * reference.syncMv(),
                        -reference.syncMv()),
                "A set may take dark colours for sync, and tear the picture.");
        add("clipping", "%", 3, Limit.atMost(0.001, 0.1), "Highlights lose their detail, or sync is flattened.");
        add("snr_unweighted", "dB", 1, Limit.atLeast(45, 40), "The picture is grainy.");
        add("snr_weighted", "dB", 1, Limit.atLeast(52, 47), "The picture is grainy.");
        add("hum", "mV", 1, Limit.atMost(7, 14), "A dark band lies across the picture, or drifts through it.");
    }

    private void addBars() {
        group = "Colour bars";
        for (ColourBar bar : ColourBar.values()) {
            add(Quantity.barName(bar, "luma"), "mV", 1, Limit.around(0, 10), "This colour is too light or too dark.");
            if (ColourBar.coloured().contains(bar)) {
                add(
                        Quantity.barName(bar, "chroma"),
                        "%",
                        1,
                        Limit.around(0, 5),
                        "This colour is too strong or too pale.");
                add(Quantity.barName(bar, "hue"), "deg", 1, Limit.around(0, 2.5), "This colour has the wrong hue.");
            }
        }
    }

    private void addTestLines() {
        group = Quantity.TEST_LINES;
        add(
                "bar_amplitude",
                "mV",
                1,
                Limit.around(reference.whiteMv(), 21),
                "The picture has too much or too little contrast.");
        add(
                "bar_sync_ratio",
                "%",
                1,
                Limit.around(100 * reference.whiteMv() / reference.syncMv(), 14),
                "The picture has too much or too little contrast.");
        add("bar_tilt", "%", 2, Limit.around(0, 2), "Bright areas streak to the right.");
        add("k_2t", "%", 2, Limit.atMost(2, 3), "Edges have ghosts or ripples beside them.");
        add("pulse_bar_ratio", "%", 1, Limit.around(100, 8), "Fine detail is soft, or harsh.");
        add("chroma_luma_gain", "%", 2, Limit.around(0, 5), "Colours are too strong or too pale.");
        add("chroma_luma_delay", "ns", 1, Limit.around(0, 25), "Colour spills to one side of its outlines.");
        add("luma_nonlinearity", "%", 2, Limit.atMost(3, 5), "Shadows or highlights are crushed.");
        add("differential_gain", "%", 2, Limit.atMost(3, 5), "A colour's strength changes with its brightness.");
        add(
                "differential_phase",
                "deg",
                2,
                Limit.atMost(2, 3),
                "A colour's hue changes with its brightness; in PAL it turns paler instead.");
        add(
                "chroma_nonlinear_gain",
                "%",
                2,
                Limit.atMost(3, 5),
                "Strong colours are too pale beside weak ones, or too strong.");
        add("chroma_nonlinear_phase", "deg", 2, Limit.atMost(3, 5), "A colour's hue changes with its strength.");
        add("chroma_intermodulation", "%", 2, Limit.around(0, 3), "Strong colours are too light or too dark.");
        add("group_delay", "ns", 0, Limit.around(0, 100), "Edges ring or smear on one side.");
        for (double mhz : Quantity.packetsMhz(reference)) {
            add(
                    Quantity.packetName(mhz),
                    "dB",
                    2,
                    Limit.around(0, 1),
                    "Detail of this fineness is too weak or too strong.");
        }
    }

    private void add(String name, String unit, int decimals, Limit limit, String symptom) {
        quantities.add(new Quantity(name, group, unit, decimals, limit, symptom));
    }
}
