#include "core/io/sheets/xml_archive.h"

#include "core/base/input_error.h"
#include "core/io/sheets/delimited_text.h"

#include <zip.h>

#include <algorithm>
#include <utility>

namespace luciole {
namespace {

constexpr std::size_t most_unpacked_mb = 512;

} // namespace

XmlArchive::XmlArchive(std::string_view bytes, std::string origin)
    : origin_(std::move(origin)), archive_(nullptr, zip_discard), bytes_left_(most_unpacked_mb << 20) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!archive_) {
        zip_source_free(source);
        refuse_damaged();
    }
}

bool XmlArchive::has(const std::string& path) const {
    return zip_name_locate(archive_.get(), path.c_str(), ZIP_FL_NOCASE) >= 0;
}

void XmlArchive::refuse_damaged() const {
    throw InputError(Text::tr("%1 is damaged, or is not a workbook.").arg(origin_));
}

void XmlArchive::spend(std::uint64_t bytes) {
    if (bytes > bytes_left_) {
        throw InputError(
            Text::tr("%1 unpacks to more than %2 MB, the most that is read.").arg(origin_).arg(most_unpacked_mb));
    }
    bytes_left_ -= bytes;
}

std::unique_ptr<XmlPart> XmlArchive::open(const std::string& path) {
    zip_stat_t entry;
    if (zip_stat(archive_.get(), path.c_str(), ZIP_FL_NOCASE, &entry) != 0) {
        refuse_damaged();
    }
    spend(entry.size);
    auto part = std::make_unique<XmlPart>();
    part->bytes.resize(entry.size + 1); // Reading past the stated size makes libzip verify the checksum.
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive_.get(), entry.index, 0),
                                                                  zip_fclose);
    constexpr unsigned options = pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata;
    if (!file || std::cmp_not_equal(zip_fread(file.get(), part->bytes.data(), entry.size + 1), entry.size) ||
        zip_fread(file.get(), &part->bytes.back(), 1) != 0) {
        refuse_damaged();
    }
    // Each tag becomes a node many times its size, so their number is bounded too.
    if (std::cmp_greater(std::ranges::count(part->bytes, '<'), 2 * most_sheet_cells)) {
        refuse_too_many_cells(origin_);
    }
    if (!part->document.load_buffer_inplace(part->bytes.data(), entry.size, options)) {
        refuse_damaged();
    }
    return part;
}

} // namespace luciole
