#include "core/io/opendss/script/script_files.h"

#include "core/base/typed_text.h"
#include "core/io/opendss/script/tokens.h"
#include "core/io/text/file_access.h"
#include "core/io/text/source_lines.h"
#include "core/io/text/text_decoding.h"

#include <span>

namespace luciole::dss {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t deepest_redirect = 32;
constexpr std::size_t most_megabytes = 512;
/// What opening a file counts for, however small it is, so that their number is bounded too.
constexpr std::size_t least_bytes_of_a_file = 4096;

fs::path path_of(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::optional<fs::path> find_in(fs::path found, std::span<const std::string_view> parts) {
    std::error_code error;
    for (const std::string_view part : parts) {
        fs::path next = found / path_of(part);
        if (!fs::exists(next, error)) {
            fs::directory_iterator entry(found.empty() ? "." : found, error);
            while (entry != fs::directory_iterator() &&
                   lower_case(path_text(entry->path().filename())) != lower_case(part)) {
                entry.increment(error);
            }
            if (entry == fs::directory_iterator()) {
                return std::nullopt;
            }
            next = found / entry->path().filename();
        }
        found = std::move(next);
    }
    return found;
}

fs::path identity_of(const fs::path& file) {
    std::error_code ignored;
    return fs::weakly_canonical(file, ignored);
}

/// Some exporters end a line with the null that ended their string. In UTF-16 nulls are many, and are kept.
std::string decode_script(std::string bytes, const std::string& origin) {
    constexpr std::size_t bytes_for_a_stray_null = 16;
    if (static_cast<std::size_t>(std::ranges::count(bytes, '\0')) * bytes_for_a_stray_null < bytes.size()) {
        for (std::size_t at = bytes.find('\0'); at != std::string::npos; at = bytes.find('\0', at + 1)) {
            const bool ends_line = at + 1 == bytes.size() || bytes[at + 1] == '\r' || bytes[at + 1] == '\n';
            bytes[at] = ends_line ? ' ' : '\0';
        }
    }
    return decode_text(bytes, origin);
}

} // namespace

ScriptFiles::ScriptFiles(const std::string& origin)
    : names_{origin}, open_{{identity_of(path_of(origin)), path_of(origin).parent_path()}} {}

std::optional<fs::path> ScriptFiles::find(std::string_view name) const {
    constexpr std::size_t longest_name = 1024;
    std::vector<std::string_view> parts = split(name, "/\\");
    const bool has_drive = parts.front().size() == 2 && parts.front().back() == ':';
    const bool is_absolute = has_drive || parts.front().empty();
    std::erase(parts, std::string_view());
    if (parts.empty() || name.size() > longest_name) {
        return std::nullopt;
    }
    if (!is_absolute) {
        return find_in(open_.back().folder, parts);
    }
    std::error_code ignored;
    std::optional<fs::path> found = fs::exists(path_of(name), ignored) ? std::optional(path_of(name)) : std::nullopt;
    // A path from its author's own machine often ends as one from here does.
    for (std::size_t first = 1; first < parts.size() && !found; ++first) {
        found = find_in(open_.back().folder, std::span(parts).subspan(first));
    }
    return found;
}

fs::path ScriptFiles::require(std::string_view name) const {
    std::optional<fs::path> found = find(name);
    found = found ? found : find(std::string(name) + ".dss");
    if (!found) {
        throw Refusal{Text::tr("There is no file “%1”.").arg(excerpt(name))};
    }
    return *found;
}

std::string ScriptFiles::read_bytes(const fs::path& file) {
    std::string bytes;
    try {
        bytes = luciole::read_bytes(file);
    } catch (const InputError& error) {
        throw Refusal{error.faults().front()};
    }
    bytes_read_ += std::max(bytes.size(), least_bytes_of_a_file);
    if (bytes_read_ > most_megabytes << 20U) {
        throw Refusal{Text::tr("The script reads too many files, or more than %1 MB in all.").arg(most_megabytes)};
    }
    return bytes;
}

std::string ScriptFiles::read_text(const fs::path& file) {
    try {
        return decode_script(read_bytes(file), path_text(file));
    } catch (const InputError& error) {
        throw Refusal{error.faults().front()};
    }
}

void ScriptFiles::enter(const fs::path& script) {
    const fs::path identity = identity_of(script);
    if (std::ranges::count(open_, identity, &OpenScript::identity) > 0) {
        throw Refusal{Text::tr("%1 is being read already, so the script would never end.").arg(path_text(script))};
    }
    if (open_.size() > deepest_redirect) {
        throw Refusal{Text::tr("The scripts call each other more than %1 deep.").arg(deepest_redirect)};
    }
    open_.push_back({identity, script.parent_path(), {static_cast<int>(names_.size())}});
    names_.push_back(path_text(script.lexically_normal()));
}

void ScriptFiles::leave(bool keep_its_folder) {
    const fs::path folder = open_.back().folder;
    open_.pop_back();
    if (keep_its_folder) {
        change_folder(folder);
    }
}

Text ScriptFiles::located(Place place, const Text& cause) const {
    return luciole::located(names_[place.file], {std::max(place.line, 1), cause});
}

void ScriptFiles::remark(Severity severity, const char* code, Place place, const Text& message,
                         const std::string& topic) {
    constexpr std::size_t most_places = 4;
    constexpr std::size_t most_topics = 200;
    auto found = std::ranges::find_if(remarks_, [&](const Remark& each) {
        return each.message.pattern() == message.pattern() && (each.topic == topic || remarks_.size() >= most_topics);
    });
    if (found == remarks_.end()) {
        found = remarks_.insert(found, {severity, code, message, topic});
    }
    if (++found->count <= most_places) {
        found->places.push_back(place);
    }
}

Problems ScriptFiles::remarks() const {
    Problems problems;
    for (const Remark& remark : remarks_) {
        Text message = located(remark.places.front(), remark.message);
        std::string others;
        for (const Place place : std::span(remark.places).subspan(1)) {
            others += (others.empty() ? "" : ", ") + path_text(path_of(names_[place.file]).filename()) + ":" +
                      std::to_string(place.line);
        }
        if (remark.count > 1) {
            others += remark.count > remark.places.size() ? ", …" : "";
            message = Text::tr("%1 Further cases: %2 (%3).").arg(message).arg(remark.count - 1).arg(others);
        }
        problems.push_back({remark.severity, remark.code, message});
    }
    return problems;
}

} // namespace luciole::dss
