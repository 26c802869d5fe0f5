#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>

namespace estiva {

class ReadCancelled : public std::runtime_error {
public:
    ReadCancelled() : std::runtime_error("reading was cancelled") {}
};

/// Lets a caller follow and cancel a read. `progress` hears 0 to 1 on the reading thread.
struct Watch {
    std::stop_token stop;
    std::function<void(double done)> progress;

    /// Throws `ReadCancelled` after a stop request.
    void report(double done) const {
        if (stop.stop_requested())
            throw ReadCancelled();
        if (progress)
            progress(done);
    }
    /// The watch for a step that takes the work from `from` to `to`. It must not outlive this one.
    Watch part(double from, double to) const {
        return {stop, [this, from, to](double done) { report(from + (to - from) * done); }};
    }
};

} // namespace estiva
