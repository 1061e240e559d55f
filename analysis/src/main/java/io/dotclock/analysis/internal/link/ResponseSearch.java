package io.dotclock.analysis.internal.link;

import io.dotclock.analysis.internal.findings.Link;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the simplest link that gives the waveforms that were seen. A filter's ringing or tail looks much like an echo close behind
 * the edge, so the two are tried against each other, and an echo counts only if it leaves little unexplained.
 */
public final class ResponseSearch {

    private static final double EARLIEST_US = -10;
    private static final double LATEST_US = 25;

    /** A nearer echo is only another shape of edge. */
    private static final double NEAREST_US = 0.12;

    /** From here on an echo stands clear of the edge. */
    private static final double CLEAR_US = 0.6;

    /** A later echo brings the 2T pulse's neighbours into its trace. */
    private static final double PULSE_REACH_US = 1.2;

    private static final int MAX_ECHOES = 4;
    private static final double LEAST_SHARE = 0.012;

    /** Of a weaker echo the second bounce does not show. */
    private static final double BOUNCING_SHARE = 0.07;

    /** By how much each must lessen the misfit, so that noise does not pass for it. */
    private static final double ECHO_PRICE = 13;

    /** Noise has fewer places close to the edge in which to do so. */
    private static final double NEAR_ECHO_PRICE = 8;

    /**
     * What the waveforms would be with a perfect link, roughly.
     *
     * @param startUs where in its trace sync starts
     * @param riseUs that of sync, from 10% to 90%
     * @param pulseUs the 2T pulse's width at half its height
     */
    public record Source(double depthMv, double startUs, double widthUs, double riseUs, double pulseUs) {
        double edgeUs() {
            return riseUs / 0.59;
        }
    }

    /**
     * What was found, and how sure it is.
     *
     * @param strayShare how much of sync, beyond noise, the model could not account for
     * @param undecided whether a near echo would do almost as well as the filter that was chosen
     */
    public record Result(Link.Response response, double strayShare, boolean undecided) {}

    private final LinkModel model;
    private final Source source;
    private final LinkModel.Fit plain;
    private LinkModel.Fit best;

    /** The best fit that has no echo close to the edge. */
    private LinkModel.Fit withoutNear;

    /** The least price of any fit that has one. */
    private double nearPrice = Double.POSITIVE_INFINITY;

    private ResponseSearch(LinkModel model, Source source) {
        this.model = model;
        this.source = source;
        LinkModel.Fit guess =
                model.guess(source.depthMv, source.startUs, source.widthUs, source.edgeUs(), source.pulseUs);
        plain = model.with(guess, List.of());
        best = plain;
        if (!isPerfect()) {
            // A strong echo bends the plain fit out of shape, and shows better beside the guess.
            offer(adding(guess, model.likeliestEcho(guess, EARLIEST_US, LATEST_US, CLEAR_US)));
            best = nearEchoes(best).isEmpty() ? best : plain;
        }
        addClearEchoes();
        withoutNear = best;
        if (!isPerfect()) {
            tryFiltersAndNearEchoes();
            addClearEchoes();
        }
    }

    /** {@code pulse} is a 2T pulse, in the middle of its trace, and {@code measuredMv} the depth of sync with its echoes. */
    public static Result of(Trace sync, @Nullable Trace pulse, Source source, double measuredMv) {
        ResponseSearch search = new ResponseSearch(new LinkModel(sync, null), source);
        double energy = IntStream.range(0, sync.bins().length)
                .mapToDouble(k -> Math.pow(sync.weights()[k] * sync.bins()[k].amplitude(), 2))
                .sum();
        double strayShare = Math.sqrt(search.excess() / energy);
        if (pulse != null
                && !search.isPerfect()
                && search.best.echoes().stream().allMatch(echo -> Math.abs(echo.delayUs()) < PULSE_REACH_US)) {
            ResponseSearch joint = new ResponseSearch(new LinkModel(sync, pulse), source);
            // A pulse that is clipped, or not sine-squared, would only mislead.
            search = joint.excess() <= search.excess() ? joint : search;
        }
        LinkModel.Fit fit = search.believed();
        return new Result(
                new Link.Response(
                        fit.depthMv() / measuredMv,
                        fit.echoes().stream()
                                .sorted(Comparator.comparingDouble(echo -> -Math.abs(echo.share())))
                                .toList(),
                        cornerMhz(fit::filterGain, 20),
                        search.edgeMhz(fit),
                        Math.max(0, 1 - fit.filterGain(0.1))),
                strayShare,
                nearEchoes(fit).isEmpty()
                        && Math.abs(fit.filterGain(3) - 1) > 0.1
                        && search.nearPrice < price(fit) + 3
                        && !search.isPerfect());
    }

