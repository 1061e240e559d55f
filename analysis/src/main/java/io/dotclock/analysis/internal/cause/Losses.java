package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Link;
import io.dotclock.analysis.internal.findings.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Faults of frequency response, in what is left once the echoes are taken out. */
final class Losses {
    /** The multiburst's limit. */
    private static final double LEAST_DB = 1;

    private static final double HALF_POWER_DB = 3.01;

    /** The loss at a frequency. */
    private record Point(double mhz, double db) {
        /** Against the logarithm of frequency, this is a straight line for a Butterworth filter, and 0 at its corner. */
        double beyondCorner() {
            return Math.log(Math.pow(10, Math.max(0.02, db) / 10) - 1);
        }
    }

    private final Evidence evidence;
    private final double subcarrierMhz;
    private final double colourDb;
    private final double leastDb;
    private final List<Point> packets = new ArrayList<>();

    private Losses(Evidence evidence) {
        this.evidence = evidence;
        subcarrierMhz = evidence.reference.subcarrierHz() / 1e6;
        boolean syncIsWrong = evidence.suspects.stream().anyMatch(suspect -> suspect.name.equals("sync-level"));
        colourDb = -Evidence.decibels(evidence.subcarrierGain() * (syncIsWrong ? evidence.gain() : 1));
        leastDb = LEAST_DB + evidence.echoDoubtDb();
        double firstDb = Double.NaN;
        for (double mhz : Quantity.packetsMhz(evidence.reference)) {
            double db = Evidence.decibels(evidence.echoGain(mhz, 1.8, 2.6)) - evidence.value(Quantity.packetName(mhz));
            // The slowest packet is the reference only where an echo or a bent curve has spoilt the flag.
            firstDb = !Double.isNaN(firstDb)
                    ? firstDb
                    : evidence.link.echoes().isEmpty() && !evidence.fails("luma_nonlinearity|clipping") ? 0 : db;
            if (!Double.isNaN(db)) {
                packets.add(new Point(mhz, db - firstDb));
            }
        }
    }

    static void findResponse(Evidence evidence) {
        Losses losses = new Losses(evidence);
        if (losses.packets.size() >= 3) {
            losses.fromMultiburst();
        } else {
            losses.fromSyncAndBurst();
        }
    }

    static void findChromaFaults(Evidence evidence) {
        new Losses(evidence).findChromaGainAndDelay();
    }

    private void fromMultiburst() {
        List<Point> luma = packets.stream()
                .filter(point -> point.mhz < subcarrierMhz - 0.8)
                .toList();
        Point top = packets.get(packets.size() - 1);
        Point topLuma = luma.get(luma.size() - 1);
        boolean falls = IntStream.range(1, packets.size())
                .allMatch(i -> packets.get(i).db > Math.min(20, packets.get(i - 1).db) - leastDb / 2);
        // In 525 lines the top packets lie in the chroma band, and fall with it alone.
        boolean onlyChroma = top.mhz < subcarrierMhz + 0.8
                && topLuma.db < 0.03 * top.db
                && Math.abs(top.db - colourDb) < 0.2 * top.db;
        if (top.db > leastDb && falls && !onlyChroma && !(colourDb < 0.3 && cornerMhz(packets) < subcarrierMhz)) {
            addLoss("bandwidth", cornerMhz(packets), top);
        } else if (topLuma.db > leastDb
                && colourDb < topLuma.db + leastDb
                && !(evidence.value("pulse_bar_ratio") > 98)) {
            addLoss("luma-bandwidth", cornerMhz(luma), topLuma);
        } else if (top.db > 3 * leastDb && top.db > colourDb + leastDb && !onlyChroma) {
            addLoss(
                    cornerMhz(packets) < subcarrierMhz && colourDb < HALF_POWER_DB ? "luma-bandwidth" : "bandwidth",
                    cornerMhz(packets),
                    top);
        } else {
            Point peak =
                    packets.stream().min(Comparator.comparingDouble(Point::db)).orElseThrow();
            if (peak.db < -leastDb && topLuma.db < 0.15 * peak.db) {
                evidence.suspects.add(reaching(new Suspect("peaking", -peak.db, "dB", -peak.db / 3), -peak.db, 5, true)
                        .saying("High frequencies are too strong, by %.1f dB at %.1f MHz.", -peak.db, peak.mhz)
                        .advising("Turn down a sharpness control or a cable equaliser."));
            }
        }
    }

