#include "core/io/matpower/matpower_units.h"

#include "core/flow/flow.h"
#include "core/io/matpower/matpower_columns.h"
#include "core/io/matpower/matpower_tables.h"
#include "core/io/tables/inference/sketch.h"
#include "core/io/tables/table_flags.h"
#include "core/model/per_unit.h"

namespace luciole::matpower {
namespace {

using matlab::Matrix;

class Converter {
public:
    explicit Converter(matlab::Script& script) : script_(script), prefix_(prefix_of(script)) {}

    /// Null unless it is there, with the columns that are read.
    Matrix* table(const char* field, std::size_t columns) {
        const auto found = script_.variables.find(prefix_ + field);
        return found != script_.variables.end() && found->second.value.columns >= columns ? &found->second.value
                                                                                          : nullptr;
    }

    double base_mva() {
        const Matrix* base = table("baseMVA", 1);
        return base != nullptr && !base->cells.empty() ? base->cells[0] : 1;
    }

    static double size_of(const Matrix& matrix, std::size_t column) {
        double sum = 0;
        for (std::size_t row = 0; row < matrix.rows && column <= matrix.columns; ++row) {
            sum += std::abs(matrix(row, column - 1));
        }
        return sum;
    }

    static void scale(Matrix& matrix, std::initializer_list<std::size_t> columns, const auto& factor_of_row) {
        for (std::size_t row = 0; row < matrix.rows; ++row) {
            for (const std::size_t column : columns) {
                matrix(row, column - 1) *= factor_of_row(row);
            }
        }
    }

    /// Whether the file's own statements have changed the column by more than a study of its load would.
    bool is_converted(const char* field, const Matrix& final, std::size_t column) const {
        const auto written = std::ranges::find(script_.written, prefix_ + field, &matlab::WrittenValue::name);
        const double ratio =
            written == script_.written.end() ? 1 : size_of(final, column) / size_of(written->value, column);
        return std::string_view(field) == "bus" ? ratio < 0.02 || ratio > 50 : std::abs(ratio - 1) > 0.05;
    }

    bool set_voltage(double kv) {
        Matrix* buses = table("bus", vmin);
        if (buses == nullptr || size_of(*buses, base_kv) > 0) {
            return false;
        }
        for (std::size_t row = 0; row < buses->rows; ++row) {
            (*buses)(row, base_kv - 1) = kv;
        }
        return true;
    }

    /// Those of each branch, at its receiving bus.
    std::vector<double> base_ohms(const Matrix& branches) {
        std::unordered_map<double, double> voltages;
        const Matrix* buses = table("bus", vmin);
        for (std::size_t row = 0; buses != nullptr && row < buses->rows; ++row) {
            voltages[(*buses)(row, bus_i - 1)] = (*buses)(row, base_kv - 1);
        }
        std::vector<double> ohms;
        for (std::size_t row = 0; row < branches.rows; ++row) {
            const auto kv = voltages.find(branches(row, t_bus - 1));
            if (kv != voltages.end() && kv->second <= 0) {
                throw InputError(Text::tr("The case does not give the voltage of its buses. Give it with --kv."));
            }
            ohms.push_back(kv == voltages.end() ? 1 : kv->second * kv->second / base_mva());
        }
        return ohms;
    }

    bool convert_branches(const CellUnit& unit) {
        Matrix* branches = table("branch", br_status);
        const bool of_charging = unit.dimension == Dimension::susceptance;
        if (unit.per_km) {
            throw InputError(Text::tr("A MATPOWER case has no lengths."));
        }
        if (branches == nullptr || is_converted("branch", *branches, of_charging ? br_b : br_x)) {
            return false;
        }
        const std::vector<double> ohms = unit.per_unit ? std::vector(branches->rows, 1.0) : base_ohms(*branches);
        if (of_charging) {
            scale(*branches, {br_b},
                  [&](std::size_t row) { return unit.factor * ohms[row] * (unit.per_unit ? 1 : 1e-6); });
        } else {
            scale(*branches, {br_r, br_x}, [&](std::size_t row) { return unit.factor / ohms[row]; });
        }
        return true;
    }