    private void addClearEchoes() {
        for (int count = best.echoes().size(); count < MAX_ECHOES && !isPerfect(); count++) {
            LinkModel.Fit tried = adding(best, model.likeliestEcho(best, EARLIEST_US, LATEST_US, CLEAR_US));
            if (nearEchoes(tried).size() > nearEchoes(best).size() || !offer(tried)) {
                return;
            }
        }
    }

    private void tryFiltersAndNearEchoes() {
        LinkModel.Fit unfiltered = best;
        // What was taken for an echo may have been a filter's tail.
        List<Link.Echo> far = best.echoes().stream()
                .filter(echo -> Math.abs(echo.delayUs()) > 2.5)
                .toList();
        List<LinkModel.Fit> starts =
                far.size() == best.echoes().size() ? List.of(best) : List.of(best, model.with(plain, far));
        List<LinkModel.Fit> filtered = Arrays.stream(Filter.values())
                .flatMap(filter -> starts.stream()
                        .map(start -> filter == Filter.NONE ? start : pruned(model.with(start, filter)))
                        .filter(ResponseSearch::isSound)
                        .min(Comparator.comparingDouble(ResponseSearch::price))
                        .stream())
                .sorted(Comparator.comparingDouble(ResponseSearch::price))
                .toList();
        filtered.forEach(this::offer);
        withoutNear = filtered.stream()
                .filter(fit -> nearEchoes(fit).isEmpty())
                .findFirst()
                .orElse(unfiltered);
        if (isPerfect()) {
            return;
        }
        // The edge has taken up most of a near echo, so a scan may not show it: every place is tried without a filter.
        LinkModel.Fit bare = model.with(
                unfiltered,
                unfiltered.echoes().stream().filter(echo -> !isNear(echo)).toList());
        List<LinkModel.Fit> echoing = DoubleStream.of(0.2, 0.35, 0.5)
                .boxed()
                .flatMap(us -> Stream.of(new Link.Echo(0.1, us), new Link.Echo(-0.1, us)))
                .map(echo -> adding(bare, echo))
                .filter(ResponseSearch::isSound)
                .sorted(Comparator.comparingDouble(ResponseSearch::price))
                .toList();
        echoing.forEach(this::offer);
        for (LinkModel.Fit fit : filtered) {
            if (!isPerfect() && nearEchoes(fit).isEmpty()) {
                offer(adding(fit, model.likeliestEcho(fit, -CLEAR_US, 2 * CLEAR_US, 0.25)));
            }
            if (!echoing.isEmpty() && fit.filter() != Filter.NONE && (!isPerfect() || fit.filter() == Filter.POLE)) {
                offer(pruned(model.with(echoing.get(0), fit.filter())));
            }
        }
    }

    /** The best fit, less any echo that accounts for no more than what remains: that is some other distortion. */
    private LinkModel.Fit believed() {
        boolean nearIsSure = withoutNear.misfit() - best.misfit() > 4 * excess()
                && nearEchoes(best).stream().noneMatch(echo -> isRinging(echo, best));
        LinkModel.Fit fit = nearEchoes(best).isEmpty() || nearIsSure ? best : withoutNear;

        List<Link.Echo> sure = fit.echoes().stream()
                .filter(echo -> {
                    List<Link.Echo> others = fit.echoes().stream()
                            .filter(other -> !other.equals(echo))
                            .toList();
                    return !isRinging(echo, fit)
                            && (excess() == 0 || model.with(fit, others).misfit() - fit.misfit() > 1.5 * excess());
                })
                .toList();
        LinkModel.Fit simpler = sure.size() == fit.echoes().size() ? fit : model.with(fit, sure);
        return isSound(simpler) ? simpler : plain;
    }

