#include "app/cli/progress_bar.h"

#include <algorithm>

namespace luciole::cli {
namespace {

constexpr const char* wipe_line = "\r\033[K";
constexpr double quiet_seconds = 0.3;
constexpr int bar_width = 20;

} // namespace

ProgressBar::ProgressBar(std::ostream& terminal, Formatter formatter)
    : terminal_(terminal), formatter_(std::move(formatter)) {}

ProgressBar::~ProgressBar() {
    if (shown_) {
        terminal_ << wipe_line << std::flush;
    }
}

void ProgressBar::show(const Progress& progress) {
    const double seconds = running_.seconds();
    if (seconds < quiet_seconds) {
        return;
    }
    std::string bar(bar_width, ' ');
    if (progress.fraction) {
        std::fill_n(bar.begin(), static_cast<int>(std::clamp(*progress.fraction, 0.0, 1.0) * bar_width), '#');
    } else {
        bar[static_cast<std::size_t>(seconds * 10) % bar.size()] = '#';
    }
    const Text line =
        progress.best
            ? Text::tr("%1, best so far %2").arg(progress.stage).arg(progress.best->value, progress.best->unit)
            : progress.stage;
    terminal_ << wipe_line << '[' << bar << "] " << formatter_.text(line) << std::flush;
    shown_ = true;
}

} // namespace luciole::cli
