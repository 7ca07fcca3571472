#include "core/io/sheets/xls/compound_file.h"

#include <vector>

// A compound file is a small file system. After a header come sectors, and a table gives the sector that follows each.
// Streams under 4096 bytes lie in smaller sectors inside one stream, with a table of their own.

namespace luciole::xls {
namespace {

using Sector = std::uint32_t;

struct Sectors {
    std::string_view bytes;
    std::size_t size = 0;
    std::string successors;

    bool has(Sector sector) const { return std::uint64_t{sector} * size < bytes.size(); }
    std::string_view at(Sector sector) const { return bytes.substr(sector * size, size); }

    /// No longer than the file, even if the chain runs in a circle.
    std::string chain_from(Sector sector) const {
        std::string chain;
        for (; has(sector) && 4 * std::size_t{sector} < successors.size() && chain.size() < bytes.size();
             sector = number_at<Sector>(successors, 4 * std::size_t{sector})) {
            chain += at(sector);
        }
        return chain;
    }
};

/// The header lists the first sectors of the table, and further sectors list the rest.
std::string table_of_successors(std::string_view header, const Sectors& sectors) {
    std::string list(header.substr(76));
    for (auto more = number_at<Sector>(header, 68); sectors.has(more) && list.size() < sectors.bytes.size();
         more = number_at<Sector>(sectors.at(more), sectors.size - 4)) {
        list += sectors.at(more).substr(0, sectors.size - 4);
    }
    std::string table;
    for (std::size_t at = 0;
         at < list.size() && sectors.has(number_at<Sector>(list, at)) && table.size() < sectors.bytes.size(); at += 4) {
        table += sectors.at(number_at<Sector>(list, at));
    }
    return table;
}

bool is_workbook(std::string_view entry) {
    std::string name;
    for (std::size_t at = 0; at < 64 && entry[at] != '\0'; at += 2) {
        name += entry[at];
    }
    return name == "Workbook" || name == "Book";
}

} // namespace

std::optional<std::string> workbook_stream(std::string_view file) {
    constexpr std::size_t header_size = 512;
    constexpr std::size_t entry_size = 128;
    constexpr std::size_t least_large_stream = 4096;
    const std::size_t sector_size = number_at<std::uint16_t>(file, 30) == 12 ? 4096 : 512;
    if (file.size() <= sector_size) {
        return std::nullopt;
    }
    const std::string_view header = file.substr(0, header_size);
    Sectors sectors{file.substr(sector_size), sector_size};
    sectors.successors = table_of_successors(header, sectors);
    const std::string directory = sectors.chain_from(number_at<Sector>(header, 48));
    for (std::size_t at = 0; at + entry_size <= directory.size(); at += entry_size) {
        if (!is_workbook(std::string_view(directory).substr(at, entry_size))) {
            continue;
        }
        const auto first = number_at<Sector>(directory, at + 116);
        const auto size = number_at<std::uint32_t>(directory, at + 120);
        const std::string small =
            size < least_large_stream ? sectors.chain_from(number_at<Sector>(directory, 116)) : "";
        const std::string stream =
            size < least_large_stream
                ? Sectors{small, 64, sectors.chain_from(number_at<Sector>(header, 60))}.chain_from(first)
                : sectors.chain_from(first);
        return stream.size() >= size ? std::optional(stream.substr(0, size)) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace luciole::xls
