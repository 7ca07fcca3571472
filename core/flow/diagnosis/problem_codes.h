#pragma once

// The codes of a load flow's problems that other code looks for, so that a misspelt one does not compile.

namespace luciole::flow_code {

inline constexpr const char* undervoltage = "undervoltage";
inline constexpr const char* overvoltage = "overvoltage";
inline constexpr const char* branch_overloaded = "branch_overloaded";
inline constexpr const char* reactive_limit_exceeded = "reactive_limit_exceeded";
inline constexpr const char* reactive_limit_reached = "reactive_limit_reached";
inline constexpr const char* reverse_flow = "reverse_flow";
inline constexpr const char* dead_island = "dead_island";
inline constexpr const char* dead_phase = "dead_phase";
inline constexpr const char* voltage_unbalance = "voltage_unbalance";
inline constexpr const char* not_earthed = "not_earthed";
inline constexpr const char* no_source = "no_source";
inline constexpr const char* overload = "overload";
inline constexpr const char* excess_generation = "excess_generation";
inline constexpr const char* implausible_value = "implausible_value";
inline constexpr const char* hunting = "hunting";
inline constexpr const char* low_voltage_solution = "low_voltage_solution";

} // namespace luciole::flow_code
