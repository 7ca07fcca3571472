#include "core/base/rounding.h"
#include "core/flow/flow.h"
#include "core/io/matlab/function_name.h"
#include "core/io/matpower/matpower.h"
#include "core/io/text/file_access.h"

namespace luciole {
namespace {

/// From a flat start, a phase shift can lead MATPOWER to a collapsed solution, or to none.
Network starting_from(const FlowResult& flow, Network network) {
    constexpr int digits = 10;
    for (std::size_t row = 0; flow.converged && row < network.buses.size(); ++row) {
        if (flow.buses[row].energized) {
            network.buses[row].start_vm_pu = tidied(flow.buses[row].vm_pu, digits);
            network.buses[row].start_va_deg = tidied(flow.buses[row].va_deg, digits);
        }
    }
    return network;
}

} // namespace

Problems write_matpower(const Network& network, const std::filesystem::path& file) {
    const std::string stem = path_text(file.stem());
    const FlowResult flow = solve_flow(network, {.diagnose = false});
    const MatpowerText written = to_matpower(starting_from(flow, network), stem);
    write_atomically(file, written.text);

    Problems problems;
    if (const std::string name = matlab::function_name(stem); name != stem) {
        problems.push_back({Severity::warning, "invalid_file_name",
                            Text::tr("MATLAB and Octave cannot load a case called “%1”. Rename it “%2”.")
                                .arg(path_text(file.filename()))
                                .arg(name + ".m")});
    }
    if (!flow.converged) {
        problems.push_back({Severity::warning, "not_solved",
                            Text::tr("No load flow was found, so the voltages in the file are not a solution.")});
    }
    problems.insert(problems.end(), written.losses.begin(), written.losses.end());
    return problems;
}

} // namespace luciole
