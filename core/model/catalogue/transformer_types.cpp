#include "core/model/catalogue/transformer_types.h"

#include "core/model/catalogue/entries.h"
#include "core/model/catalogue/vector_group.h"

namespace luciole {
namespace {

/// Round figures for oil-filled units.
std::vector<TransformerType> typical_transformers(const Formatter& words) {
    const auto named = [&](const Text& name, TransformerType type) {
        type.name = words.text(name);
        return type;
    };
    const auto distribution = [&](int kva, double percent, double load_kw, double no_load_kw) {
        return named(Text::tr("%1 kVA, 20/0.4 kV").arg(std::to_string(kva)),
                     {.nameplate = {static_cast<double>(kva), percent, load_kw, 20, 0.41, no_load_kw, 0.3, "Dyn11"},
                      .taps = TapChanger{.step_percent = 2.5, .lowest = -2, .highest = 2}});
    };
    const auto substation = [&](int mva, int kv, double percent, double load_kw, double no_load_kw) {
        return named(
            Text::tr("%1 MVA, %2/20 kV").arg(mva).arg(kv),
            {.nameplate = {1e3 * mva, percent, load_kw, static_cast<double>(kv), 21, no_load_kw, 0.15, "YNyn0"},
             .taps = typical_tap_changer()});
    };
    return {distribution(160, 4, 2.3, 0.2),
            distribution(250, 4, 3.2, 0.3),
            distribution(400, 4, 4.6, 0.4),
            distribution(630, 4, 6.5, 0.6),
            distribution(1000, 6, 10.5, 0.8),
            substation(20, 63, 12, 105, 13),
            substation(36, 63, 17, 170, 20),
            substation(40, 110, 14, 160, 22),
            named(Text::tr("40 MVA, 63/20/10 kV"), typical_three_winding(63, 20, 10)),
            named(Text::tr("Line regulator, 20 kV"), typical_line_regulator(20, 7000))};
}

/// The steps are the type's. A control that was set up stays, and the position as far as the range allows.
void fit_taps(const TransformerType& type, std::optional<TapChanger>& taps) {
    if (!type.taps || !taps) {
        taps = type.taps;
        return;
    }
    taps->position = std::clamp<double>(taps->position - taps->neutral + type.taps->neutral, type.taps->lowest,
                                        std::max(type.taps->lowest, type.taps->highest));
    taps->winding = type.taps->winding;
    taps->step_percent = type.taps->step_percent;
    taps->step_deg = type.taps->step_deg;
    taps->shifts_only = type.taps->shifts_only;
    taps->lowest = type.taps->lowest;
    taps->highest = type.taps->highest;
    taps->neutral = type.taps->neutral;
}

void take_shifts(const TransformerType& type, std::initializer_list<double*> shifts_deg) {
    if (const auto group = parse_vector_group(type.nameplate.vector_group, shifts_deg.size() + 1)) {
        for (std::size_t later = 0; double* shift : shifts_deg) {
            *shift = group->shifts_deg[later++].value_or(*shift);
        }
    }
}

void require_fit(const Network& network, const TransformerType& type, const std::vector<Id>& buses) {
    constexpr double furthest_ratio = 1.25;
    if (buses.size() != (type.tertiary ? 3U : 2U)) {
        throw InputError(Text::tr("“%1” has another number of windings.").arg(type.name));
    }
    const std::array rated{type.nameplate.first_kv, type.nameplate.second_kv,
                           type.tertiary.value_or(Tertiary()).third_kv};
    for (std::size_t winding = 0; winding < buses.size(); ++winding) {
        const Bus& bus = network.buses.at(buses[winding]);
        if (rated[winding] > furthest_ratio * bus.kv || bus.kv > furthest_ratio * rated[winding]) {
            throw InputError(Text::tr("“%1” has a winding of %2 where bus %3 is at %4.")
                                 .arg(type.name)
                                 .arg(rated[winding], Unit::kv)
                                 .arg(bus.number)
                                 .arg(bus.kv, Unit::kv));
        }
    }
}

} // namespace

TapChanger typical_tap_changer() {
    return {.step_percent = 1.5, .automatic = true, .band_pu = 0.024};
}

TransformerType typical_line_regulator(double kv, double kva) {
    // An autotransformer winds only the tenth of the power that it raises, so its impedance and losses are small.
    return {.nameplate = {kva, 0.6, 1e-3 * kva, kv, kv, 2e-4 * kva, 0.03, "YNa0"},
            .taps = TapChanger{.winding = Winding::second,
                               .step_percent = 0.625,
                               .lowest = -16,
                               .highest = 16,
                               .automatic = true,
                               .v_set_pu = 1.02,
                               .band_pu = 0.016}};
}

TransformerType typical_three_winding(double first_kv, double second_kv, double third_kv) {
    return {.nameplate = {40e3, 11, 140, first_kv, second_kv, 28, 0.15, "YNyn0d11"},
            .tertiary = Tertiary{30e3, 15e3, third_kv, 9, 65, 4, 55}};
}

void make_of(const TransformerType& type, Branch& transformer) {
    transformer.kind = BranchKind::transformer;
    transformer.nameplate = type.nameplate;
    transformer.r = transformer.x = transformer.b = transformer.g = 0;
    transformer.tap = 1;
    transformer.rating = type.nameplate.rated_kva;
    transformer.rating_unit = RatingUnit::kva;
    transformer.transformer_type = type.name;
    fit_taps(type, transformer.taps);
    take_shifts(type, {&transformer.shift_deg});
}

void make_of(const TransformerType& type, ThreeWinding& transformer) {
    transformer.nameplate = type.nameplate;
    transformer.tertiary = type.tertiary.value();
    transformer.transformer_type = type.name;
    fit_taps(type, transformer.taps);
    take_shifts(type, {&transformer.second_shift_deg, &transformer.third_shift_deg});
}

std::vector<TransformerType> transformer_catalogue(const Network& network, const Formatter& words) {
    const Table<TransformerType>& own = network.transformer_types;
    return own.empty() ? typical_transformers(words) : std::vector(own.begin(), own.end());
}

void set_transformer_catalogue(Network& network, const std::vector<TransformerType>& catalogue) {
    const auto changed_entry =
        replace_entries(network, catalogue, Text::tr("Each transformer type needs a name of its own."));
    const auto update = [&](auto& transformer) {
        if (const TransformerType* type = changed_entry(transformer.transformer_type)) {
            set_transformer_type(network, transformer.id, type->name);
        }
    };
    std::ranges::for_each(network.branches, update);
    std::ranges::for_each(network.three_windings, update);
}

void set_transformer_type(Network& network, Id transformer, const std::string& name, const Formatter& words) {
    if (network.transformer_types.empty()) {
        std::ranges::for_each(typical_transformers(words), [&](const TransformerType& type) { network.add(type); });
    }
    const TransformerType* type = entry_named(network.transformer_types, name);
    if (type == nullptr) {
        throw InputError(Text::tr("There is no transformer type “%1”.").arg(name));
    }
    if (Branch* branch = network.branches.find(transformer)) {
        require_fit(network, *type, {branch->from, branch->to});
        make_of(*type, *branch);
    } else {
        ThreeWinding& unit = network.three_windings.at(transformer);
        require_fit(network, *type, {unit.first, unit.second, unit.third});
        make_of(*type, unit);
    }
}

} // namespace luciole
