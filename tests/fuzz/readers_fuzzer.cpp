#include "core/base/input_error.h"
#include "core/io/formats.h"
#include "core/io/profiles/profile_uses.h"
#include "core/io/tables/inference/readings.h"
#include "core/model/validation.h"

#include <cstdlib>

// For libFuzzer. LUCIOLE_FUZZ_AS is the name that the bytes are read under, such as "a.raw", or "profile". They must
// give a valid network or profile, or an InputError.

namespace luciole {
namespace {

void read_as_profile(std::string_view bytes) {
    const ProfileSheet sheet = read_profile_sheet(bytes, "a");
    Problems notes;
    for (const ProfileUse& use : likely_uses(sheet)) {
        parse_use(sheet, use_text(sheet, use));
        if (profile_for(sheet, use, notes).values.empty()) {
            std::abort();
        }
    }
}

void read_as_network(std::string_view bytes, const std::string& name) {
    const FileContent content = read_content(bytes, name, "a");
    const auto* whole = std::get_if<WholeNetwork>(&content);
    if (!find_faults(whole != nullptr ? whole->loaded.network : read_tables(std::get<TableImport>(content)).network)
             .empty()) {
        std::abort();
    }
}

} // namespace
} // namespace luciole

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const given = std::getenv("LUCIOLE_FUZZ_AS");
    const std::string name = given != nullptr ? given : "a";
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    try {
        name == "profile" ? luciole::read_as_profile(bytes) : luciole::read_as_network(bytes, name);
    } catch (const luciole::InputError& error) {
        if (error.faults().empty()) {
            std::abort();
        }
    }
    return 0;
}
