#include "core/model/network.h"

#include <cmath>

namespace luciole {

Id Network::unused_id() const {
    Id last = Id::none;
    for_each_table(*this, [&](const auto& table) {
        if (!table.empty()) {
            last = std::max(last, table[table.size() - 1].id);
        }
    });
    return static_cast<Id>(static_cast<std::uint32_t>(last) + 1);
}

const Bus* find_bus(const Network& network, int number) {
    const auto found = std::ranges::find(network.buses, number, &Bus::number);
    return found == network.buses.end() ? nullptr : &*found;
}

int branch_number(const Network& network, Id branch) {
    return static_cast<int>(network.branches.row_of(branch)) + 1;
}

Id bus_of(const Network& network, Id equipment) {
    Id bus = Id::none;
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (Equipment<Element>) {
            if (const Element* element = table.find(equipment)) {
                bus = element->bus;
            }
        }
    });
    return bus;
}

std::complex<double> total_load(const Network& network) {
    std::complex<double> total;
    for (const Load& load : network.loads) {
        if (load.in_service) {
            total += std::complex(load.p_kw, load.q_kvar);
        }
    }
    return total;
}

bool is_grid_sized(const Network& network) {
    constexpr double largest_feeder_kw = 50e3;
    return std::abs(total_load(network).real()) > largest_feeder_kw;
}

} // namespace luciole
