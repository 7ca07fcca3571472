#pragma once

#include "core/io/files.h"
#include "core/io/matlab/script.h"

#include <complex>

namespace luciole::exchange {

/// In MW, Mvar and per unit.
struct BusRecord {
    int number = 0;
    std::string name;
    int type = 1; ///< As in MATPOWER.
    double kv = 0;
    double vm = 1;
    double va = 0;
    double v_max = 1.1;
    double v_min = 0.9;
};

struct GeneratorRecord {
    int bus = 0;
    std::complex<double> power;
    double v_set = 1;
    double q_max = unlimited;
    double q_min = -unlimited;
    double p_max = unlimited;
    double p_min = -unlimited;
    bool in_service = true;
};

struct BranchRecord {
    int from = 0;
    int to = 0;
    std::complex<double> impedance;
    double charging = 0;
    double rating = 0;
    double tap = 0; ///< 0 for a line.
    double shift = 0;
    bool closed = true;
    std::string name;
};

/// Gathers the records of another program's load-flow data as a MATPOWER case, which settles sources and set-points as
/// that format does. Whatever takes a line throws LineFault there.
class CaseBuilder {
public:
    void add(const BusRecord& bus, int line);
    void add(const GeneratorRecord& unit, int line);
    void add(const BranchRecord& branch, int line);
    /// It draws this power at 1 pu, times the voltage to that exponent.
    void add_load(int number, std::complex<double> power, double exponent, bool in_service, int line);
    /// The MW that it draws and the Mvar that it supplies at 1 pu.
    void add_shunt(int number, std::complex<double> power, bool in_service, int line);

    const BusRecord& bus(int number, int line) const;
    int unused_bus_number() const { return buses_.empty() ? 1 : buses_.rbegin()->first + 1; }

    /// Throws InputError.
    LoadedNetwork build(double base_mva, const std::string& description, const std::string& origin) &&;

private:
    void add_row(const char* table, std::vector<double> cells, int line);

    matlab::Script script_;
    std::map<int, BusRecord> buses_;
    std::vector<std::string> bus_names_;
    std::vector<std::string> branch_names_;
    std::vector<std::pair<int, Load>> loads_; ///< With the number of the bus.
    std::vector<std::pair<int, Shunt>> shunts_;
};

} // namespace luciole::exchange
