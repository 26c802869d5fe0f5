#include "app/cli/interrupt.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace estiva::cli {
namespace {

// A signal handler gets no context, and may touch nothing but a lock-free atomic.
std::atomic<bool> signalled;

void noteSignal(int signal) {
    signalled = true;
    // Windows puts the default back before it calls a handler.
    std::signal(signal, noteSignal);
}

void handleSignalsWith(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

/// False if `quit` cut the sleep short.
bool sleptFor(std::chrono::milliseconds time, const std::stop_token& quit) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, quit, time, [] { return false; });
    return !quit.stop_requested();
}

} // namespace

Interrupt::Interrupt() {
    signalled = false;
    handleSignalsWith(noteSignal);
    watcher_ = std::jthread([this](const std::stop_token& quit) {
        while (!signalled)
            if (!sleptFor(std::chrono::milliseconds(20), quit))
                return;
        source_.request_stop();
        // Not at once: some programs, such as timeout, send their signal twice.
        if (sleptFor(std::chrono::seconds(1), quit))
            handleSignalsWith(SIG_DFL);
    });
}

Interrupt::~Interrupt() {
    handleSignalsWith(SIG_DFL);
}

} // namespace estiva::cli
