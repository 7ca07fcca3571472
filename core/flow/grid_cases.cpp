#include "core/flow/grid_cases.h"

namespace luciole {

void GridCases::apply(std::size_t index, Grid& grid) const {
    scale_demand(grid, load_scale(index));
    for (const Addition& addition : additions(index)) {
        grid.nodes[addition.node].supply += addition.supply;
        grid.nodes[addition.node].shunt += Complex(0, addition.susceptance);
    }
    for (const CaseLoad& load : std::ranges::equal_range(varying_loads_, index, {}, &CaseLoad::first)) {
        grid.varying_loads.push_back(load.second);
    }
}

} // namespace luciole
