#include "core/io/matlab/data/mat_file.h"

#include "core/base/input_error.h"
#include "core/io/matlab/function_name.h"
#include "core/io/text/guarded_reader.h"
#include "core/io/text/text_decoding.h"

#include <fmt/format.h>
#include <matio.h>

#include <algorithm>
#include <numeric>

#ifdef LUCIOLE_MATIO_LIBRARY
#include <dlfcn.h>
#endif

namespace luciole::matlab {
namespace {

struct Matio {
    // NOLINTBEGIN(bugprone-macro-parentheses)
#ifdef LUCIOLE_MATIO_LIBRARY
    void* library = dlopen(LUCIOLE_MATIO_LIBRARY, RTLD_NOW | RTLD_LOCAL);
#define MATIO_FUNCTION(name)                                                                                           \
    decltype(&::name) name = library != nullptr ? reinterpret_cast<decltype(&::name)>(dlsym(library, #name)) : nullptr
#else
#define MATIO_FUNCTION(name) decltype(&::name) name = &::name
#endif
    MATIO_FUNCTION(Mat_Open);
    MATIO_FUNCTION(Mat_Close);
    MATIO_FUNCTION(Mat_VarReadNext);
    MATIO_FUNCTION(Mat_VarFree);
    MATIO_FUNCTION(Mat_VarGetNumberOfFields);
    MATIO_FUNCTION(Mat_VarGetStructFieldByIndex);
    MATIO_FUNCTION(Mat_VarGetCell);
    // NOLINTEND(bugprone-macro-parentheses)
#undef MATIO_FUNCTION
};

const Matio& matio() {
    static const Matio functions;
    return functions;
}

double number_in(const void* data, matio_classes type, std::size_t i) {
    switch (type) {
    case MAT_C_DOUBLE: return static_cast<const double*>(data)[i];
    case MAT_C_SINGLE: return static_cast<const float*>(data)[i];
    case MAT_C_INT8: return static_cast<const std::int8_t*>(data)[i];
    case MAT_C_UINT8: return static_cast<const std::uint8_t*>(data)[i];
    case MAT_C_INT16: return static_cast<const std::int16_t*>(data)[i];
    case MAT_C_UINT16: return static_cast<const std::uint16_t*>(data)[i];
    case MAT_C_INT32: return static_cast<const std::int32_t*>(data)[i];
    case MAT_C_UINT32: return static_cast<const std::uint32_t*>(data)[i];
    case MAT_C_INT64: return static_cast<double>(static_cast<const std::int64_t*>(data)[i]);
    default: return static_cast<double>(static_cast<const std::uint64_t*>(data)[i]);
    }
}

std::string quoted(const matvar_t& text) {
    const std::string_view bytes(static_cast<const char*>(text.data), text.data != nullptr ? text.nbytes : 0);
    std::string written = "'";
    for (const char c : text.data_size == 2 ? from_utf16(bytes) : valid_utf8(bytes)) {
        written.append(c == '\'' ? 2 : 1, static_cast<unsigned char>(c) < ' ' ? ' ' : c);
    }
    return written + "'";
}

/// A .mat file holds its matrices column by column.
void write_numbers(const matvar_t& matrix, std::string& script) {
    const auto* parts = static_cast<const mat_complex_split_t*>(matrix.data);
    for (std::size_t row = 0; row < matrix.dims[0]; ++row) {
        for (std::size_t column = 0; column < matrix.dims[1]; ++column) {
            const std::size_t i = column * matrix.dims[0] + row;
            script +=
                fmt::format(" {}", number_in(matrix.isComplex != 0 ? parts->Re : matrix.data, matrix.class_type, i));
            if (matrix.isComplex != 0) {
                script += fmt::format("+({})*1i", number_in(parts->Im, matrix.class_type, i));
            }
        }
        script += ';';
    }
}

/// The script so far, and how many more cells a file of its size can mean.
struct Transcript {
    std::string script;
    std::size_t cells_left = 0;
    bool is_packed = false; ///< The variable in hand may be compressed.
    bool is_damaged = false;
};

void write_variable(matvar_t* variable, const std::string& prefix, int depth, Transcript& transcript) {
    constexpr int deepest = 4;
    std::string& script = transcript.script;
    if (variable == nullptr || variable->name == nullptr || variable->rank != 2 || variable->data == nullptr) {
        return;
    }
    const std::string name = prefix + function_name(variable->name);
    const std::size_t cells = variable->dims[0] * variable->dims[1];
    if (variable->class_type == MAT_C_SPARSE) {
        return;
    }
    // What packs so tightly is nearly all zeros, and no table. Unpacked, it claims more than the file holds.
    if (std::max({cells, variable->dims[0], variable->dims[1]}) > transcript.cells_left) {
        transcript.is_damaged = transcript.is_damaged || !transcript.is_packed;
        return;
    }
    transcript.cells_left -= std::max(cells, variable->dims[0]);
    if (variable->class_type == MAT_C_STRUCT && cells == 1 && depth < deepest) {
        for (unsigned field = 0; field < matio().Mat_VarGetNumberOfFields(variable); ++field) {
            write_variable(matio().Mat_VarGetStructFieldByIndex(variable, field, 0), name + ".", depth + 1, transcript);
        }
    } else if (variable->class_type == MAT_C_CHAR && variable->dims[0] == 1) {
        script += name + " = " + quoted(*variable) + ";\n";
    } else if (variable->class_type == MAT_C_CELL) {
        script += name + " = {";
        for (std::size_t i = 0; i < cells; ++i) {
            const matvar_t* cell = matio().Mat_VarGetCell(variable, static_cast<int>(i));
            script += (cell != nullptr && cell->class_type == MAT_C_CHAR ? quoted(*cell) : "''") + ";";
        }
        script += "};\n";
    } else if (variable->class_type >= MAT_C_DOUBLE && variable->class_type <= MAT_C_UINT64) {
        script += name + " = [";
        write_numbers(*variable, script);
        script += "];\n";
    }
}

/// What comes back from the guarded process is a script, which is read like any other.
std::optional<std::string> script_by_matio(const std::string& path, std::string_view bytes) {
    constexpr std::size_t longest_script = std::size_t{256} << 20;
    mat_t* file = matio().Mat_Open(path.c_str(), MAT_ACC_RDONLY);
    if (file == nullptr) {
        return std::nullopt;
    }
    Transcript transcript{.cells_left = 200'000 + 50 * bytes.size()};
    std::string& script = transcript.script;
    while (matvar_t* variable = script.size() < longest_script ? matio().Mat_VarReadNext(file) : nullptr) {
        transcript.is_packed = variable->compression != MAT_COMPRESSION_NONE || bytes.starts_with("MATLAB 7.3");
        write_variable(variable, "", 0, transcript);
        matio().Mat_VarFree(variable);
    }
    matio().Mat_Close(file);
    return transcript.is_damaged || script.empty() || script.size() >= longest_script
               ? std::nullopt
               : std::optional(std::move(script));
}

/// matio stops in silence at a variable that is cut short. In version 5 each starts with its length.
bool is_cut_short(std::string_view bytes) {
    constexpr std::size_t header_size = 128;
    if (!bytes.starts_with("MATLAB 5.0") || bytes.size() < header_size || bytes[126] != 'I') {
        return false;
    }
    std::size_t at = header_size;
    while (at + 8 <= bytes.size()) {
        std::size_t length = 0;
        for (std::size_t i = 4; i-- > 0;) {
            length = length << 8 | static_cast<unsigned char>(bytes[at + 4 + i]);
        }
        at += 8 + length;
    }
    return at > bytes.size();
}

void number_rows(Matrix& matrix) {
    matrix.lines.resize(matrix.rows);
    std::iota(matrix.lines.begin(), matrix.lines.end(), 1);
}

} // namespace

Script read_mat(std::string_view bytes, const std::string& origin) {
    if (matio().Mat_Open == nullptr) {
        throw InputError(Text::tr("%1 cannot be read without the library matio, which is not installed.").arg(origin));
    }
    const auto transcribe = [&](const std::string& path) { return script_by_matio(path, bytes); };
    const std::optional<std::string> text = is_cut_short(bytes) ? std::nullopt : read_guarded(bytes, transcribe);
    try {
        Script script = evaluate_script(text.value_or(""));
        for (auto& [name, variable] : script.variables) {
            number_rows(variable.value);
        }
        for (WrittenValue& written : script.written) {
            number_rows(written.value);
        }
        if (text) {
            return script;
        }
    } catch (const LineFault&) { // NOLINT(bugprone-empty-catch): the lines are of no text that the user has.
    }
    throw InputError(Text::tr("%1 is damaged, is too large, or is not a MATLAB file with matrices in it.").arg(origin));
}

} // namespace luciole::matlab
