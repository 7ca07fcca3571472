#include "core/io/matlab/column_names.h"

#include "core/base/typed_text.h"

namespace luciole::matlab {

ColumnNames column_names(std::string_view function) {
    // Each value is one more than the last unless it is given.
    constexpr std::pair<std::string_view, std::string_view> lists[]{
        {"idx_bus", "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q "
                    "MU_VMAX MU_VMIN"},
        {"idx_brch", "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST "
                     "ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX"},
        {"idx_gen",
         "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11 PC2 "
         "QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"},
        {"idx_cost", "PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST"},
    };
    ColumnNames columns;
    for (const auto& [name, list] : lists) {
        if (function != name && function != "define_constants") {
            continue;
        }
        double number = 0;
        for (const std::string_view entry : split(list, " ")) {
            const std::vector<std::string_view> parts = split(entry, "=");
            number = parts.size() == 2 ? *parse_number(parts[1]) : number + 1;
            columns.emplace_back(parts[0], number);
        }
    }
    return columns;
}

} // namespace luciole::matlab