    /// Generators and shunts are often left in MW beside loads in kW, and are converted only if they are of like size.
    bool convert_powers(const CellUnit& unit) {
        Matrix* buses = table("bus", vmin);
        if (buses == nullptr || is_converted("bus", *buses, pd)) {
            return false;
        }
        const double factor = unit.per_unit ? base_mva() : unit.factor / 1000;
        const double load = size_of(*buses, pd);
        const auto is_like_load = [&](double size) {
            return std::abs(std::log(size / load)) < std::abs(std::log(size / (load * factor)));
        };
        const auto by_factor = [factor](std::size_t /*row*/) { return factor; };
        if (is_like_load(size_of(*buses, gs) + size_of(*buses, bs))) {
            scale(*buses, {gs, bs}, by_factor);
        }
        if (Matrix* generators = table("gen", pmin); generators != nullptr && is_like_load(size_of(*generators, pg))) {
            scale(*generators, {pg, qg, qmax, qmin, pmax, pmin}, by_factor);
        }
        scale(*buses, {pd, qd}, by_factor);
        return true;
    }

private:
    matlab::Script& script_;
    std::string prefix_;
};

bool is_healthy(const Network& network) {
    const FlowResult flow = solve_flow(network, {.diagnose = false});
    return flow.converged && flow.vmin_pu > 0.75;
}

Network corrected(Network network, bool ohms, bool kilowatts) {
    for (Branch& branch : network.branches) {
        if (ohms && branch.unit == ImpedanceUnit::ohm) {
            const double base = base_ohm(network, network.buses.at(branch.to));
            branch.r /= base;
            branch.x /= base;
        }
    }
    for (Load& load : network.loads) {
        load.p_kw /= kilowatts ? 1000 : 1;
        load.q_kvar /= kilowatts ? 1000 : 1;
    }
    return network;
}

} // namespace

Problems apply_unit_flags(TableFlags& flags, matlab::Script& script) {
    Converter converter(script);
    Problems problems;
    bool has_set_voltage = false;
    if (flags.contains("impedance-unit")) {
        with_flag_value(flags, "kv", [&](const std::string& typed) {
            has_set_voltage = converter.set_voltage(positive_number(typed));
        });
    }
    if (has_set_voltage) {
        flags.erase("kv");
    }
    for (const Dimension dimension : {Dimension::impedance, Dimension::susceptance, Dimension::power}) {
        const std::string key = unit_flag(dimension);
        with_flag_value(flags, key, [&](const std::string& typed) {
            const CellUnit& unit = unit_named(dimension, typed);
            if (!(dimension == Dimension::power ? converter.convert_powers(unit) : converter.convert_branches(unit))) {
                problems.push_back(
                    {Severity::warning, "flag_ignored",
                     Text::tr("--%1 was not used, since the file converts those values itself.").arg(key)});
            }
        });
        flags.erase(key);
    }
    return problems;
}

TableFlags likely_unit_flags(const Network& network) {
    // Only a feeder whose drop could not be that of a working one is solved, so that opening stays quick.
    const auto is_in_ohms = [](const Branch& branch) { return branch.unit == ImpedanceUnit::ohm; };
    if (network.branches.empty() || !std::ranges::all_of(network.branches, is_in_ohms)) {
        return {};
    }
    const inference::Sketch sketch = inference::sketch_of(network);
    const double drop = sketch.drop / (1000 * sketch.typical_kv * sketch.typical_kv);
    if (!sketch.is_feeder || drop < 0.25 || is_healthy(network)) {
        return {};
    }
    // Ohms and kW come together, and a line of more than 0.3 ohm for each kV is a long one.
    const bool has_long_lines = sketch.typical_impedance > 0.3 * sketch.typical_kv;
    const bool has_huge_loads = sketch.load_kva > 2e4 * sketch.typical_kv;
    for (const auto& [ohms, kilowatts] : {std::pair(true, true), std::pair(false, true), std::pair(true, false)}) {
        if ((kilowatts ? has_huge_loads : has_long_lines) && is_healthy(corrected(network, ohms, kilowatts))) {
            TableFlags flags{{"impedance-unit", "ohm"}, {"power-unit", "kw"}};
            std::erase_if(flags, [&, ohms = ohms, kilowatts = kilowatts](const auto& flag) {
                return flag.second == "ohm" ? !ohms : !kilowatts;
            });
            return flags;
        }
    }
    return {};
}

} // namespace luciole::matpower
