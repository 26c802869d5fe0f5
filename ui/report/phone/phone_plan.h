#pragma once

#include "engine/io/watch.h"
#include "engine/model/solution.h"

#include <QString>

namespace estiva {

struct PhonePlanOptions {
    QString title;          ///< of the work; may be empty
    std::optional<int> bin; ///< from 0: this one alone, with those alike and its pallets
    /// A plan that would have more loses its steps' 3D pictures, and then those of its last loads.
    int mostPictures = 600;
};

/// The load plan as one web page that needs no network: a screen for each step, with ticks that the browser
/// remembers. It runs the checker. It needs a QGuiApplication, but any thread will do, and it throws
/// `ReadCancelled` after a stop request.
QByteArray phonePlan(const Problem& problem, const Solution& solution, const PhonePlanOptions& options = {},
                     const Watch& watch = {});

} // namespace estiva
