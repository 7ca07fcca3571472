#pragma once

#include "core/flow/grid_cases.h"

namespace luciole {

/// The network with its DGs and batteries at no output, which each step adds to.
Network idle(Network network);

/// Makes the loads and DGs of any hour into a case of a grid. Those that follow one profile are looked up together.
class StepCases {
public:
    /// The grid is that of the idle network. The network must outlive this.
    StepCases(const Network& network, const Grid& grid);

    /// How curtailable equipment is cut back, as shares of its power.
    struct Cuts {
        double dgs = 0;
        double loads = 0;
    };
    /// In kW, of what is energized, at nominal voltage.
    struct Totals {
        double load = 0;
        double dg = 0;
        double curtailed = 0; ///< It is in neither of the others.
    };

    /// Starts a case. `growth` multiplies every load.
    Totals add_case(GridCases& cases, double hour, Cuts cuts, double growth = 1) const;

    bool has_curtailable_dgs() const { return has_curtailable_dgs_; }
    bool has_curtailable_loads() const { return has_curtailable_loads_; }

private:
    struct LoadGroup {
        const Profile* profile = nullptr;
        bool curtailable = false;
        double kw = 0;
        std::vector<VaryingLoad> parts;
        std::vector<GridCases::Addition> whole_loads; ///< Instead, in a three-phase grid, which knows their laws.
    };
    struct Unit {
        const Dg* dg = nullptr;
        int node = -1;
        int inverter = -1;
    };
    struct DgGroup {
        const Profile* profile = nullptr;
        std::vector<Unit> units;
    };
    struct ScheduledBank {
        BankSteps steps;
        const Profile* schedule = nullptr;
        std::vector<GridCases::Addition> one_step;
    };

    void read_banks(const Network& network, const Grid& grid);
    void read_loads(const Network& network, const Grid& grid);
    void read_dgs(const Network& network, const Grid& grid);

    double base_kva_;
    const Profile* common_; ///< Of the loads, which the case's own scale takes care of.
    double common_kw_ = 0;
    std::vector<LoadGroup> loads_; ///< The others.
    std::vector<DgGroup> dgs_;
    std::vector<ScheduledBank> banks_;
    bool has_curtailable_dgs_ = false;
    bool has_curtailable_loads_ = false;
};

} // namespace luciole
