#include "tests/support/published_sites.h"

#include "tests/support/networks.h"

namespace luciole::testing {

Appraisal appraise_published_sites(const Network& feeder33, bool dgs, bool capacitors) {
    const Economics economics;
    Network planned = feeder33;
    double generation_kw = 0;
    double investment = 0;
    if (dgs) {
        for (const auto& [bus, kw] : {std::pair(9, 200.0), std::pair(14, 200.0), std::pair(30, 400.0)}) {
            planned.add(Dg{.bus = bus_id(planned, bus), .p_kw = kw});
            generation_kw += kw;
            investment += kw * economics.dg_cost;
        }
    }
    if (capacitors) {
        for (const int bus : {7, 10, 15, 24, 33}) {
            planned.add(Shunt{.bus = bus_id(planned, bus), .q_kvar = 100});
            investment += 100 * economics.capacitor_cost;
        }
    }
    return appraise(economics, level_flows(feeder33, economics), level_flows(planned, economics),
                    std::vector(economics.levels.size(), generation_kw), investment)
        .value();
}

} // namespace luciole::testing
