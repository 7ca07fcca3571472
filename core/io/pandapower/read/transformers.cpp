#include "core/base/rounding.h"
#include "core/io/pandapower/conventions.h"
#include "core/io/pandapower/read/characteristic.h"
#include "core/model/catalogue/entries.h"
#include "core/model/kinds.h"
#include "core/model/pi_section.h"

namespace luciole::pandapower {
namespace {

constexpr double degrees_in_a_radian = 180 / std::numbers::pi;

std::optional<Winding> winding_named(std::string_view side, bool three_windings) {
    for (const Winding winding : {Winding::first, Winding::second, Winding::third}) {
        if (side == side_of(winding, three_windings)) {
            return winding;
        }
    }
    return std::nullopt;
}

Winding side_in(const Row& row, const std::string& column, bool three_windings) {
    const std::optional<Winding> winding = winding_named(row.text(column), three_windings);
    if (!winding) {
        row.refuse(Text::tr("“%1” must be one of: %2.")
                       .arg(column)
                       .arg(std::string(three_windings ? "hv, mv, lv" : "hv, lv")));
    }
    return *winding;
}

/// `prefix` is "tap" or "tap2". Nothing where pandapower would apply no tap.
std::optional<TapChanger> read_taps(const Frame& table, const Row& row, const std::string& prefix,
                                    bool three_windings) {
    constexpr double furthest_step = 1e6;
    const auto value = [&](const char* suffix) { return row.optional_number(prefix + suffix); };
    const std::optional<double> position = value("_pos");
    const std::optional<double> neutral = value("_neutral");
    const std::optional<double> lowest = value("_min");
    const std::optional<double> highest = value("_max");
    TapChanger taps{.step_percent = value("_step_percent").value_or(0), .step_deg = value("_step_degree").value_or(0)};
    const bool is_typed = table.has(prefix + "_changer_type");
    const std::string type = row.text(prefix + "_changer_type");
    const bool said_to_shift = row.flag(prefix + "_phase_shifter", false);
    const bool has_side = !row.text(prefix + "_side").empty();
    if (!position || !neutral || !has_side || (is_typed && (type.empty() || type == "Tabular")) ||
        (taps.step_percent == 0 && taps.step_deg == 0)) {
        return std::nullopt;
    }
    if (is_typed && type != "Ratio" && type != "Symmetrical" && type != "Ideal") {
        row.refuse(Text::tr("“%1” must be one of: %2.")
                       .arg(prefix + "_changer_type")
                       .arg(std::string("Ratio, Symmetrical, Ideal, Tabular")));
    }
    taps.shifts_only = is_typed ? type == "Ideal" : said_to_shift || taps.step_percent == 0;
    taps.winding = side_in(row, prefix + "_side", three_windings);
    taps.position = *position;
    taps.neutral = *neutral;
    const auto [least, most] = std::minmax({*position, lowest.value_or(*neutral), highest.value_or(*neutral)});
    taps.lowest = static_cast<int>(std::floor(std::clamp(least, -furthest_step, furthest_step)));
    taps.highest = static_cast<int>(std::ceil(std::clamp(most, -furthest_step, furthest_step)));
    return taps;
}

/// The row of its table of characteristics that a transformer stands at, if it follows one.
std::optional<Row> tabulated_step(Reading& reading, const Row& row) {
    if (!row.flag("tap_dependency_table", false)) {
        return std::nullopt;
    }
    for (const Row& step : reading.file.table("trafo_characteristic_table").rows()) {
        if (step.number("id_characteristic") == row.number("id_characteristic_table") &&
            step.number("step") == row.number("tap_pos")) {
            return step;
        }
    }
    row.refuse(Text::tr("Table “%1” has no row for its step.").arg(std::string("trafo_characteristic_table")));
}

std::complex<double> tabulated_factor(const Row& step) {
    return step.number("voltage_ratio") * std::polar(1.0, step.number_or("angle_deg", 0) / degrees_in_a_radian);
}

Text fixed_steps_remark() {
    return Text::tr("Transformers whose second tap changer, or table of steps, was fixed at its present position: %1.");
}

/// The short-circuit voltage and load losses of one pair of windings, whose columns have that infix.
std::pair<double, double> short_circuit_of(const Row& row, const std::string& infix, double kva) {
    return {row.number("vk" + infix + "_percent"), tidied(row.number("vkr" + infix + "_percent") / 100 * kva)};
}

/// The same by tap position, where the row names a characteristic.
std::vector<std::pair<double, double>> by_tap(Reading& reading, const Row& row, const std::string& column,
                                              const std::optional<TapChanger>& taps, double scale) {
    if (!row.flag("tap_dependent_impedance", false) || row.cell(column + "_characteristic") == nullptr) {
        return {};
    }
    const TapChanger steps = taps ? *taps : TapChanger{.lowest = 0, .highest = -1, .position = row.number("tap_pos")};
    std::vector<std::pair<double, double>> values = values_by_tap(reading, row, column + "_characteristic", steps);
    std::ranges::for_each(values, [&](auto& point) { point.second = tidied(point.second * scale); });
    return values;
}

Nameplate common_nameplate(const Row& row, const char* rating, const char* second_kv) {
    return {.rated_kva = row.kilo(rating),
            .first_kv = row.number("vn_hv_kv"),
            .second_kv = row.number(second_kv),
            .no_load_loss_kw = row.number_or("pfe_kw", 0),
            .no_load_current_percent = row.number_or("i0_percent", 0),
            .vector_group = row.text("vector_group")};
}

/// The transformer takes its type's name, unless its own numbers differ from those of the first of that type.
std::string name_type(Reading& reading, TransformerType own) {
    if (own.taps) {
        own.taps->position = std::clamp<double>(own.taps->neutral, own.taps->lowest, own.taps->highest);
    }
    const bool is_sound = ElementTraits<TransformerType>::fault(reading.network, own).empty();
    const TransformerType* entry = entry_named(reading.network.transformer_types, own.name);
    own.id = entry != nullptr ? entry->id : is_sound && !own.name.empty() ? reading.network.add(own) : Id::none;
    return own.id != Id::none && own == reading.network.transformer_types.at(own.id) ? own.name : "";
}

void fix_factor(Branch& branch, Winding winding, std::complex<double> factor) {
    (winding == Winding::first ? branch.nameplate->first_kv : branch.nameplate->second_kv) *= std::abs(factor);
    branch.shift_deg += (winding == Winding::first ? 1 : -1) * std::arg(factor) * degrees_in_a_radian;
}

void read_two_windings(Reading& reading, const Frame& table, const Row& row) {
    Branch branch{.name = row.text("name"),
                  .from = reading.bus(row, "hv_bus"),
                  .to = reading.bus(row, "lv_bus"),
                  .kind = BranchKind::transformer,
                  .unit = ImpedanceUnit::per_unit,
                  .shift_deg = row.number_or("shift_degree", 0),
                  .has_switch = false,
                  .circuits = row.cell("parallel") != nullptr ? row.whole("parallel") : 1,
                  .nameplate = common_nameplate(row, "sn_mva", "vn_lv_kv"),
                  .taps = read_taps(table, row, "tap", false)};
    Nameplate& plate = *branch.nameplate;
    set_service(row, branch);
    branch.rating = plate.rated_kva == 1e3 * unrated_mva ? 0 : plate.rated_kva * row.number_or("df", 1);
    std::tie(plate.short_circuit_percent, plate.load_losses_kw) = short_circuit_of(row, "", plate.rated_kva);
    plate.short_circuit_by_tap = by_tap(reading, row, "vk_percent", branch.taps, 1);
    plate.load_losses_by_tap = by_tap(reading, row, "vkr_percent", branch.taps, plate.rated_kva / 100);

    const std::optional<Row> step = tabulated_step(reading, row);
    const std::optional<TapChanger> second = read_taps(table, row, "tap2", false);
    if (step) {
        std::tie(plate.short_circuit_percent, plate.load_losses_kw) = short_circuit_of(*step, "", plate.rated_kva);
        fix_factor(branch, side_in(row, "tap_side", false), tabulated_factor(*step));
        branch.taps.reset();
    }
    if (second) {
        fix_factor(branch, second->winding, tap_factor(*second, second->position));
    }
    branch.transformer_type = name_type(reading, {Id::none, row.text("std_type"), plate, std::nullopt, branch.taps});
    const bool is_uneven = row.number_or("leakage_resistance_ratio_hv", 0.5) != 0.5 ||
                           row.number_or("leakage_reactance_ratio_hv", 0.5) != 0.5;
    const bool is_magnetised = plate.no_load_loss_kw != 0 || plate.no_load_current_percent != 0;
    const Id id = reading.add("trafo", row, std::move(branch));
    if (step || second) {
        reading.tell(Severity::warning, fixed_steps_remark(), id);
    }
    if (is_uneven && is_magnetised) {
        reading.tell(Severity::warning,
                     Text::tr("Transformers whose leakage was split evenly between their windings, so results will "
                              "differ slightly from pandapower's: %1."),
                     id);
    }
}

void read_pairs(Reading& reading, const Row& row, const Row& values, ThreeWinding& transformer) {
    const auto [s1, s2, s3] = winding_ratings_kva(transformer);
    const auto read_pair = [&](const std::string& infix, double kva, double& percent, double& kw) {
        std::tie(percent, kw) = short_circuit_of(values, infix, kva);
        const Nameplate curves{
            .short_circuit_percent = percent,
            .load_losses_kw = kw,
            .short_circuit_by_tap = by_tap(reading, row, "vk" + infix + "_percent", transformer.taps, 1),
            .load_losses_by_tap = by_tap(reading, row, "vkr" + infix + "_percent", transformer.taps, kva / 100)};
        const Nameplate now = at_tap(curves, row.number_or("tap_pos", 0));
        percent = now.short_circuit_percent;
        kw = now.load_losses_kw;
    };
    Tertiary& more = transformer.tertiary;
    read_pair("_hv", std::min(s1, s2), transformer.nameplate.short_circuit_percent,
              transformer.nameplate.load_losses_kw);
    read_pair("_mv", std::min(s2, s3), more.short_circuit_23_percent, more.load_losses_23_kw);
    read_pair("_lv", std::min(s1, s3), more.short_circuit_13_percent, more.load_losses_13_kw);
}

/// A tap changer of one position, whose one step is that factor.
TapChanger fixed_taps(Winding winding, std::complex<double> factor) {
    return {.winding = winding,
            .step_percent = 100 * std::abs(factor - 1.0),
            .step_deg = std::arg(factor - 1.0) * degrees_in_a_radian,
            .lowest = 1,
            .highest = 1,
            .position = 1};
}

void read_three_windings(Reading& reading, const Frame& table, const Row& row) {
    ThreeWinding transformer{.name = row.text("name"),
                             .first = reading.bus(row, "hv_bus"),
                             .second = reading.bus(row, "mv_bus"),
                             .third = reading.bus(row, "lv_bus"),
                             .in_service = row.flag("in_service", true),
                             .nameplate = common_nameplate(row, "sn_hv_mva", "vn_mv_kv"),
                             .tertiary = {row.kilo("sn_mv_mva"), row.kilo("sn_lv_mva"), row.number("vn_lv_kv")},
                             .second_shift_deg = row.number_or("shift_mv_degree", 0),
                             .third_shift_deg = row.number_or("shift_lv_degree", 0),
                             .taps = read_taps(table, row, "tap", true),
                             .taps_at_star_point = row.flag("tap_at_star_point", false)};
    const std::optional<Row> step = tabulated_step(reading, row);
    read_pairs(reading, row, step.value_or(row), transformer);
    if (step) {
        transformer.taps = fixed_taps(side_in(row, "tap_side", true), tabulated_factor(*step));
    }
    const std::string core = row.text("loss_side");
    transformer.magnetised = winding_named(core, true).value_or(Winding::first);
    // There the no-load current is a share of that winding's rating, and here of the first's.
    transformer.nameplate.no_load_current_percent *=
        winding_ratings_kva(transformer)[static_cast<std::size_t>(transformer.magnetised)] /
        transformer.nameplate.rated_kva;
    transformer.transformer_type = name_type(
        reading, {Id::none, row.text("std_type"), transformer.nameplate, transformer.tertiary, transformer.taps});
    const Id id = reading.add("trafo3w", row, std::move(transformer));
    if (step || row.flag("tap_dependent_impedance", false)) {
        reading.tell(Severity::warning, fixed_steps_remark(), id);
    }
    if (!core.empty() && !winding_named(core, true)) {
        reading.tell(Severity::warning,
                     Text::tr("Transformers whose iron losses were put on their first winding, so results will differ "
                              "slightly from pandapower's: %1."),
                     id);
    }
}

/// The index of each transformer that a controller names, in the words of any version.
std::vector<int> controlled_indices(const JsonValue& controller) {
    std::vector<int> indices;
    const JsonValue* named =
        controller.find("element_index") != nullptr ? controller.find("element_index") : controller.find("tid");
    const auto add = [&](const JsonValue* index) {
        if (const double number = number_in(index).value_or(-1);
            number >= 0 && number < std::numeric_limits<int>::max()) {
            indices.push_back(static_cast<int>(number));
        }
    };
    add(named);
    for (const JsonValue& index : named != nullptr ? unwrapped(*named).items : std::vector<JsonValue>()) {
        add(&index);
    }
    return indices;
}

/// False if it is no control of a tap changer that the network has.
bool read_tap_control(Reading& reading, const Row& row, const JsonValue& controller) {
    const auto word = [&](const char* key) {
        return controller.find(key) != nullptr ? unwrapped(*controller.find(key)).string : "";
    };
    const auto number = [&](const char* key) { return number_in(controller.find(key)); };
    const bool three_windings = word("element") == "trafo3w" || word("trafotype") == "3W";
    const std::optional<Winding> side = winding_named(word("side"), three_windings);
    const std::optional<double> low = number("vm_lower_pu");
    const std::optional<double> high = number("vm_upper_pu");
    const std::optional<double> v_set = low && high ? (*low + *high) / 2 : number("vm_set_pu");
    bool any = false;
    for (const int index : controlled_indices(controller)) {
        const Id id = reading.find(three_windings ? "trafo3w" : "trafo", index);
        if (id == Id::none || !side || !v_set) {
            continue;
        }
        if (std::optional<TapChanger>& taps =
                three_windings ? reading.network.three_windings.at(id).taps : reading.network.branches.at(id).taps) {
            constexpr double band_over_step = 1.2; // For a continuous control, which is given steps.
            const bool in_service = row.flag("in_service", true);
            any = true;
            if (taps->automatic && !taps->locked) {
                reading.tell(in_service ? Severity::warning : Severity::note,
                             Text::tr("Tap controllers that were left out, as their transformer already has one: %1."),
                             id);
                continue;
            }
            taps->automatic = true;
            taps->locked = !in_service;
            taps->regulated = *side;
            taps->v_set_pu = tidied(*v_set);
            taps->band_pu =
                std::round(1e12 * (low && high ? *high - *low : band_over_step * std::abs(taps->step_percent) / 100)) /
                1e12;
        }
    }
    return any;
}

} // namespace

void read_transformers(Reading& reading) {
    for (const auto& [name, read] : {std::pair{"trafo", &read_two_windings}, {"trafo3w", &read_three_windings}}) {
        const Frame& table = reading.file.table(name);
        for (const Row& row : table.rows()) {
            read(reading, table, row);
            const Id id = reading.find(name, row.index());
            const Network& network = reading.network;
            const bool has_taps = network.branches.contains(id) ? network.branches.at(id).taps.has_value()
                                                                : network.three_windings.at(id).taps.has_value();
            if (!has_taps && !row.flag("tap_dependency_table", false) && row.number_or("tap_step_percent", 0) != 0) {
                reading.tell(Severity::note,
                             Text::tr("Tap changers that lack a side, a position or a usable type were left out, as in "
                                      "pandapower's load flow: %1."),
                             id);
            }
        }
    }
}

void read_controllers(Reading& reading) {
    std::map<std::string, int> others;
    for (const Row& row : reading.file.table("controller").rows()) {
        const JsonValue* cell = row.cell("object") != nullptr ? row.cell("object") : row.cell("controller");
        const JsonValue* kind = cell != nullptr ? cell->find("_class") : nullptr;
        const std::string name = kind != nullptr ? kind->string : "?";
        if ((name == "DiscreteTapControl" || name == "ContinuousTapControl") &&
            read_tap_control(reading, row, object_in(*cell, reading.file.origin()))) {
            reading.network.properties.controls_act = false;
            reading.tell(Severity::note, Text::tr("The file has tap controllers (%1). As in pandapower's load flow, "
                                                  "they act only once the network's controls are turned on."));
        } else if (name.ends_with("TapControl") && (name.starts_with("Discrete") || name.starts_with("Continuous"))) {
            reading.tell(
                Severity::warning,
                Text::tr(
                    "Tap controllers that were left out, as they name no transformer with a whole tap changer: %1."));
        } else {
            ++others[name];
        }
        for (const char* bookkeeping : {"in_service", "order", "level", "initial_run", "recycle"}) {
            row.cell(bookkeeping);
        }
    }
    for (const auto& [name, count] : others) {
        reading.tell(
            {Severity::warning, not_modelled,
             Text::tr("Controllers of the kind “%1” are not modelled, and were left out: %2.").arg(name).arg(count)});
    }
}

} // namespace luciole::pandapower
