#include "core/flow/grid_cases.h"

namespace luciole {

void GridCases::copy_case(const GridCases& others, std::size_t index) {
    add_case(others.load_scale(index));
    for (const Addition& addition : others.additions(index)) {
        add(addition);
    }
    for (const CaseLoad& load : std::ranges::equal_range(others.varying_loads_, index, {}, &CaseLoad::first)) {
        add_varying_load(load.second);
    }
}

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
