#pragma once

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/model/network.h"

#include <string>
#include <unordered_map>

// How readers say where a fault is.

namespace luciole {

/// A fault found by a part of a reader that does not know the file's name.
struct LineFault {
    int line = 1;
    Text cause; ///< A whole sentence.
};

/// "feeder.m, line 12: cause"
Text located(const std::string& origin, const LineFault& fault);

/// What `read` returns. A LineFault that it throws becomes an InputError that names the file.
auto with_faults_located(const std::string& origin, const auto& read) {
    try {
        return read();
    } catch (const LineFault& fault) {
        throw InputError(located(origin, fault));
    }
}

/// The line that each element of a network was read from. Id::none stands for the network as a whole.
using SourceLines = std::unordered_map<Id, int>;

/// Throws InputError if a network would have more elements than are read.
void limit_elements(std::size_t count, const std::string& origin);

/// Throws InputError with what `find_faults` finds, each fault at the line of its element.
void require_valid(const Network& network, const SourceLines& lines, const std::string& origin);

} // namespace luciole
