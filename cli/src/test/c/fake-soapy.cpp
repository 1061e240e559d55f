// A module for the real SoapySDR with one radio, whose clock runs in whole hundreds of kilohertz and which tunes from 300 MHz up.
//
// FAKE_LOG     a file that gets a line for each setting that the radio is given
// FAKE_RECORD  a file that gets what goes on air, as signed bytes
// FAKE_FAULT   absent; receiver; or, after a third of a second, underflow, stall (every write times out), hang (a write
//              never returns) or vanish
#include <SoapySDR/Device.hpp>
#include <SoapySDR/Registry.hpp>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <thread>

namespace {

using Clock = std::chrono::steady_clock;
using SoapySDR::Kwargs;
using SoapySDR::Stream;

std::string variable(const char *name) { return getenv(name) ? getenv(name) : ""; }

void note(const std::string &name, double value) {
    std::ofstream(variable("FAKE_LOG"), std::ios::app) << name << ' ' << std::llround(value) << '\n';
}

class Radio : public SoapySDR::Device {
    // It takes less than it is offered, as real drivers do.
    static constexpr size_t MTU = 50000;

    const std::string fault = variable("FAKE_FAULT");
    std::ofstream record{variable("FAKE_RECORD"), std::ios::binary};
    double rate = 1e6, frequency = 0, written = 0;
    bool underflowed = false;
    Clock::time_point start;

  public:
    std::string getDriverKey() const override { return "fake"; }
    size_t getNumChannels(int direction) const override { return direction == SOAPY_SDR_RX || fault != "receiver"; }
    double getSampleRate(int, size_t) const override { return rate; }
    double getFrequency(int, size_t) const override { return frequency; }
    void setSampleRate(int, size_t, double hz) override { note("rate", rate = std::min(20e6, 1e5 * std::round(hz / 1e5))); }
    void setFrequency(int, size_t, double hz, const Kwargs &) override { note("frequency", frequency = std::max(300e6, hz)); }
    void setGain(int, size_t, double decibels) override { note("gain", decibels); }

    void setAntenna(int, size_t, const std::string &name) override {
        if (name != "BAND1") throw std::runtime_error("no such antenna");
        note("antenna", 1);
    }

    Stream *setupStream(int, const std::string &format, const std::vector<size_t> &, const Kwargs &) override {
        if (format != "CF32") throw std::runtime_error("no such format");
        return reinterpret_cast<Stream *>(this);
    }

    int activateStream(Stream *, int, long long, size_t) override {
        start = Clock::now();
        note("mode", 2);
        return 0;
    }

    int deactivateStream(Stream *, int, long long) override {
        note("mode", 0);
        return 0;
    }

    int writeStream(Stream *, const void *const *buffers, size_t count, int &flags, long long, long timeoutUs) override {
        if (flags & SOAPY_SDR_END_BURST) note("end", 1);
        if (written > rate / 3) {
            if (fault == "vanish") return SOAPY_SDR_STREAM_ERROR;
            if (fault == "hang") std::this_thread::sleep_for(std::chrono::hours(1));
            if (fault == "stall") return std::this_thread::sleep_for(std::chrono::microseconds(timeoutUs)), SOAPY_SDR_TIMEOUT;
            if (fault == "underflow" && !underflowed) return underflowed = true, SOAPY_SDR_UNDERFLOW;
        }
        count = std::min(count, MTU);
        std::string bytes(2 * count, 0);
        for (size_t i = 0; i < bytes.size(); i++) bytes[i] = int(128 * static_cast<const float *>(buffers[0])[i] + 128.5f) - 128;
        record << bytes << std::flush;
        written += count;
        std::this_thread::sleep_until(start + std::chrono::duration<double>(written / rate));
        return count;
    }
};

SoapySDR::KwargsList find(const Kwargs &) {
    return variable("FAKE_FAULT") == "absent" ? SoapySDR::KwargsList{} : SoapySDR::KwargsList{{{"serial", "7"}}};
}

SoapySDR::Device *make(const Kwargs &) { return new Radio; }

const SoapySDR::Registry registry("fake", &find, &make, SOAPY_SDR_ABI_VERSION);

} // namespace
