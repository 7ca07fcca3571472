#pragma once

#include <pugixml.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

struct zip;

// The zipped XML that .xlsx and .ods files are made of. Everything here throws InputError.

namespace luciole {

inline constexpr std::size_t most_sheet_columns = 16'384;

/// One XML file of an archive.
struct XmlPart {
    std::string bytes;
    pugi::xml_document document;

    pugi::xml_node root() const { return document.document_element(); }
};

class XmlArchive {
public:
    /// The bytes must outlive it.
    XmlArchive(std::string_view bytes, std::string origin);

    bool has(const std::string& path) const;
    std::unique_ptr<XmlPart> open(const std::string& path);
    /// Counts what is unpacked or repeated, and refuses to go beyond the limit.
    void spend(std::uint64_t bytes);
    [[noreturn]] void refuse_damaged() const;

private:
    std::string origin_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::uint64_t bytes_left_;
};

namespace xml {

using Node = pugi::xml_node;

/// Some programs put a namespace prefix on every name.
inline std::string_view local(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

inline Node child(Node parent, std::string_view name) {
    return parent.find_child([name](Node node) { return local(node.name()) == name; });
}

} // namespace xml
} // namespace luciole
