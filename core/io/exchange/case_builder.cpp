#include "core/io/exchange/case_builder.h"

#include "core/base/rounding.h"
#include "core/io/matpower/matpower.h"

namespace luciole::exchange {
namespace {

double kilo(double mega) {
    return tidied(1000 * mega);
}

} // namespace

void CaseBuilder::add_row(const char* table, std::vector<double> cells, int line) {
    const std::size_t columns = cells.size();
    append_rows(script_.variables[table].value,
                {.rows = 1, .columns = columns, .cells = std::move(cells), .lines = {line}}, line);
}

const BusRecord& CaseBuilder::bus(int number, int line) const {
    const auto found = buses_.find(number);
    if (found == buses_.end()) {
        throw LineFault{line, Text::tr("There is no bus %1.").arg(number)};
    }
    return found->second;
}

void CaseBuilder::add(const BusRecord& bus, int line) {
    buses_.emplace(bus.number, bus);
    bus_names_.push_back(bus.name);
    add_row("mpc.bus",
            {1.0 * bus.number, 1.0 * bus.type, 0, 0, 0, 0, 1, bus.vm > 0 ? bus.vm : 1, bus.va, bus.kv, 1, bus.v_max,
             bus.v_min},
            line);
}

void CaseBuilder::add(const GeneratorRecord& unit, int line) {
    add_row("mpc.gen",
            {1.0 * unit.bus, unit.power.real(), unit.power.imag(), unit.q_max, unit.q_min, unit.v_set, 0,
             unit.in_service ? 1.0 : 0.0, unit.p_max, unit.p_min},
            line);
}

void CaseBuilder::add(const BranchRecord& branch, int line) {
    branch_names_.push_back(branch.name);
    add_row("mpc.branch",
            {1.0 * branch.from, 1.0 * branch.to, branch.impedance.real(), branch.impedance.imag(), branch.charging,
             branch.rating, 0, 0, branch.tap, branch.shift, branch.closed ? 1.0 : 0.0},
            line);
}

void CaseBuilder::add_load(int number, std::complex<double> power, double exponent, bool in_service, int line) {
    if (bus(number, line); power != 0.0) {
        loads_.emplace_back(number, Load{.in_service = in_service,
                                         .p_kw = kilo(power.real()),
                                         .q_kvar = kilo(power.imag()),
                                         .p_exponent = exponent,
                                         .q_exponent = exponent});
    }
}

void CaseBuilder::add_shunt(int number, std::complex<double> power, bool in_service, int line) {
    if (bus(number, line); power != 0.0) {
        shunts_.emplace_back(number,
                             Shunt{.in_service = in_service, .q_kvar = kilo(power.imag()), .p_kw = kilo(power.real())});
    }
}

LoadedNetwork CaseBuilder::build(double base_mva, const std::string& description, const std::string& origin) && {
    limit_elements(buses_.size() + branch_names_.size() + loads_.size() + shunts_.size(), origin);
    const auto list_of = [](std::vector<std::string> names) {
        return matlab::Matrix{
            .rows = names.size(), .columns = 1, .cells = std::vector<double>(names.size()), .texts = std::move(names)};
    };
    script_.variables["mpc.baseMVA"].value = matlab::Matrix::scalar(base_mva);
    script_.variables["mpc.bus_name"].value = list_of(std::move(bus_names_));
    script_.variables["mpc.branch_name"].value = list_of(std::move(branch_names_));
    for (const char* table : {"mpc.bus", "mpc.gen", "mpc.branch"}) {
        script_.variables.try_emplace(table);
    }
    LoadedNetwork loaded = from_matpower(std::move(script_), "", origin);
    Network& network = loaded.network;
    network.properties.description = description;
    std::unordered_map<int, Id> ids;
    std::ranges::for_each(network.buses, [&](const Bus& each) { ids[each.number] = each.id; });
    const auto add_all = [&](auto& equipment) {
        for (auto& [number, element] : equipment) {
            element.bus = ids.at(number);
            network.add(std::move(element));
        }
    };
    add_all(loads_);
    add_all(shunts_);
    require_valid(network, {}, origin);
    return loaded;
}

} // namespace luciole::exchange
