#pragma once

#include <cstddef>

// The columns of a case's tables, counted from 1 and named as in MATPOWER's manual.

namespace luciole::matpower {

enum BusColumn : std::size_t { bus_i = 1, bus_type, pd, qd, gs, bs, vm = 8, va, base_kv, vmax = 12, vmin };
enum GenColumn : std::size_t { gen_bus = 1, pg, qg, qmax, qmin, vg, gen_status = 8, pmax, pmin };
enum BranchColumn : std::size_t {
    f_bus = 1,
    t_bus,
    br_r,
    br_x,
    br_b,
    rate_a,
    tap = 9,
    shift,
    br_status,
    angmin,
    angmax
};
enum BusType { pq = 1, pv, reference, isolated };

} // namespace luciole::matpower
