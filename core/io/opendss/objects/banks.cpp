#include "core/io/opendss/objects/circuit.h"

#include <numbers>

namespace luciole::dss {
namespace {

constexpr int most_bank_steps = 100;

template <class Kind>
PropertyList<Kind> bank_properties(Property<Kind> kvar) {
    return {{"bus1", +[](Kind& bank, const Setting& value) { bank.bus = value.bus(); }},
            {"bus2", +[](Kind& bank, const Setting& value) { bank.far_bus = value.bus(); }},
            {"phases", +[](Kind& bank, const Setting& value) { bank.phases = value.count(1, most_conductors / 2); }},
            kvar,
            {"kv", &Kind::kv},
            {"conn", +[](Kind& bank, const Setting& value) { bank.connection = value.connection(); }}};
}

template <double Capacitor::Step::* member>
void set_steps(Capacitor& bank, const Setting& value) {
    const std::vector<double> values = value.numbers();
    if (member == &Capacitor::Step::kvar) {
        bank.steps.resize(std::clamp<std::size_t>(values.size(), bank.steps.size(), most_bank_steps),
                          bank.steps.front());
    }
    for (std::size_t index = 0; index < std::min(values.size(), bank.steps.size()); ++index) {
        bank.steps[index].microfarads = member == &Capacitor::Step::kvar ? 0 : bank.steps[index].microfarads;
        bank.steps[index].*member = values[index];
    }
}

void set_step_count(Capacitor& bank, const Setting& value) {
    const int count = value.count(1, most_bank_steps);
    if (Capacitor::Step& first = bank.steps.front(); bank.steps.size() == 1) {
        first = {first.kvar / count, first.microfarads / count,  first.r * count, first.xl * count,
                 first.harmonic,     count > 1 ? 1 : first.state};
    }
    bank.steps.resize(count, Capacitor::Step(bank.steps.front()));
}

template <std::vector<double> LineMatrices::* member>
void set_reactor_matrix(Reactor& reactor, const Setting& value) {
    reactor.matrices.*member = value.triangle(reactor.phases);
}

int terminal_of(const Value& value) {
    return value.count(1, most_windings);
}

void set_state(Device& device, const Setting& value) {
    const std::vector<Value> states = value.items();
    device.is_open =
        !states.empty() && std::ranges::all_of(states, [](const Value& each) { return each.word().starts_with('o'); });
}

} // namespace

std::complex<double> impedance_from(const Value& value) {
    const std::vector<double> parts = value.numbers();
    if (parts.size() != 2) {
        throw Refusal{Text::tr("An impedance needs two numbers: [r x].")};
    }
    return {parts[0], parts[1]};
}

PropertyList<Capacitor> Capacitor::properties() {
    PropertyList<Capacitor> list = bank_properties<Capacitor>({"kvar", set_steps<&Step::kvar>});
    list.insert(list.end(), {{"cmatrix", Property<Capacitor>::refused},
                             {"cuf", set_steps<&Step::microfarads>},
                             {"r", set_steps<&Step::r>},
                             {"xl", set_steps<&Step::xl>},
                             {"harm", set_steps<&Step::harmonic>},
                             {"numsteps", set_step_count},
                             {"states", set_steps<&Step::state>},
                             {"normamps", &Capacitor::amperes}});
    add_idle(list, "emergamps faultrate pctperm repair basefreq");
    return list;
}

PropertyList<Reactor> Reactor::properties() {
    PropertyList<Reactor> list = bank_properties<Reactor>({"kvar", +[](Reactor& reactor, const Setting& value) {
                                                               reactor.kvar = value.number();
                                                               reactor.x.reset();
                                                           }});
    list.insert(list.end(),
                {{"rmatrix", set_reactor_matrix<&LineMatrices::r_ohm>},
                 {"xmatrix", set_reactor_matrix<&LineMatrices::x_ohm>},
                 {"parallel",
                  +[](Reactor& /*reactor*/, const Setting& value) {
                      if (value.flag()) {
                          throw Refusal{Text::tr("A reactor whose matrices are in parallel is not modelled.")};
                      }
                  }},
                 {"r", &Reactor::r},
                 {"x", +[](Reactor& reactor, const Setting& value) { reactor.x = value.number(); }},
                 {"rp", &Reactor::parallel_r},
                 {"z1", +[](Reactor& reactor, const Setting& value) { reactor.z1 = impedance_from(value); }},
                 {"z2", Property<Reactor>::not_modelled},
                 {"z0", +[](Reactor& reactor, const Setting& value) { reactor.z0 = impedance_from(value); }},
                 {"z",
                  +[](Reactor& reactor, const Setting& value) {
                      reactor.r = impedance_from(value).real();
                      reactor.x = impedance_from(value).imag();
                  }},
                 {"rcurve"},
                 {"lcurve"},
                 {"lmh",
                  +[](Reactor& reactor, const Setting& value) {
                      reactor.x = 2 * std::numbers::pi * value.circuit.hertz * value.number() / 1000;
                  }},
                 {"normamps", &Reactor::amperes}});
    add_idle(list, "emergamps faultrate pctperm repair basefreq");
    return list;
}

PropertyList<CapControl> CapControl::properties() {
    PropertyList<CapControl> list{
        {"element", +[](CapControl& control, const Setting& value) { control.watched.element = value.word(); }},
        {"terminal", +[](CapControl& control, const Setting& value) { control.watched.terminal = terminal_of(value); }},
        {"capacitor",
         +[](CapControl& control, const Setting& value) {
             const std::string name = value.word();
             control.capacitor = &value.circuit.capacitors.named(
                 name.starts_with("capacitor.") ? name.substr(name.find('.') + 1) : name);
         }},
        {"type",
         +[](CapControl& control, const Setting& value) {
             control.type = static_cast<Type>(std::min<std::size_t>(std::string_view("cvkt").find(value.word()[0]), 4));
         }},
        {"ptratio", &CapControl::pt_ratio},
        {"ctratio", &CapControl::ct_ratio},
        {"onsetting", &CapControl::on},
        {"offsetting", &CapControl::off},
        {"delay", &CapControl::closing_delay},
        {"voltoverride", +[](CapControl& control, const Setting& value) { control.voltage_first = value.flag(); }},
        {"vmax", &CapControl::most_volts},
        {"vmin", &CapControl::least_volts},
        {"delayoff", &CapControl::opening_delay},
        {"deadtime", &CapControl::dead_time},
        {"ctphase", +[](CapControl& control, const Setting& value) { control.current_phase = sensed_phase_of(value); }},
        {"ptphase", +[](CapControl& control, const Setting& value) { control.voltage_phase = sensed_phase_of(value); }},
        {"vbus", +[](CapControl& control, const Setting& value) { control.voltage_bus = value.bus(); }},
        {"eventlog"},
        {"usermodel", Property<CapControl>::refused}};
    add_idle(list, "userdata pctminkvar reset controlsignal basefreq");
    return list;
}

PropertyList<Device> Device::properties() {
    return {
        {"monitoredobj", +[](Device& device, const Setting& value) { device.monitored.element = value.word(); }},
        {"monitoredterm",
         +[](Device& device, const Setting& value) { device.monitored.terminal = terminal_of(value); }},
        {"switchedobj", +[](Device& device, const Setting& value) { device.switched.element = value.word(); }},
        {"switchedterm", +[](Device& device, const Setting& value) { device.switched.terminal = terminal_of(value); }},
        {"type"},
        {"delay"},
        {"lock"},
        {"numfast"},
        {"action", set_state},
        {"normal", set_state},
        {"state", set_state}};
}

} // namespace luciole::dss
