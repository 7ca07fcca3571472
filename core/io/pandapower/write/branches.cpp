#include "core/base/rounding.h"
#include "core/io/pandapower/conventions.h"
#include "core/io/pandapower/write/writing.h"
#include "core/model/catalogue/vector_group.h"
#include "core/model/ground.h"
#include "core/model/per_unit.h"
#include "core/model/pi_section.h"

#include <fmt/ranges.h>

namespace luciole::pandapower {
namespace {

bool is_cut_at(const Branch& branch, BranchEnds end) {
    return !branch.closed && (branch.opens_at == end || branch.opens_at == BranchEnds::both);
}

/// A branch that is cut at both ends, and that nothing may close, is out of service.
bool is_in_service(const Branch& branch) {
    return branch.closed || branch.opens_at != BranchEnds::both || branch.switchable();
}

void add_switch(Writing& writing, Id bus, int element, const char* kind, bool closed, const std::string& name,
                double z_ohm = 0, Json ka = {}) {
    writing.add("switch", {{"bus", writing.number(bus)},
                           {"element", element},
                           {"et", kind},
                           {"type", nullptr},
                           {"closed", closed},
                           {"name", name_or_null(name)},
                           {"z_ohm", z_ohm},
                           {"in_ka", std::move(ka)}});
}

void add_end_switches(Writing& writing, const Branch& branch, int element, const char* kind) {
    for (const BranchEnds end : {BranchEnds::from, BranchEnds::to}) {
        const bool at_from = end == BranchEnds::from;
        const Id bus = at_from ? branch.from : branch.to;
        const bool open = is_in_service(branch) && is_cut_at(branch, end);
        if (branch.has_switch_at(end) || (open && writing.network.buses.at(bus).in_service)) {
            if (!branch.has_switch_at(end)) {
                writing.tell(Severity::warning,
                             Text::tr("Where a branch is open at an end that has no switch, one was added."),
                             branch.id);
            }
            add_switch(writing, bus, element, kind, !open, at_from ? branch.from_switch_name : branch.to_switch_name);
        }
    }
}

double rating_ka(const Writing& writing, const Branch& branch) {
    const double amperes = branch.rating_unit == RatingUnit::ampere
                               ? branch.rating
                               : branch.rating / (std::numbers::sqrt3 * writing.kv(branch.from));
    return tidied(amperes / 1e3);
}

void write_bus_switch(Writing& writing, const Branch& branch) {
    if (!branch.has_switch) {
        writing.tell(Severity::warning,
                     Text::tr("Links without impedance were written as bus switches, which can be opened."), branch.id);
    }
    const BranchImpedance ohms = impedance_in(ImpedanceUnit::ohm, writing.network, branch);
    add_switch(writing, branch.from, writing.number(branch.to), "b", branch.closed, branch.name,
               tidied(std::hypot(ohms.r, ohms.x) / branch.circuits),
               branch.rating > 0 ? Json(rating_ka(writing, branch) * branch.circuits) : Json());
}

void write_line(Writing& writing, const Branch& line) {
    const BranchImpedance ohms = impedance_in(ImpedanceUnit::ohm, writing.network, line);
    const double km = line.length_km > 0 ? line.length_km : 1;
    Json row{{"name", name_or_null(line.name)},
             {"std_type", name_or_null(line.conductor)},
             {"from_bus", writing.number(line.from)},
             {"to_bus", writing.number(line.to)},
             {"length_km", km},
             {"r_ohm_per_km", tidied(ohms.r / km)},
             {"x_ohm_per_km", tidied(ohms.x / km)},
             {"c_nf_per_km", tidied(ohms.b / km / microsiemens_per_nanofarad(writing.network))},
             {"g_us_per_km", tidied(ohms.g / km)},
             {"max_i_ka", line.rating > 0 ? rating_ka(writing, line) : unrated_ka},
             {"df", 1.0},
             {"parallel", line.circuits},
             {"type", nullptr},
             {"in_service", is_in_service(line)},
             {"geo", nullptr}};
    if (const std::vector<Point> path = ground_path(writing.network, line); !path.empty()) {
        Json points;
        std::ranges::for_each(path, [&](Point point) { points.push_back({point.x, point.y}); });
        row["geo"] = as_text({{"coordinates", points}, {"type", "LineString"}});
    }
    add_end_switches(writing, line, writing.add("line", std::move(row)), "l");
    if (line.length_km <= 0) {
        writing.tell(Severity::note, Text::tr("Lines without a length were written as 1 km long."), line.id);
    }
    if (line.rating > 0 && line.rating_unit == RatingUnit::kva) {
        writing.tell(Severity::note, Text::tr("The ratings of lines were written in kA at nominal voltage."), line.id);
    }
}

void write_impedance(Writing& writing, const Branch& branch, const PiSection& section) {
    const std::complex<double> end = section.y / 2.0;
    writing.add("impedance", {{"name", name_or_null(branch.name)},
                              {"from_bus", writing.number(branch.from)},
                              {"to_bus", writing.number(branch.to)},
                              {"rft_pu", section.z.real()},
                              {"xft_pu", section.z.imag()},
                              {"rtf_pu", section.z.real()},
                              {"xtf_pu", section.z.imag()},
                              {"gf_pu", end.real()},
                              {"bf_pu", end.imag()},
                              {"gt_pu", end.real()},
                              {"bt_pu", end.imag()},
                              {"sn_mva", writing.network.properties.base_mva},
                              {"in_service", branch.closed}});
}

Json tap_columns(const std::optional<TapChanger>& taps, bool three_windings) {
    const auto value = [&](auto member) { return taps ? Json(static_cast<double>((*taps).*member)) : Json(); };
    const bool by_angle = taps && taps->shifts_only && taps->step_deg != 0;
    return {{"tap_side", taps ? Json(side_of(taps->winding, three_windings)) : Json()},
            {"tap_neutral", value(&TapChanger::neutral)},
            {"tap_min", value(&TapChanger::lowest)},
            {"tap_max", value(&TapChanger::highest)},
            {"tap_step_percent", by_angle ? Json() : value(&TapChanger::step_percent)},
            {"tap_step_degree", taps && taps->step_deg != 0 ? Json(taps->step_deg) : Json()},
            {"tap_pos", value(&TapChanger::position)},
            {"tap_changer_type", taps ? Json(taps->shifts_only ? "Ideal" : "Ratio") : Json()},
            {"id_characteristic_table", nullptr},
            {"tap_dependency_table", false}};
}

/// pandapower takes the letters alone.
Json connections_of(const Nameplate& plate, std::size_t windings) {
    const std::optional<VectorGroup> group = parse_vector_group(plate.vector_group, windings);
    return name_or_null(group ? fmt::to_string(fmt::join(group->connections, "")) : plate.vector_group);
}

void write_tap_control(Writing& writing, const auto& transformer, const std::string& table, int index,
                       std::array<Id, 3> buses) {
    const std::optional<TapChanger>& taps = transformer.taps;
    if (!taps || !taps->automatic) {
        return;
    }
    const Json members{{"index", writing.next_index("controller")},
                       {"element", table},
                       {"element_index", index},
                       {"side", side_of(taps->regulated, table == "trafo3w")},
                       {"trafobus", writing.number(buses.at(static_cast<std::size_t>(taps->regulated)))},
                       {"tol", 1e-3},
                       {"vm_lower_pu", tidied(taps->v_set_pu - taps->band_pu / 2)},
                       {"vm_upper_pu", tidied(taps->v_set_pu + taps->band_pu / 2)},
                       {"_vm_set_pu", nullptr},
                       {"hunting_limit", nullptr},
                       {"_read_write_flag", "single_index"},
                       {"matching_params", {{"element_index", index}, {"element", table}}}};
    writing.add("controller", {{"object", python_object("pandapower.control.controller.trafo.DiscreteTapControl",
                                                        "DiscreteTapControl", members)},
                               {"in_service", !taps->locked},
                               {"order", 0.0},
                               {"level", 0},
                               {"initial_run", true},
                               {"recycle", false}});
    if (writing.network.properties.controls_act && !taps->locked) {
        writing.tell(Severity::warning,
                     Text::tr("Tap controls were written as controllers, which pandapower runs only when asked to."),
                     transformer.id);
    }
    if (taps->compensation_r_ohm != 0 || taps->compensation_x_ohm != 0) {
        writing.tell(Severity::warning, Text::tr("Line-drop compensation was left out."), transformer.id);
    }
}

/// A nameplate for a branch that has only an impedance. What it has to earth becomes two shunts.
Nameplate stand_in_nameplate(Writing& writing, const Branch& branch) {
    const Network& network = writing.network;
    const BranchImpedance own = impedance_in(ImpedanceUnit::per_unit, network, branch);
    const double kva = branch.rating > 0 ? circuit_rating_kva(network, branch) : 1e3 * unrated_mva;
    const std::complex z = std::complex(own.r, own.x) * kva / base_kva(network);
    const PiSection section = pi_section(network, branch);
    if (section.y != 0.0 && branch.closed) {
        for (const auto& [bus, turns] : {std::pair(branch.from, section.tap), {branch.to, 1.0}}) {
            const std::complex<double> drawn = std::conj(section.y) * base_kva(network) / (2 * turns * turns);
            writing.add("shunt", {{"bus", writing.number(bus)},
                                  {"name", name_or_null(branch.name)},
                                  {"q_mvar", mega(drawn.imag())},
                                  {"p_mw", mega(drawn.real())},
                                  {"vn_kv", writing.kv(bus)},
                                  {"step", 1},
                                  {"max_step", 1},
                                  {"id_characteristic_table", nullptr},
                                  {"step_dependency_table", false},
                                  {"in_service", true}});
        }
        writing.tell(Severity::note, Text::tr("The charging of transformers was written as shunts at their buses."),
                     branch.id);
    }
    return {kva, std::copysign(100 * std::abs(z), z.imag()), z.real() * kva, writing.kv(branch.from),
            writing.kv(branch.to)};
}

void write_transformer(Writing& writing, const Branch& branch) {
    const Nameplate plate = branch.nameplate ? at_tap(*branch.nameplate, branch.taps ? branch.taps->position : 0)
                                             : stand_in_nameplate(writing, branch);
    Json row{{"name", name_or_null(branch.name)},
             {"std_type", name_or_null(branch.transformer_type)},
             {"hv_bus", writing.number(branch.from)},
             {"lv_bus", writing.number(branch.to)},
             {"sn_mva", mega(plate.rated_kva)},
             {"vn_hv_kv", tidied(plate.first_kv * branch.tap)},
             {"vn_lv_kv", plate.second_kv},
             {"vk_percent", tidied(plate.short_circuit_percent)},
             {"vkr_percent", tidied(100 * plate.load_losses_kw / plate.rated_kva)},
             {"pfe_kw", plate.no_load_loss_kw},
             {"i0_percent", plate.no_load_current_percent},
             {"shift_degree", branch.shift_deg},
             {"vector_group", connections_of(plate, 2)},
             {"parallel", branch.circuits},
             {"df", branch.rating > 0 ? tidied(circuit_rating_kva(writing.network, branch) / plate.rated_kva) : 1.0},
             {"in_service", is_in_service(branch)}};
    row.update(tap_columns(branch.taps, false));
    const int index = writing.add("trafo", std::move(row));
    add_end_switches(writing, branch, index, "t");
    write_tap_control(writing, branch, "trafo", index, {branch.from, branch.to});
    if (!plate.short_circuit_by_tap.empty() || !plate.load_losses_by_tap.empty()) {
        writing.tell(Severity::warning,
                     Text::tr("Impedances that depend on the tap were written at the present position."), branch.id);
    }
}

void write_three_winding(Writing& writing, const ThreeWinding& transformer) {
    const Nameplate plate = at_tap(transformer.nameplate, transformer.taps ? transformer.taps->position : 0);
    const Tertiary& more = transformer.tertiary;
    const std::array<double, 3> kva = winding_ratings_kva(transformer);
    const auto resistive = [&](double kw, std::size_t one, std::size_t other) {
        return tidied(100 * kw / std::min(kva[one], kva[other]));
    };
    Json row{{"name", name_or_null(transformer.name)},
             {"std_type", name_or_null(transformer.transformer_type)},
             {"hv_bus", writing.number(transformer.first)},
             {"mv_bus", writing.number(transformer.second)},
             {"lv_bus", writing.number(transformer.third)},
             {"sn_hv_mva", mega(kva[0])},
             {"sn_mv_mva", mega(kva[1])},
             {"sn_lv_mva", mega(kva[2])},
             {"vn_hv_kv", plate.first_kv},
             {"vn_mv_kv", plate.second_kv},
             {"vn_lv_kv", more.third_kv},
             {"vk_hv_percent", plate.short_circuit_percent},
             {"vk_mv_percent", more.short_circuit_23_percent},
             {"vk_lv_percent", more.short_circuit_13_percent},
             {"vkr_hv_percent", resistive(plate.load_losses_kw, 0, 1)},
             {"vkr_mv_percent", resistive(more.load_losses_23_kw, 1, 2)},
             {"vkr_lv_percent", resistive(more.load_losses_13_kw, 0, 2)},
             {"pfe_kw", plate.no_load_loss_kw},
             {"i0_percent",
              tidied(plate.no_load_current_percent * kva[0] / kva[static_cast<std::size_t>(transformer.magnetised)])},
             {"loss_side", side_of(transformer.magnetised, true)},
             {"shift_mv_degree", transformer.second_shift_deg},
             {"shift_lv_degree", transformer.third_shift_deg},
             {"vector_group", connections_of(plate, 3)},
             {"tap_at_star_point", transformer.taps_at_star_point},
             {"in_service", transformer.in_service}};
    row.update(tap_columns(transformer.taps, true));
    const int index = writing.add("trafo3w", std::move(row));
    for (std::size_t winding = 0; winding < kva.size(); ++winding) {
        if (!transformer.closed()[winding]) {
            add_switch(writing, transformer.buses()[winding], index, "t3", false, {});
        }
    }
    write_tap_control(writing, transformer, "trafo3w", index, transformer.buses());
}

} // namespace

void write_branches(Writing& writing) {
    for (const Branch& branch : writing.network.branches) {
        const PiSection section = pi_section(writing.network, branch);
        const bool has_ratio = branch.nameplate || branch.taps || section.tap != 1 || section.shift_deg != 0;
        const bool one_voltage = writing.kv(branch.from) == writing.kv(branch.to);
        const bool is_bare =
            !branch.has_switch && branch.rating == 0 && branch.length_km == 0 && branch.opens_at == BranchEnds::both;
        const bool is_like_a_switch =
            section.y == 0.0 &&
            (section.z == 0.0 || (branch.kind == BranchKind::bus_switch && branch.r == 2 * branch.x));
        if (branch.from == branch.to) {
            writing.tell(Severity::warning, Text::tr("Branches from a bus to itself were left out."), branch.id);
        } else if (!has_ratio && is_like_a_switch) {
            write_bus_switch(writing, branch);
        } else if (!has_ratio && is_bare) {
            write_impedance(writing, branch, section);
        } else if (!has_ratio && one_voltage && branch.kind != BranchKind::transformer) {
            write_line(writing, branch);
        } else {
            write_transformer(writing, branch);
        }
        if (branch.has_switch && branch.locked && is_in_service(branch)) {
            writing.tell(Severity::warning, Text::tr("pandapower does not record which switches are locked."),
                         branch.id);
        }
        if (std::isfinite(branch.angle_min_deg) || std::isfinite(branch.angle_max_deg)) {
            writing.tell(Severity::note, Text::tr("Limits on angles were left out."), branch.id);
        }
    }
    for (const ThreeWinding& transformer : writing.network.three_windings) {
        write_three_winding(writing, transformer);
    }
}

} // namespace luciole::pandapower
