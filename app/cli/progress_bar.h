#pragma once

#include "core/base/formatter.h"
#include "core/base/stopwatch.h"
#include "core/model/progress.h"

#include <ostream>

namespace luciole::cli {

/// One line of a terminal, redrawn in place and wiped at the end. Quick work never shows it.
class ProgressBar {
public:
    ProgressBar(std::ostream& terminal, Formatter formatter);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    void show(const Progress& progress);

private:
    std::ostream& terminal_;
    Formatter formatter_;
    Stopwatch running_;
    bool shown_ = false;
};

} // namespace luciole::cli
