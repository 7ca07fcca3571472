#pragma once

#include "core/study/report.h"

#include <string>

namespace luciole {

/// The report as one JSON object, in full precision. A number that is not finite becomes null. The network is
/// the one that its problems point into.
std::string to_json(const Report& report, const Network& network);

} // namespace luciole
