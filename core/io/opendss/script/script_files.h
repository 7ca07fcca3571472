#pragma once

#include "core/model/problem.h"

#include <filesystem>
#include <optional>

// The files that a script reads, the place that it has come to, and what it has to say of places.

namespace luciole::dss {

struct Place {
    int file = 0;
    int line = 0;
};

class ScriptFiles {
public:
    explicit ScriptFiles(const std::string& origin);

    /// Relative to the folder in hand, with either kind of slash and in any case of letters. Nothing if it is not
    /// there.
    std::optional<std::filesystem::path> find(std::string_view name) const;
    /// These throw Refusal if it is not there, or if too much has been read.
    std::filesystem::path require(std::string_view name) const;
    std::string read_bytes(const std::filesystem::path& file);
    std::string read_text(const std::filesystem::path& file);

    /// Makes that script the one in hand until `leave`. Throws Refusal for one that is being read already, or is too
    /// deep.
    void enter(const std::filesystem::path& script);
    void leave(bool keep_its_folder);
    void change_folder(const std::filesystem::path& folder) { open_.back().folder = folder; }

    Place& place() { return open_.back().place; }
    Text located(Place place, const Text& cause) const;

    /// Remarks with one pattern and topic are given as one, with their first few places.
    void remark(Severity severity, const char* code, Place place, const Text& message, const std::string& topic = {});
    Problems remarks() const;
    void forget_remarks() { remarks_.clear(); }

private:
    struct OpenScript {
        std::filesystem::path identity;
        std::filesystem::path folder;
        Place place;
    };
    struct Remark {
        Severity severity = Severity::note;
        const char* code = "";
        Text message;
        std::string topic;
        std::vector<Place> places;
        std::size_t count = 0;
    };

    std::vector<std::string> names_;
    std::vector<OpenScript> open_;
    std::size_t bytes_read_ = 0;
    std::vector<Remark> remarks_;
};

} // namespace luciole::dss
