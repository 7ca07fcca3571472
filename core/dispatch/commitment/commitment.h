#pragma once

#include "core/base/control.h"
#include "core/model/problem.h"
#include "core/model/progress.h"
#include "core/search/search.h"

namespace luciole {

enum class CommitObjective { cost, profit };

enum class ReserveMarket {
    delivered, ///< Reserve is paid only when it is called.
    held,      ///< Reserve is paid for standing by, and at the spot price when it is called.
};

enum class CommitMethod { automatic, swarm };

struct CommitOptions {
    CommitObjective objective = CommitObjective::cost;
    CommitMethod method = CommitMethod::automatic;
    double reserve_percent = 5; ///< Of demand: the least to hold, or for profit the most that can be sold.
    bool start_off = false;     ///< Units that state no initial hours have long been off, rather than on.
    double demand_factor = 1;   ///< Multiplies the day's demand.
    ReserveMarket reserve_market = ReserveMarket::delivered;
    double call_probability = 0.005; ///< That reserve is called, for profit. Below 1.
    SearchSettings search{.population = 20};
    bool transitions_only = false; ///< The binary swarm ignores fuel, as in the published two-stage method.
};

/// Each list has one entry for each generator row.
struct CommittedHour {
    MarketHour market;
    std::vector<bool> on;
    std::vector<double> p_mw;
    std::vector<double> reserve_mw; ///< Spare capacity; for profit, the reserve that is sold.
    double fuel_cost = 0;           ///< $. For profit, what is expected, given that reserve may be called.
    double startup_cost = 0;        ///< Of starting and stopping units.
    double revenue = 0;             ///< For profit alone.

    double profit() const { return revenue - fuel_cost - startup_cost; }
};

struct CommitResult {
    bool feasible = false; ///< If not, this is the schedule found that falls least short.
    bool synthetic_day = false;
    std::vector<CommittedHour> hours;
    double fuel_cost = 0; ///< These three are sums over the hours.
    double startup_cost = 0;
    double revenue = 0;
    /// No schedule costs less than this, or makes more profit. Only the automatic method gives it.
    std::optional<double> bound;
    bool optimal = false; ///< The bound is reached.
    Problems problems;
    double seconds = 0;

    double profit() const { return revenue - fuel_cost - startup_cost; }
};

/// Chooses which generators run in each hour of the network's market day, or of a synthetic one, and at what output.
/// It does not see the branches. Throws InputError if a generator has no cost, or there is none.
CommitResult commit_units(const Network& network, const CommitOptions& options = {}, const Control& control = {},
                          const ProgressCallback& on_progress = {});

} // namespace luciole