    /** Whether it may only make up for a steep filter that is not quite of the kind that was fitted. */
    private boolean isRinging(Link.Echo echo, LinkModel.Fit fit) {
        double filterMhz = cornerMhz(fit::filterGain, 20);
        double cycles = Math.abs(echo.delayUs()) * filterMhz;
        return (fit.filter().rings() && cycles < 2.2 && Math.abs(echo.share()) < 0.04)
                || (fit.filter().rings() && cycles < 0.7 && !isPerfect())
                || (Math.abs(echo.delayUs()) < 0.25 && (filterMhz < 4 || (!isPerfect() && edgeMhz(fit) < 4)));
    }

    private double edgeMhz(LinkModel.Fit fit) {
        return cornerMhz(mhz -> fit.edgeGain(mhz) / LinkModel.raisedCosine(mhz * source.edgeUs()), 1 / source.edgeUs());
    }

    private LinkModel.Fit adding(LinkModel.Fit fit, Link.Echo echo) {
        LinkModel.Fit added = pruned(model.with(
                fit, Stream.concat(fit.echoes().stream(), Stream.of(echo)).toList()));
        if (added.echoes().stream().noneMatch(each -> Math.abs(each.share()) > BOUNCING_SHARE)) {
            return added;
        }
        LinkModel.Fit other = pruned(model.otherBounce(added));
        return isSound(other) && price(other) < price(added) ? other : added;
    }

    private LinkModel.Fit pruned(LinkModel.Fit fit) {
        List<Link.Echo> kept = fit.echoes().stream()
                .filter(echo -> Math.abs(echo.share()) >= LEAST_SHARE)
                .toList();
        return kept.size() == fit.echoes().size() ? fit : model.with(fit, kept);
    }

    private boolean offer(LinkModel.Fit fit) {
        boolean better = isSound(fit) && price(fit) < price(best);
        best = better ? fit : best;
        nearPrice = isSound(fit) && !nearEchoes(fit).isEmpty() ? Math.min(nearPrice, price(fit)) : nearPrice;
        return better;
    }

    /** Whether nothing is left to explain, which noise never allows. */
    private boolean isPerfect() {
        return best.misfit() < 0.3 * model.expectedMisfit();
    }

    /** The misfit beyond what noise can be, which is known only roughly. */
    private double excess() {
        return Math.max(0, best.misfit() - 1.6 * model.expectedMisfit());
    }

    /** Where the misfit is more than noise, a small part of it proves nothing; so each addition costs a share too. */
    private static double price(LinkModel.Fit fit) {
        double price = fit.echoes().stream()
                        .mapToDouble(echo -> isNear(echo) ? NEAR_ECHO_PRICE : ECHO_PRICE)
                        .sum()
                + switch (fit.filter()) {
                    // The more shapes a kind can take, and the rarer it is, the more.
                    case NONE -> 0;
                    case POLE, CABLE, SYMMETRIC -> 4;
                    case RESONANCE, SYMMETRIC_CABLE -> 6;
                    case SHELF, LADDER_3, LADDER_4 -> 9;
                    case LADDER_5, LADDER_7 -> 12;
                };
        return fit.misfit() + price * Math.max(1, fit.misfit() / 300);
    }

    private static boolean isSound(LinkModel.Fit fit) {
        List<Link.Echo> echoes = fit.echoes();
        return fit.depthMv() > 0
                && nearEchoes(fit).size() <= 2
                && echoes.stream()
                        .allMatch(echo -> Math.abs(echo.share()) < 0.95
                                && (echo.delayUs() >= NEAREST_US || echo.delayUs() <= -2 * NEAREST_US)
                                && echoes.stream()
                                                .filter(other ->
                                                        Math.abs(other.delayUs() - echo.delayUs()) < 2 * NEAREST_US)
                                                .count()
                                        == 1);
    }

    private static List<Link.Echo> nearEchoes(LinkModel.Fit fit) {
        return fit.echoes().stream().filter(ResponseSearch::isNear).toList();
    }

    private static boolean isNear(Link.Echo echo) {
        return Math.abs(echo.delayUs()) < 0.9 * CLEAR_US;
    }

    /** Where a gain is first 3 dB down; infinite if that is beyond the top. */
    private static double cornerMhz(DoubleUnaryOperator gain, double topMhz) {
        return DoubleStream.iterate(0.02, mhz -> mhz < topMhz, mhz -> mhz + 0.02)
                .filter(mhz -> gain.applyAsDouble(mhz) < Math.sqrt(0.5))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