    /** The source's own edges are unknown, so they count only if the burst bears them out, or if they are far too slow. */
    private void fromSyncAndBurst() {
        Link.Response response = evidence.link.response();
        double filterMhz = response == null ? Double.POSITIVE_INFINITY : response.filterMhz();
        double edgeMhz = response == null ? Double.POSITIVE_INFINITY : response.edgeMhz();
        boolean slow = edgeMhz < 1.3 || filterMhz < Math.min(0.9 * subcarrierMhz, 0.35 * evidence.rateMhz());
        double pulse = evidence.value("pulse_bar_ratio");
        boolean sparesColour = slow && colourDb < HALF_POWER_DB - 1 && evidence.fails("sync_rise|pulse_bar_ratio");
        if (colourDb > leastDb && !sparesColour && !(Math.abs(pulse - 100) < Math.min(2, colourDb / 2))) {
            Point colour = new Point(subcarrierMhz, colourDb);
            double poleMhz = subcarrierMhz / Math.exp(colour.beyondCorner() / 2);
            // No filter is gentler than a cable, or steeper than a wall at the subcarrier.
            boolean agrees = colourDb > HALF_POWER_DB
                    ? filterMhz > 0.4 * poleMhz && filterMhz < 1.1 * subcarrierMhz
                    : filterMhz > 0.9 * subcarrierMhz && filterMhz < 2 * poleMhz;
            addLoss(
                    "bandwidth",
                    agrees
                            ? filterMhz
                            : edgeMhz < 1.3 || (colourDb > 6 && Double.isFinite(edgeMhz)) ? edgeMhz : poleMhz,
                    colour);
        } else if (sparesColour || (slow && Double.isNaN(colourDb))) {
            double mhz = filterMhz < subcarrierMhz ? filterMhz : edgeMhz;
            addLoss(Double.isNaN(colourDb) ? "bandwidth" : "luma-bandwidth", mhz, new Point(mhz, HALF_POWER_DB));
        }
    }

    private void addLoss(String name, double roughMhz, Point seen) {
        boolean whole = name.equals("bandwidth");
        // Packets in the chroma band tell nothing of the luma's corner.
        Link.Response response = evidence.link.response();
        double cornerMhz = whole || response == null ? roughMhz : Math.min(roughMhz, response.filterMhz());
        double worstDb = Math.max(
                seen.db,
                Math.max(
                        whole && colourDb > 0 ? colourDb : 0,
                        10 * Math.log10(1 + Math.pow(subcarrierMhz / cornerMhz, 2))));
        Suspect suspect = new Suspect(name, cornerMhz, "MHz", Math.pow(subcarrierMhz / cornerMhz, 1.5))
                .detail("loss_db", seen.db)
                .detail("at_mhz", seen.mhz)
                .saying(
                        "%s: %.1f dB at %.1f MHz%s.",
                        whole ? "High frequencies are lost" : "Fine detail is lost, but not the colour",
                        seen.db,
                        seen.mhz,
                        Math.abs(seen.mhz / cornerMhz - 1) < 0.03 || cornerMhz > 2 * seen.mhz
                                ? ""
                                : String.format(Locale.ROOT, ", and 3 dB at about %.1f MHz", cornerMhz))
                .advising(
                        !whole
                                ? "That is usual for a home recorder. Otherwise look for a filter or a colour trap in the luma's path."
                                : "Try a shorter or better cable, made for video, and look for a filter or a capacitor across the line."
                                        + (packets.isEmpty() && cornerMhz > 3
                                                ? " Without test lines, a source with weak colour looks the same."
                                                : ""));
        evidence.suspects.add(reaching(suspect, worstDb, cornerMhz, whole).is("multiburst_.*"));
    }

