#include "core/base/input_error.h"

namespace luciole {
namespace {

std::string one_per_line(const std::vector<Text>& faults) {
    std::string lines;
    for (const Text& fault : faults) {
        lines += (lines.empty() ? "" : "\n") + fault.english();
    }
    return lines;
}

} // namespace

InputError::InputError(Text fault) : InputError(std::vector<Text>{std::move(fault)}) {}

InputError::InputError(std::vector<Text> faults)
    : std::runtime_error(one_per_line(faults)), faults_(std::move(faults)) {}

} // namespace luciole
