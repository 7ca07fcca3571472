#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

// Everything here throws InputError, naming the file, the line and the cause.

namespace luciole {

struct LoadedNetwork {
    Network network;   ///< Valid, but for any flaws that `warnings` lists with the code "flawed_data".
    Problems warnings; ///< Those, and what the file held and the network does not.
};

/// What a table leaves unsaid, as on the command line without the dashes: {{"kv", "12.66"}, {"buses", "buses.csv"}}.
using TableFlags = std::map<std::string, std::string>;

/// Tells the format by the file's ending, or else by its content. Tables that can be read in more than one way throw an
/// InputError that names the flags for the likeliest.
LoadedNetwork read_network(const std::filesystem::path& file, const TableFlags& flags = {});

/// Writes the format that the file's ending names, whole or not at all. Returns what that format cannot hold,
/// and whatever else may hinder the program that reads it.
Problems write_network(const Network& network, const std::filesystem::path& file);

struct BuiltInCase {
    std::string name;
    Text title;
    Text description;
};

const std::vector<BuiltInCase>& built_in_cases();

/// The built-in case of that name, or else the file.
LoadedNetwork open_case(const std::string& name_or_file, const TableFlags& flags = {});

} // namespace luciole
