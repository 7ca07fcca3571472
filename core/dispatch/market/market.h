#pragma once

#include "core/dispatch/opf/opf.h"

namespace luciole {

/// What a generator asks in place of its cost's own terms in P and P², with P in MW.
struct Offer {
    double linear = 0;
    std::optional<double> quadratic; ///< Its cost's own, if not given.
};

/// Power sold at one bus to a buyer at another.
struct Trade {
    Id from = Id::none;
    Id to = Id::none;
    double mw = 0;
};

struct MarketOptions {
    OpfOptions opf;             ///< Its method must be one that gives prices.
    double markup = 1;          ///< Multiplies each cost's term in P, or every slope of a piecewise-linear cost.
    std::map<Id, Offer> offers; ///< By generator. The mark-up does not apply to these.
    std::vector<Trade> trades;  ///< They are priced, and do not change the dispatch.
    double load_value = 3;      ///< What fixed load is worth in the welfare, in $/MWh.
};

/// One bus's trade with the operator.
struct BusAccount {
    Power generation;
    Power load;
    double payment = 0; ///< $/h to the operator; negative where it is paid.
};

/// All in $/h.
struct Settlement {
    std::vector<BusAccount> buses;                    ///< By row.
    std::vector<double> revenues;                     ///< By generator row.
    std::vector<double> profits;                      ///< Likewise: revenue less true fuel cost.
    std::vector<std::optional<double>> trade_charges; ///< None where an end is not supplied.
    double load_payments = 0;
    double generator_payments = 0; ///< DGs included.
    double operator_surplus = 0;
    double welfare = 0; ///< What the loads are worth, less the accepted offers.
};

struct MarketResult {
    OpfResult opf;                        ///< Its costs are those of the offers.
    std::optional<double> fuel_cost;      ///< By the generators' true costs.
    std::optional<Settlement> settlement; ///< Where the market cleared.
};

/// Clears a spot market at nodal prices. Throws InputError as `solve_opf` does.
MarketResult clear_market(const Network& network, const MarketOptions& options = {}, const Control& control = {},
                          const ProgressCallback& on_progress = {});

} // namespace luciole