    /** For a response that is so many dB from flat at worst. */
    private Suspect reaching(Suspect suspect, double db, double cornerMhz, boolean withColour) {
        double share = 1.2 * (suspect.name.equals("peaking") ? Math.pow(10, db / 20) - 1 : 1 - Math.pow(10, -db / 20));
        double colour = !withColour
                ? 0
                : Double.isNaN(colourDb)
                        ? share
                        : Math.min(
                                share, 1.3 * Math.abs(1 - Math.pow(10, -colourDb / 20)) + 0.1 * evidence.echoDoubtDb());
        double mv = evidence.gain() * evidence.reference.syncMv();
        // A cable's tail lasts for microseconds, and so reaches the levels.
        double tail = Math.max(
                0.05 * colour,
                evidence.link.response() == null || !evidence.link.doubt().isEmpty()
                        ? 0
                        : evidence.link.response().tailShare());
        return suspect.moves("multiburst_.*", db)
                .moves("(burst|secam_.*)_amplitude", colour * mv)
                .moves("burst_sync_ratio|chroma_luma_gain|bars_.*_chroma", 100 * colour)
                .moves("pulse_bar_ratio|teletext_(level|eye_height)", 100 * share)
                .moves("k_2t", 25 * share)
                .moves("sync_rise", 600 / cornerMhz + 4000 * tail)
                .moves("chroma_luma_delay", 350 / cornerMhz + 1500 * tail)
                .moves("group_delay", 900 / cornerMhz)
                .moves("burst_length", 5 * colour)
                .moves(".*_width|.*_porch|line_blanking|burst_start", 0.25 / cornerMhz)
                .moves("sch_phase", 180 * colour)
                .moves("secam_bell_centre", 500 * colour)
                .moves("sync_amplitude", 1.5 * tail * mv)
                .moves("bar_amplitude|bars_.*_luma", 3 * tail * mv)
                .moves("bar_tilt|luma_nonlinearity|bar_sync_ratio", 120 * tail);
    }

    private void findChromaGainAndDelay() {
        double percent = evidence.value("chroma_luma_gain");
        double colour = 100 * (Math.pow(10, -colourDb / 20) - 1);
        // A wrong burst with right chroma, or the other way round, is the source's doing.
        boolean agree = Double.isNaN(percent)
                || (Math.abs(percent - colour) < 5 + Math.abs(colour) / 4 + evidence.reach("chroma_luma_gain"));
        if (agree
                && Math.abs(colour) > 4 + 12 * evidence.echoDoubtDb()
                && evidence.isUnexplained("chroma_luma_gain|burst_(amplitude|sync_ratio)|secam_(red|blue)_amplitude")) {
            evidence.suspects.add(new Suspect("chroma-gain", colour, "%", Math.abs(colour) / 20)
                    .saying(
                            "The colour is %.0f%% too %s, burst and all.",
                            Math.abs(colour), colour < 0 ? "weak" : "strong")
                    .advising("Set the source's chroma level, or the equaliser of an amplifier on the way.")
                    .moves("chroma_luma_gain|burst_sync_ratio|bars_.*_chroma", 1.3 * colour)
                    .moves("(burst|secam_.*)_amplitude|.*_level", 4 * colour * evidence.gain())
                    .moves("multiburst_(3...|4...|5800)k", 1.3 * colourDb));
        }
        if (evidence.isUnexplained("chroma_luma_delay")) {
            double ns = evidence.value("chroma_luma_delay");
            evidence.suspects.add(new Suspect("chroma-delay", ns, "ns", Math.abs(ns) / 150)
                    .saying("The colour comes %.0f ns %s the luma.", Math.abs(ns), ns > 0 ? "after" : "before")
                    .advising("Set the source's Y/C delay, and look for a sharp filter on the way.")
                    .is("chroma_luma_delay")
                    .moves("burst_start", 1.2 * ns / 1000)
                    .moves("group_delay", 3 * ns)
                    .moves("k_2t|pulse_bar_ratio", ns / 15)
                    .moves("multiburst_(3000|5800)k", ns / 30));
        }
    }

    /** Between the two points around it, or onward from the last two. */
    private static double cornerMhz(List<Point> points) {
        int upper = IntStream.range(1, points.size())
                .filter(i -> points.get(i).db > HALF_POWER_DB)
                .findFirst()
                .orElse(points.size() - 1);
        Point low = points.get(upper - 1);
        Point high = points.get(upper);
        double slope = Math.max(1, (high.beyondCorner() - low.beyondCorner()) / Math.log(high.mhz / low.mhz));
        return high.mhz / Math.exp(high.beyondCorner() / slope);
    }
}
