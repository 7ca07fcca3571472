#include "core/model/levels.h"

#include "core/model/source_buses.h"

#include <set>

namespace luciole {

std::vector<double> voltage_levels(const Network& network) {
    std::set<double, std::greater<>> levels;
    for (const Bus& bus : network.buses) {
        levels.insert(bus.kv);
    }
    levels.erase(0);
    return {levels.begin(), levels.end()};
}

std::pair<std::optional<double>, std::optional<double>> limits_of_level(const Network& network, double kv) {
    const std::unordered_set<Id> sources = source_buses(network);
    const auto common = [&](double Bus::* limit) {
        std::set<double> values;
        for (const Bus& bus : network.buses) {
            if (bus.kv == kv && !sources.contains(bus.id)) {
                values.insert(bus.*limit);
            }
        }
        return values.size() == 1 ? std::optional(*values.begin()) : std::nullopt;
    };
    return {common(&Bus::v_min_pu), common(&Bus::v_max_pu)};
}

std::map<double, std::pair<double, double>, std::greater<>> loosest_limits_by_level(const Network& network) {
    const std::unordered_set<Id> sources = source_buses(network);
    std::map<double, std::pair<double, double>, std::greater<>> by_level;
    for (const Bus& bus : network.buses) {
        if (!sources.contains(bus.id)) {
            auto& [lower, upper] = by_level.try_emplace(bus.kv, unlimited, 0).first->second;
            lower = std::min(lower, bus.v_min_pu);
            upper = std::max(upper, bus.v_max_pu);
        }
    }
    return by_level;
}

Text level_name(double kv) {
    return kv > 0 ? Text::tr("%1 kV").arg(kv) : Text::tr("No stated voltage");
}

void set_limits_of_level(Network& network, double kv, std::optional<double> v_min_pu, std::optional<double> v_max_pu) {
    const std::unordered_set<Id> sources = source_buses(network);
    for (Bus& bus : network.buses) {
        if (bus.kv == kv && !sources.contains(bus.id)) {
            bus.v_min_pu = v_min_pu.value_or(bus.v_min_pu);
            bus.v_max_pu = v_max_pu.value_or(bus.v_max_pu);
        }
    }
}

} // namespace luciole
