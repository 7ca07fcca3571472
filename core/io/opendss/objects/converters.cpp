#include "core/io/opendss/objects/circuit.h"

namespace luciole::dss {
namespace {

template <class Kind>
PropertyList<Kind> terminal_properties() {
    return {{"phases", +[](Kind& unit, const Setting& value) { unit.phases = value.count(1, most_conductors - 1); }},
            {"bus1", +[](Kind& unit, const Setting& value) { unit.bus = value.bus(); }},
            {"kv", &Kind::kv}};
}

template <class Kind>
void set_connection(Kind& unit, const Setting& value) {
    unit.connection = value.connection();
}

template <class Kind, int most>
void set_model(Kind& unit, const Setting& value) {
    unit.model = value.count(1, most);
}

template <class Kind>
void set_status(Kind& unit, const Setting& value) {
    unit.is_fixed = value.word().starts_with('f');
    unit.is_exempt = value.word().starts_with('e');
}

double power_factor_from(const Value& value) {
    const double factor = value.number();
    if (factor == 0 || std::abs(factor) > 1) {
        throw Refusal{Text::tr("A power factor must lie between -1 and 1, and cannot be 0.")};
    }
    return factor;
}

void follow_kvar(Converter& unit) {
    if (unit.kw != 0) {
        unit.power_factor =
            std::copysign(std::abs(unit.kw) / std::hypot(unit.kw, unit.kvar), unit.kw * unit.kvar < 0 ? -1.0 : 1.0);
    }
}

template <class Kind, const LoadShape* Converter::* member>
void set_shape(Kind& unit, const Setting& value) {
    const LoadShape* shape = unit.*member =
                                 value.word() == "none" ? nullptr : &value.circuit.shapes.named(value.word());
    if constexpr (std::same_as<Kind, Load> || std::same_as<Kind, Generator>) {
        if (shape == nullptr || !shape->is_actual || shape->p.empty()) {
            return;
        }
        const auto peak = std::ranges::max_element(shape->p, {}, [](double each) { return std::abs(each); });
        const auto at_peak = static_cast<std::size_t>(peak - shape->p.begin());
        unit.kw = *peak;
        unit.kvar =
            at_peak < shape->q.size() ? std::ranges::max(shape->q, {}, [](double each) { return std::abs(each); }) : 0;
        if constexpr (std::same_as<Kind, Load>) {
            unit.size = unit.has_power_factor ? Load::Size::kw : Load::Size::kvar;
        }
    }
}

template <class Kind>
void add_shapes(PropertyList<Kind>& list) {
    list.insert(list.end(), {{"yearly", set_shape<Kind, &Converter::yearly>},
                             {"daily", set_shape<Kind, &Converter::daily>},
                             {"duty", set_shape<Kind, &Converter::duty>}});
}

template <double Load::* member, Load::Size size>
void set_load_size(Load& load, const Setting& value) {
    load.*member = value.number();
    load.size = size;
}

template <double Converter::* member, Load::Size size>
void set_load_power(Load& load, const Setting& value) {
    load.*member = value.number();
    load.size = size;
}

template <double Load::* member, bool is_by_energy>
void set_allocation(Load& load, const Setting& value) {
    load.*member = value.number();
    load.is_by_energy = is_by_energy;
    load.allocate();
}

template <class Kind>
Property<Kind> inverter_property(std::string_view name) {
    const PropertyList<Kind> all{
        {"pf",
         +[](Kind& unit, const Setting& value) {
             unit.power_factor = power_factor_from(value);
             unit.has_kvar = false;
         }},
        {"kvar",
         +[](Kind& unit, const Setting& value) {
             unit.kvar = value.number();
             unit.has_kvar = true;
         }},
        {"conn", set_connection<Kind>},
        {"kva", +[](Kind& unit, const Setting& value) { unit.kva = value.number(); }},
        {"%cutout", &Kind::cut_out_percent},
        {"effcurve",
         +[](Kind& unit, const Setting& value) { unit.efficiency = &value.circuit.curves.named(value.word()); }},
        {"kvarmax", +[](Kind& unit, const Setting& value) { unit.most_kvar = value.number(); }},
        {"wattpriority", +[](Kind& unit, const Setting& value) { unit.keeps_kw = value.flag(); }},
        {"pfpriority", +[](Kind& unit, const Setting& value) { unit.keeps_power_factor = value.flag(); }},
        {"model", set_model<Kind, 2>},
        {"vminpu", &Kind::v_min_pu},
        {"vmaxpu", &Kind::v_max_pu},
        {"%pminnovars", Property<Kind>::not_modelled},
        {"%pminkvarmax", Property<Kind>::not_modelled},
        {"usermodel", Property<Kind>::refused},
        {"dynadll", Property<Kind>::refused}};
    const auto found = std::ranges::find(all, name, &Property<Kind>::name);
    return found != all.end() ? *found : Property<Kind>(name);
}

/// Those that PV systems and storage do not share have no effect.
template <class Kind>
void add_inverter_properties(PropertyList<Kind>& list, std::string_view names) {
    for_each_item(names,
                  [&](std::string_view name, bool /*is_quoted*/) { list.push_back(inverter_property<Kind>(name)); });
}

constexpr std::string_view dynamic_names =
    "kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit amplimitgain spectrum basefreq";

} // namespace

double Converter::reactive_share() const {
    return std::copysign(std::sqrt(1 / (power_factor * power_factor) - 1), power_factor);
}

Load::Load() {
    kw = 10;
    power_factor = 0.88;
    v_min_pu = 0.95;
    v_max_pu = 1.05;
}

void Load::allocate() {
    constexpr double hours_a_day = 24;
    size = Size::allocated;
    kw = is_by_energy          ? kwh * peak_over_mean / (hours_a_day * days)
         : transformer_kva > 0 ? transformer_kva * allocation * std::abs(power_factor)
                               : kw;
}

void Load::finish() {
    kw = size == Size::kva ? kva * std::abs(power_factor) : kw;
    if (size == Size::kvar) {
        follow_kvar(*this);
    } else {
        kvar = kw * reactive_share();
    }
}

PropertyList<Load> Load::properties() {
    constexpr int models = 8;
    PropertyList<Load> list = terminal_properties<Load>();
    list.insert(list.end(), {{"kw", set_load_power<&Load::kw, Size::kw>},
                             {"pf",
                              +[](Load& load, const Setting& value) {
                                  load.power_factor = power_factor_from(value);
                                  load.has_power_factor = true;
                              }},
                             {"model", set_model<Load, models>}});
    add_shapes(list);
    list.insert(list.end(), {{"growth"},
                             {"conn", set_connection<Load>},
                             {"kvar", set_load_power<&Load::kvar, Size::kvar>},
                             {"rneut"},
                             {"xneut"},
                             {"status", set_status<Load>},
                             {"class"},
                             {"vminpu", &Load::v_min_pu},
                             {"vmaxpu", &Load::v_max_pu},
                             {"vminnorm"},
                             {"vminemerg"},
                             {"xfkva", set_allocation<&Load::transformer_kva, false>},
                             {"allocationfactor", set_allocation<&Load::allocation, false>},
                             {"kva", set_load_size<&Load::kva, Size::kva>},
                             {"%mean"},
                             {"%stddev"},
                             {"cvrwatts", &Load::p_exponent},
                             {"cvrvars", &Load::q_exponent},
                             {"kwh", set_allocation<&Load::kwh, true>},
                             {"kwhdays", set_allocation<&Load::days, true>},
                             {"cfactor", set_allocation<&Load::peak_over_mean, true>},
                             {"cvrcurve", Property<Load>::not_modelled},
                             {"numcust"},
                             {"zipv", +[](Load& load, const Setting& value) { load.zip = value.numbers(); }},
                             {"%seriesrl"},
                             {"relweight"},
                             {"vlowpu", &Load::v_low_pu}});
    add_idle(list, "puxharm xrharm spectrum basefreq");
    return list;
}

Generator::Generator() {
    kw = 1000;
    kvar = 60;
    power_factor = 0.88;
}

PropertyList<Generator> Generator::properties() {
    constexpr int models = 7;
    PropertyList<Generator> list = terminal_properties<Generator>();
    list.insert(list.end(), {{"kw",
                              +[](Generator& unit, const Setting& value) {
                                  unit.kw = value.number();
                                  unit.kvar = unit.kw * unit.reactive_share();
                              }},
                             {"pf",
                              +[](Generator& unit, const Setting& value) {
                                  unit.power_factor = power_factor_from(value);
                                  unit.kvar = unit.kw * unit.reactive_share();
                              }},
                             {"kvar",
                              +[](Generator& unit, const Setting& value) {
                                  unit.kvar = value.number();
                                  follow_kvar(unit);
                              }},
                             {"model", set_model<Generator, models>},
                             {"vminpu", &Generator::v_min_pu},
                             {"vmaxpu", &Generator::v_max_pu}});
    add_shapes(list);
    list.insert(list.end(),
                {{"dispmode"},
                 {"dispvalue", Property<Generator>::not_modelled},
                 {"conn", set_connection<Generator>},
                 {"status", set_status<Generator>},
                 {"class"},
                 {"vpu", &Generator::v_set_pu},
                 {"maxkvar", +[](Generator& unit, const Setting& value) { unit.most_kvar = value.number(); }},
                 {"minkvar", +[](Generator& unit, const Setting& value) { unit.least_kvar = value.number(); }}});
    add_idle(list, "pvfactor forceon kva mva xd xdp xdpp h d");
    list.insert(
        list.end(),
        {{"usermodel", Property<Generator>::refused}, {"userdata"}, {"shaftmodel", Property<Generator>::refused}});
    add_idle(list, "shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel dynamiceq "
                   "dynout rneut xneut spectrum basefreq");
    return list;
}

PropertyList<PvSystem> PvSystem::properties() {
    PropertyList<PvSystem> list = terminal_properties<PvSystem>();
    list.insert(list.end(), {{"irradiance", &PvSystem::irradiance},
                             {"pmpp", &PvSystem::peak_kw},
                             {"%pmpp", &PvSystem::cap_percent},
                             {"temperature", &PvSystem::temperature}});
    add_inverter_properties(list, "pf conn kvar kva %cutin %cutout effcurve");
    list.emplace_back(
        "p-tcurve",
        +[](PvSystem& unit, const Setting& value) { unit.by_temperature = &value.circuit.curves.named(value.word()); });
    add_inverter_properties(list, "%r %x model vminpu vmaxpu balanced limitcurrent");
    add_shapes(list);
    for (const std::string_view name : {"tyearly", "tdaily", "tduty"}) {
        list.emplace_back(name, Property<PvSystem>::not_modelled);
    }
    add_inverter_properties(list, "class usermodel userdata debugtrace varfollowinverter dutystart wattpriority "
                                  "pfpriority %pminnovars %pminkvarmax kvarmax kvarmaxabs");
    add_idle(list, dynamic_names);
    list.insert(list.end(),
                {{"pctpmpp", &PvSystem::cap_percent}, {"kvarlimit", inverter_property<PvSystem>("kvarmax").set}});
    return list;
}

std::complex<double> PvSystem::output(double sun) const {
    const double rating = rating_kva();
    const double dc = peak_kw * irradiance * sun * (by_temperature != nullptr ? by_temperature->at(temperature) : 1);
    double p =
        dc < cut_out_percent / 100 * rating
            ? 0
            : std::min(dc * (efficiency != nullptr ? efficiency->at(dc / rating) : 1), peak_kw * cap_percent / 100);
    const double most = std::abs(std::min(most_kvar.value_or(rating), rating));
    const double q = std::clamp(has_kvar ? kvar : p * reactive_share(), -most, most);
    if (const double size = std::hypot(p, q); size > rating && keeps_power_factor) {
        return std::complex(p, q) * (rating / size);
    }
    p = std::min(p, keeps_kw ? rating : std::sqrt(rating * rating - q * q));
    return {p,
            std::copysign(std::min(std::abs(q), std::sqrt(std::max(rating * rating - p * p, 0.0)) * (1 + 1e-12)), q)};
}

PropertyList<Storage> Storage::properties() {
    PropertyList<Storage> list = terminal_properties<Storage>();
    add_inverter_properties(list, "conn");
    list.emplace_back(
        "kw", +[](Storage& unit, const Setting& value) {
            const double kw = value.number();
            unit.state = kw > 0 ? State::discharging : kw < 0 ? State::charging : State::idling;
            if (kw != 0) {
                (kw > 0 ? unit.discharge_percent : unit.charge_percent) = 100 * std::abs(kw) / unit.rated_kw;
            }
        });
    add_inverter_properties(list, "kvar pf kva %cutin %cutout effcurve varfollowinverter kvarmax kvarmaxabs "
                                  "wattpriority pfpriority %pminnovars %pminkvarmax");
    list.insert(list.end(), {{"kwrated", &Storage::rated_kw},
                             {"%kwrated"},
                             {"kwhrated",
                              +[](Storage& unit, const Setting& value) {
                                  unit.rated_kwh = value.number();
                                  unit.stored_percent = 100;
                              }},
                             {"kwhstored",
                              +[](Storage& unit, const Setting& value) {
                                  unit.stored_percent = 100 * value.number() / unit.rated_kwh;
                              }},
                             {"%stored", &Storage::stored_percent},
                             {"%reserve", &Storage::reserve_percent},
                             {"state",
                              +[](Storage& unit, const Setting& value) {
                                  unit.state = value.word().starts_with('c')   ? State::charging
                                               : value.word().starts_with('d') ? State::discharging
                                                                               : State::idling;
                              }},
                             {"%discharge", &Storage::discharge_percent},
                             {"%charge", &Storage::charge_percent},
                             {"%effcharge", &Storage::charging_efficiency},
                             {"%effdischarge", &Storage::discharging_efficiency},
                             {"%idlingkw", &Storage::idling_percent}});
    add_inverter_properties(list, "%idlingkvar %r %x model vminpu vmaxpu balanced limitcurrent");
    add_shapes(list);
    add_inverter_properties(
        list,
        "dispmode dischargetrigger chargetrigger timechargetrig class dynadll dynadata usermodel userdata debugtrace");
    add_idle(list, dynamic_names);
    return list;
}

double Storage::output_kw() const {
    const double percent = state == State::discharging && stored_percent > reserve_percent ? discharge_percent
                           : state == State::charging && stored_percent < 100              ? -charge_percent
                                                                                           : -idling_percent;
    return rated_kw * percent / 100;
}

} // namespace luciole::dss
