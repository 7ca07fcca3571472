#pragma once

#include "core/io/matlab/script.h"

namespace luciole::matlab {

/// The matrices, texts and lists of texts of a .mat file, with the fields of its structs, as if a script had written
/// them. Each row of a matrix counts as that line. Throws InputError.
Script read_mat(std::string_view bytes, const std::string& origin);

} // namespace luciole::matlab
