#pragma once

#include "core/io/exchange/case_builder.h"
#include "core/io/exchange/record.h"

#include <span>

namespace luciole::exchange {

/// Adds the transformer of these four lines as a branch, or that of five as three branches to a new bus. Throws
/// LineFault.
void add_transformer(std::span<const Record> lines, double base_mva, CaseBuilder& builder);

} // namespace luciole::exchange
