#include "core/io/files.h"
#include "core/planning/plan.h"

#include <iostream>

int main() try {
    const luciole::Network network = luciole::open_case("feeder33").network;
    std::cout << "Loss now: " << luciole::solve_flow(network).loss_kw << " kW\n";

    luciole::PlanOptions options;
    options.dgs = 2;
    const luciole::PlanResult plan = luciole::plan_network(network, options);
    std::cout << "With two DGs: " << plan.after.loss_kw << " kW\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
