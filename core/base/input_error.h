#pragma once

#include "core/base/text.h"

#include <stdexcept>
#include <vector>

namespace luciole {

/// A file, option or value that cannot be used, or a file that cannot be written. Each fault names its place
/// and its cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(Text fault);
    explicit InputError(std::vector<Text> faults);

    const std::vector<Text>& faults() const { return faults_; }

private:
    std::vector<Text> faults_;
};

} // namespace luciole
