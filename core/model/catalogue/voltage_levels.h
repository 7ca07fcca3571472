#pragma once

// The voltage levels by which typical equipment is chosen. A bus of 0 kV has no stated voltage.

namespace luciole {

inline constexpr double typical_high_kv = 63;
inline constexpr double typical_medium_kv = 20;
inline constexpr double typical_low_kv = 0.4;

inline constexpr double medium_voltage_from_kv = 1.1;
inline constexpr double high_voltage_from_kv = 40;

inline bool is_low_voltage(double kv) {
    return kv > 0 && kv < medium_voltage_from_kv;
}

} // namespace luciole
