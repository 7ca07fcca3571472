#pragma once

#include <string_view>
#include <vector>

namespace luciole {

struct StatedValue {
    double value = 0;
    bool sure = false; ///< Nothing else is likely to be meant.
};

/// What a file says of its line voltage and base power, in titles, remarks and variables. The likeliest come first.
struct StatedBases {
    std::vector<StatedValue> kv;
    std::vector<StatedValue> mva;
    double ohm = 0;       ///< The base impedance.
    double source_pu = 0; ///< The voltage that the source holds.

    /// Adds what one line says: "12.66 kV feeder", "Sbase = 100e6", "Base power (kVA), 1000".
    void read(std::string_view line);
    /// Adds the voltage that the base impedance implies, where there is no other.
    void complete();
    void add(const StatedBases& others);
    bool empty() const { return kv.empty() && mva.empty() && ohm == 0 && source_pu == 0; }
};

} // namespace luciole
