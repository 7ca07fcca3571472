#pragma once

#include "core/io/native/native.h"
#include "core/io/tables/table_import.h"
#include "tests/core/io/faults.h"
#include "tests/support/paths.h"

// A feeder of four buses and one tie, and ways to read a table from a string.

namespace luciole::testing {

inline const TableFlags at_11_kv{{"kv", "11"}};
inline const std::string clean =
    "From,To,R (ohm),X (ohm),P (kW),Q (kvar),Status\n"
    "1,2,0.5,0.25,1200,600,closed\n2,3,1.5,1,90,40,closed\n2,4,1,2,50,25,closed\n3,4,2,2,,,open\n";
inline const std::string stateless =
    "From,To,R (ohm),X (ohm),P (kW),Q (kvar)\n1,2,0.5,0.25,1200,600\n2,3,1.5,1,90,40\n2,4,1,2,50,25\n";

inline LoadedNetwork read(const std::string& text, TableFlags flags = at_11_kv, const std::string& buses = "") {
    const ScratchFolder folder;
    if (!buses.empty()) {
        flags["buses"] = folder.write("buses.txt", buses).string();
    }
    return read_network(folder.write("feeder.csv", text), flags);
}

inline std::string refusal(const std::string& text, const TableFlags& flags = at_11_kv) {
    return fault_of([&] { read(text, flags); });
}

inline std::string notes(const LoadedNetwork& loaded) {
    std::string all;
    for (const Problem& problem : loaded.warnings) {
        all += problem.message.english() + '\n';
    }
    return all;
}

inline void expect_clean(const LoadedNetwork& loaded) {
    EXPECT_EQ(to_native(loaded.network), to_native(read(clean).network));
}

} // namespace luciole::testing
