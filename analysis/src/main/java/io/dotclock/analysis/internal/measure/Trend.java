package io.dotclock.analysis.internal.measure;

/** The slope of a straight line through points that come in runs, each run with an offset of its own. It stays exact over hours. */
final class Trend {
    private long count;
    private double meanX;
    private double meanY;
    private double squares;
    private double products;

    void add(double x, double y) {
        double fromMeanX = x - meanX;
        meanX += fromMeanX / ++count;
        meanY += (y - meanY) / count;
        squares += fromMeanX * (x - meanX);
        products += fromMeanX * (y - meanY);
    }

    void startRun() {
        count = 0;
        meanX = 0;
        meanY = 0;
    }

    /** 0 until there are two points in a run. */
    double slope() {
        return squares > 0 ? products / squares : 0;
    }

    /** The line's value in the present run. */
    double at(double x) {
        return meanY + slope() * (x - meanX);
    }
}
