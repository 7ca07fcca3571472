#include "core/io/files.h"

namespace luciole {

// To add a case, save it as cases/NAME.luciole and list it here.
const std::vector<BuiltInCase>& built_in_cases() {
    static const std::vector<BuiltInCase> cases{
        {"feeder33", Text::tr("33-bus feeder"),
         Text::tr(
             "The 12.66 kV feeder of Baran and Wu, with five open ties: the usual first test of a planning method.")},
        {"feeder69", Text::tr("69-bus feeder"),
         Text::tr("The larger 12.66 kV feeder of Baran and Wu, with five open ties and one heavily loaded lateral.")},
        {"feeder30", Text::tr("30-bus feeder"),
         Text::tr("A weak 11 kV radial feeder, for studying a wind generator and a STATCOM at bus 24.")},
        {"feeder30-wind", Text::tr("30-bus feeder with wind"),
         Text::tr("A gusty wind turbine at bus 24, and a STATCOM that holds it at 0.965 pu. Run the time series.")},
        {"ieee14", Text::tr("IEEE 14-bus system"),
         Text::tr("A small meshed grid with five generators, three transformers and fuel costs.")},
        {"ieee30", Text::tr("IEEE 30-bus system"),
         Text::tr("A meshed grid of six generators with fuel costs and NOx curves, for optimal power flow.")},
        {"algeria59", Text::tr("Algerian 59-bus grid"),
         Text::tr("The ten-unit Sonelgaz grid of before 1997, with costs, elastic loads and a day of market data.")},
        {"town", Text::tr("Synthetic town"),
         Text::tr("A made-up town on a map: a 63/20 kV substation with a tap changer, four feeders with ties, "
                  "low-voltage streets and PV.")},
        {"village", Text::tr("Synthetic village"),
         Text::tr("A made-up unbalanced feeder in three phases: single-phase laterals, a regulator on each phase and "
                  "a centre-tapped service.")},
    };
    return cases;
}

} // namespace luciole
