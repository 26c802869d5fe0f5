#pragma once

#include <stop_token>
#include <thread>

namespace estiva::cli {

/// While it lives, Ctrl-C and SIGTERM become a stop request. One more, a second or longer after the first,
/// ends the program as usual. There must be one at a time.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace estiva::cli
