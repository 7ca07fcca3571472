#include "core/io/opendss/objects/circuit.h"

namespace luciole::dss {
namespace {

template <class Kind, double Winding::* member>
void set_active(Kind& unit, const Setting& value) {
    unit.windings[unit.active].*member = value.number();
}

/// Calls `set(winding, item)` for as many windings as there are items.
void for_each_winding(Windings& unit, const Value& value, auto set) {
    const std::vector<Value> items = value.items();
    for (std::size_t index = 0; index < std::min(items.size(), unit.windings.size()); ++index) {
        set(unit.windings[index], items[index]);
    }
    unit.active = unit.windings.size() - 1;
}

template <class Kind, double Winding::* member>
void set_each(Kind& unit, const Setting& value) {
    for_each_winding(unit, value, [](Winding& winding, const Value& item) { winding.*member = item.number(); });
}

template <class Kind, int pair>
void set_reactance(Kind& unit, const Setting& value) {
    unit.x_percent[pair] = value.number();
}

void keep_buses(Windings& unit, const std::vector<Winding>& before) {
    for (std::size_t index = 0; index < unit.windings.size(); ++index) {
        unit.windings[index].bus = index < before.size() ? before[index].bus : BusName();
    }
}

template <class Kind>
void set_winding_count(Kind& unit, const Setting& value) {
    constexpr double further_x_percent = 30;
    const std::size_t count = value.count(2, most_windings);
    keep_buses(unit, std::exchange(unit.windings, std::vector<Winding>(count)));
    unit.x_percent.resize(std::max(unit.x_percent.size(), count * (count - 1) / 2), further_x_percent);
    unit.active = std::min(unit.active, count - 1);
}

template <class Kind>
void set_rating(Kind& unit, const Setting& value) {
    for (std::size_t index = 0; index < unit.windings.size(); ++index) {
        if (index == unit.active || unit.active == 0 || unit.windings.size() == 2) {
            unit.windings[index].kva = value.number();
        }
    }
}

template <class Kind>
PropertyList<Kind> winding_properties() {
    PropertyList<Kind> list{
        {"phases", +[](Kind& unit, const Setting& value) { unit.phases = value.count(1, 3); }},
        {"windings", set_winding_count<Kind>},
        {"wdg",
         +[](Kind& unit, const Setting& value) {
             unit.active = value.count(1, static_cast<int>(unit.windings.size())) - 1;
         }},
        {"bus", +[](Kind& unit, const Setting& value) { unit.windings[unit.active].bus = value.bus(); }},
        {"conn", +[](Kind& unit, const Setting& value) { unit.windings[unit.active].connection = value.connection(); }},
        {"kv", set_active<Kind, &Winding::kv>},
        {"kva", set_rating<Kind>},
        {"tap", set_active<Kind, &Winding::tap>},
        {"%r", set_active<Kind, &Winding::r_percent>},
        {"rneut", set_active<Kind, &Winding::neutral_r>},
        {"xneut", set_active<Kind, &Winding::neutral_x>},
        {"buses",
         +[](Kind& unit, const Setting& value) {
             for_each_winding(unit, value, [](Winding& winding, const Value& item) { winding.bus = item.bus(); });
         }},
        {"conns",
         +[](Kind& unit, const Setting& value) {
             for_each_winding(unit, value,
                              [](Winding& winding, const Value& item) { winding.connection = item.connection(); });
         }},
        {"kvs", set_each<Kind, &Winding::kv>},
        {"kvas", set_each<Kind, &Winding::kva>},
        {"taps", set_each<Kind, &Winding::tap>},
        {"xhl", set_reactance<Kind, 0>},
        {"xht", set_reactance<Kind, 1>},
        {"xlt", set_reactance<Kind, 2>},
        {"xscarray",
         +[](Kind& unit, const Setting& value) {
             const std::vector<double> values = value.numbers();
             std::copy_n(values.begin(), std::min(values.size(), unit.x_percent.size()), unit.x_percent.begin());
         }},
        {"thermal"},
        {"n"},
        {"m"},
        {"flrise"},
        {"hsrise"},
        {"%loadloss",
         +[](Kind& unit, const Setting& value) {
             unit.windings[0].r_percent = unit.windings[1].r_percent = value.number() / 2;
         }},
        {"%noloadloss", &Kind::no_load_loss_percent},
        {"normhkva", &Kind::normal_kva},
        {"emerghkva"},
        {"sub"},
        {"maxtap", set_active<Kind, &Winding::most_tap>},
        {"mintap", set_active<Kind, &Winding::least_tap>},
        {"numtaps", set_active<Kind, &Winding::steps>},
        {"subname"},
        {"%imag", &Kind::magnetising_percent},
        {"ppm_antifloat", &Kind::ppm},
        {"%rs", set_each<Kind, &Winding::r_percent>},
        {"bank"},
        {"xfmrcode"},
        {"xrconst"},
        {"x12", set_reactance<Kind, 0>},
        {"x13", set_reactance<Kind, 1>},
        {"x23", set_reactance<Kind, 2>},
        {"leadlag"}};
    add_idle(list, "wdgcurrents core rdcohms seasons ratings normamps emergamps faultrate pctperm repair basefreq");
    return list;
}

Winding& tapped_winding(RegControl& control) {
    if (control.transformer == nullptr || control.tapped >= std::ssize(control.transformer->windings)) {
        throw Refusal{Text::tr("A regulator's control needs a transformer that has its winding.")};
    }
    return control.transformer->windings[control.tapped];
}

} // namespace

SensedPhase sensed_phase_of(const Value& value) {
    const std::string word = value.word();
    return word.starts_with("ma")   ? SensedPhase::highest
           : word.starts_with("mi") ? SensedPhase::lowest
           : word.starts_with("av") ? SensedPhase::mean
                                    : static_cast<SensedPhase>(value.count(1, 3) - 1);
}

PropertyList<TransformerCode> TransformerCode::properties() {
    PropertyList<TransformerCode> list = winding_properties<TransformerCode>();
    for_each_item("bus buses sub subname bank xfmrcode xrconst leadlag",
                  [&](std::string_view name, bool /*is_quoted*/) {
                      list.erase(std::ranges::find(list, name, &Property<TransformerCode>::name));
                  });
    return list;
}

PropertyList<Transformer> Transformer::properties() {
    PropertyList<Transformer> list = winding_properties<Transformer>();
    std::ranges::find(list, "xfmrcode", &Property<Transformer>::name)->set = [](Transformer& unit,
                                                                                const Setting& value) {
        keep_buses(
            unit,
            std::exchange(static_cast<Windings&>(unit), value.circuit.transformer_codes.named(value.word())).windings);
    };
    std::ranges::find(list, "leadlag", &Property<Transformer>::name)->set = [](Transformer& unit,
                                                                               const Setting& value) {
        unit.leads = value.word().starts_with("le") || value.word().starts_with('e');
    };
    return list;
}

void Transformer::keep_own(const Transformer& before) {
    keep_buses(*this, before.windings);
    magnetising_percent = before.magnetising_percent;
    ppm = before.ppm;
}

PropertyList<RegControl> RegControl::properties() {
    constexpr int furthest_step = 1000;
    PropertyList<RegControl> list{
        {"transformer",
         +[](RegControl& control, const Setting& value) {
             control.transformer = &value.circuit.transformers.named(value.word());
         }},
        {"winding",
         +[](RegControl& control, const Setting& value) { control.winding = control.tapped = value.count(1, 3) - 1; }},
        {"vreg", &RegControl::volts},
        {"band", &RegControl::band},
        {"ptratio", &RegControl::pt_ratio},
        {"ctprim", &RegControl::ct_amperes},
        {"r", &RegControl::r},
        {"x", &RegControl::x},
        {"bus", +[](RegControl& control, const Setting& value) { control.bus = value.bus(); }},
        {"delay", &RegControl::delay},
        {"reversible",
         +[](RegControl& control, const Setting& value) {
             if (value.flag()) {
                 value.files.remark(Severity::warning, "not_modelled", value.files.place(),
                                    Text::tr("RegControl.%1 is reversible, which is not modelled: it keeps regulating "
                                             "forwards when the power turns.")
                                        .arg(excerpt(control.name)));
             }
         }},
        {"revvreg"},
        {"revband"},
        {"revr"},
        {"revx"},
        {"tapdelay"},
        {"debugtrace"},
        {"maxtapchange", &RegControl::most_steps},
        {"inversetime"},
        {"tapwinding", +[](RegControl& control, const Setting& value) { control.tapped = value.count(1, 3) - 1; }},
        {"vlimit", &RegControl::limit_volts},
        {"ptphase", +[](RegControl& control, const Setting& value) { control.phase = sensed_phase_of(value); }},
        {"revthreshold"},
        {"revdelay"},
        {"revneutral"},
        {"eventlog"},
        {"remoteptratio", &RegControl::remote_pt_ratio},
        {"tapnum",
         +[](RegControl& control, const Setting& value) {
             Winding& winding = tapped_winding(control);
             winding.tap = (winding.most_tap + winding.least_tap) / 2 +
                           value.count(-furthest_step, furthest_step) * winding.step();
         }},
        {"reset"},
        {"ldc_z", Property<RegControl>::not_modelled}};
    add_idle(list, "rev_z cogen basefreq");
    return list;
}

} // namespace luciole::dss
