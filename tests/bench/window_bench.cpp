#include "core/base/stopwatch.h"
#include "tests/support/networks.h"
#include "tests/ui/support/driver.h"

#include <QMouseEvent>
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <fstream>

namespace luciole::testing {
namespace {

/// The whole window at 1440 by 900, painted in software as it is on a real screen.
class BenchWindow : public Driver {
public:
    BenchWindow() { window().resize(1440, 900); }

    /// Returns once what has changed is painted.
    void paint() {
        settle();
        QApplication::processEvents();
    }

    void zoomTo(double zoom) {
        if (zoom > 0) {
            workspace().selection.reveal({bus(50)});
            diagram().zoomBy(zoom / diagram().camera().zoom());
        }
        paint();
    }
};

/// Notes when the window has first, and last, been painted with a settled result.
class PaintClock : public QObject {
public:
    explicit PaintClock(Driver& driver) : driver_(driver) { driver.window().installEventFilter(this); }

    Stopwatch watch;
    std::optional<double> first;
    double last = 0;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::UpdateRequest || !driver_.workspace().live.settled()) {
            return false;
        }
        watched->event(event);
        last = watch.seconds();
        first = first.value_or(last);
        return true;
    }

private:
    Driver& driver_;
};

struct Session {
    PrivateApplication application;
    BenchWindow driver;
};

void report(benchmark::State& state, std::vector<double> seconds, double target) {
    std::ranges::sort(seconds);
    const double median = 1e3 * seconds[seconds.size() / 2];
    state.SetLabel(fmt::format("median {:.1f} ms, 95th centile {:.1f} ms, target {:.0f} ms: {}", median,
                               1e3 * seconds[seconds.size() * 95 / 100], target, median <= target ? "met" : "MISSED"));
}

/// The most memory that the process has held, where the system tells.
double peak_megabytes() {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;) {
        if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) {
            return kilobytes / 1024;
        }
    }
    return 0;
}

BenchWindow& window() {
    static auto* const session = new Session; // Qt must not be torn down after main has returned.
    return session->driver;
}

void time_edits(benchmark::State& state, double target_ms) {
    BenchWindow& driver = window();
    std::vector<double> seconds;
    std::vector<double> with_plots;
    for ([[maybe_unused]] auto iteration : state) {
        PaintClock clock(driver);
        driver.workspace().edit("load", [&](Network& network) { network.loads[500].p_kw += 1; });
        Driver::waitUntil([&] { return clock.first && clock.watch.seconds() > clock.last + 0.03; });
        seconds.push_back(*clock.first);
        with_plots.push_back(clock.last);
    }
    report(state, seconds, target_ms);
    std::ranges::sort(with_plots);
    state.counters["with_plots_ms"] = 1e3 * with_plots[with_plots.size() / 2];
}

/// The argument is the zoom in per cent, or 0 to fit the whole feeder.
void edit_to_repaint_1000_buses(benchmark::State& state) {
    BenchWindow& driver = window();
    driver.show(random_feeder(1000, 25, 1));
    driver.zoomTo(static_cast<double>(state.range(0)) / 100);
    time_edits(state, 16);
}
BENCHMARK(edit_to_repaint_1000_buses)->Arg(0)->Arg(40)->Arg(100)->Iterations(100)->Unit(benchmark::kMillisecond);

void open_lay_out_and_solve_10000_buses(benchmark::State& state) {
    const ScratchFolder folder;
    write_network(random_feeder(10'000, 250, 1), folder.path() / "large.luciole");
    std::vector<double> seconds;
    for ([[maybe_unused]] auto iteration : state) {
        window().undoStack().setClean();
        const Stopwatch watch;
        window().open(toQt((folder.path() / "large.luciole").string()));
        window().paint();
        benchmark::DoNotOptimize(window().flow().loss_kw);
        seconds.push_back(watch.seconds());
    }
    report(state, seconds, 2000);
    state.counters["peak_MB_target_400"] = peak_megabytes();
}
BENCHMARK(open_lay_out_and_solve_10000_buses)->Iterations(3)->Unit(benchmark::kMillisecond);

/// Returns whether the reference data has it.
bool open_8500_node_feeder(benchmark::State& state) {
    const std::filesystem::path file = reference_file("public/opendss/ieee8500/Master.dss");
    if (!std::filesystem::exists(file)) {
        state.SkipWithError("no reference data");
        return false;
    }
    window().undoStack().setClean();
    window().open(toQt(file.string()));
    window().paint();
    return true;
}

void open_8500_nodes(benchmark::State& state) {
    std::vector<double> seconds;
    for ([[maybe_unused]] auto iteration : state) {
        const Stopwatch watch;
        if (!open_8500_node_feeder(state)) {
            return;
        }
        seconds.push_back(watch.seconds());
    }
    report(state, seconds, 1500);
    state.counters["peak_MB_target_400"] = peak_megabytes();
}
BENCHMARK(open_8500_nodes)->Iterations(3)->Unit(benchmark::kMillisecond);

void edit_to_repaint_8500_nodes(benchmark::State& state) {
    if (open_8500_node_feeder(state)) {
        time_edits(state, 50);
    }
}
BENCHMARK(edit_to_repaint_8500_nodes)->Iterations(30)->Unit(benchmark::kMillisecond);

void pan_10000_buses(benchmark::State& state) {
    BenchWindow& driver = window();
    if (driver.network().buses.size() != 10'000) {
        driver.show(random_feeder(10'000, 250, 1));
    }
    driver.diagram().zoomToFit();
    driver.zoomTo(static_cast<double>(state.range(0)) / 100);
    const auto send = [&](QEvent::Type type, double x) {
        QMouseEvent event(type, {x, 200}, {x, 200}, type == QEvent::MouseMove ? Qt::NoButton : Qt::MiddleButton,
                          Qt::MiddleButton, {});
        QApplication::sendEvent(&driver.diagram(), &event);
    };
    send(QEvent::MouseButtonPress, 500);
    std::vector<double> seconds;
    for ([[maybe_unused]] auto iteration : state) {
        const Stopwatch watch;
        send(QEvent::MouseMove, 510 + 80 * std::sin(static_cast<double>(seconds.size()) / 5));
        driver.paint();
        seconds.push_back(watch.seconds());
    }
    send(QEvent::MouseButtonRelease, 500);
    report(state, seconds, 1000.0 / 30);
}
BENCHMARK(pan_10000_buses)->Arg(0)->Arg(10)->Arg(40)->Arg(100)->Iterations(60)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace luciole::testing
