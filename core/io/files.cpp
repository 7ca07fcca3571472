#include "core/io/files.h"

#include "core/base/input_error.h"
#include "core/io/embedded_cases.h"
#include "core/io/file_access.h"
#include "core/io/matpower.h"
#include "core/io/native.h"

namespace luciole {

LoadedNetwork read_network(const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    LoadedNetwork loaded;
    if (ending == ".luciole") {
        loaded.network = from_native(read_text(file), path_text(file));
    } else if (ending == ".m") {
        loaded = from_matpower(read_text(file), path_text(file));
        if (loaded.network.properties.name.empty()) {
            loaded.network.properties.name = path_text(file.stem());
        }
    } else {
        throw InputError(Text::tr("%1 cannot be read: its name must end in .luciole or .m.").arg(path_text(file)));
    }
    return loaded;
}

Problems write_network(const Network& network, const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    if (ending == ".luciole") {
        write_atomically(file, to_native(network));
        return {};
    }
    if (ending == ".m") {
        MatpowerText written = to_matpower(network, path_text(file.stem()));
        write_atomically(file, written.text);
        return std::move(written.losses);
    }
    throw InputError(Text::tr("%1 cannot be written: its name must end in .luciole or .m.").arg(path_text(file)));
}

LoadedNetwork open_case(const std::string& name_or_file) {
    const auto embedded = embedded_cases();
    if (const auto found = embedded.find(name_or_file); found != embedded.end()) {
        return {.network = from_native(found->second, name_or_file)};
    }
    const std::filesystem::path file(std::u8string(name_or_file.begin(), name_or_file.end()));
    if (std::error_code ignored; !file.has_extension() && !std::filesystem::exists(file, ignored)) {
        std::string names;
        for (const BuiltInCase& built_in : built_in_cases()) {
            names += (names.empty() ? "" : ", ") + built_in.name;
        }
        throw InputError(
            Text::tr("“%1” is neither a file nor a built-in case. The cases are: %2.").arg(name_or_file).arg(names));
    }
    return read_network(file);
}

} // namespace luciole
