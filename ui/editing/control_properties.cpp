#include "ui/editing/control_properties.h"

namespace luciole::ui {
namespace {

void addWatchedBranch(PropertyBuilder<Shunt>& list) {
    list.derived(
            "watched", Fields::tr("Watches branch"), Unit::none,
            [](const Network& network, const Shunt& bank) {
                return bank.watched == Id::none ? 0 : branch_number(network, bank.watched);
            },
            [](Network& network, Shunt& bank, double number) {
                if (number < 0 || number > static_cast<double>(network.branches.size())) {
                    throw InputError(Text::tr("There is no branch %1; the network has %2.")
                                         .arg(number)
                                         .arg(network.branches.size()));
                }
                bank.watched = number == 0 ? Id::none : network.branches[static_cast<std::size_t>(number) - 1].id;
            })
        .whole()
        .blank(0, Fields::tr("its supply"))
        .when(PropertyBuilder<Shunt>::test(
            [](const Shunt& bank) { return bank.steps && bank.steps->control >= BankControl::reactive_power; }));
}

template <class Control>
PropertyOptions addSensedPhase(RecordBuilder<Control>& control) {
    return control
        .choice("sensed_phase", Fields::tr("Senses"), &Control::sensed_phase,
                {Fields::tr("Its first phase"), Fields::tr("Its second phase"), Fields::tr("Its third phase"),
                 Fields::tr("The mean"), Fields::tr("The lowest"), Fields::tr("The highest")})
        .when(inThreePhases);
}

QString delayHelp() {
    return Fields::tr("The controls with the least delay act first.");
}

void addBankControlByPhase(PropertyBuilder<Shunt>& list) {
    RecordBuilder steps = list.record(&Shunt::steps);
    const auto byCurrent = steps.test([](const BankSteps& each) { return each.control == BankControl::current; });
    steps.number("i_high", Fields::tr("Supplies more above"), Unit::ampere, &BankSteps::i_high_a).when(byCurrent);
    steps.number("i_low", Fields::tr("Supplies less below"), Unit::ampere, &BankSteps::i_low_a).when(byCurrent);
    steps.flag("voltage_first", Fields::tr("Voltage comes first"), &BankSteps::voltage_first)
        .when(steps.test([](const BankSteps& each) { return each.control != BankControl::voltage; }));
    addSensedPhase(steps);
    addSensedBus(list, &Shunt::sensed_bus);
    steps.number("closing_delay", Fields::tr("Closes after"), Unit::second, &BankSteps::closing_delay_s)
        .help(delayHelp());
    steps.number("opening_delay", Fields::tr("Opens after"), Unit::second, &BankSteps::opening_delay_s)
        .help(delayHelp());
    steps.number("dead_time", Fields::tr("Discharges for"), Unit::second, &BankSteps::dead_time_s);
}

} // namespace

void addVoltVar(PropertyBuilder<Dg>& list) {
    const auto follows = PropertyBuilder<Dg>::test([](const Dg& dg) { return dg.control == DgControl::volt_var; });
    const QString help = Fields::tr("It supplies reactive power at a low voltage and absorbs it at a high one, up to "
                                    "these shares of its full output.");
    RecordBuilder curve = list.record(&Dg::volt_var);
    curve.number("supplied", Fields::tr("Supplies at most"), Unit::none, &VoltVar::supplied)
        .percent()
        .when(follows)
        .help(help);
    curve.number("var_v1", Fields::tr("Supplies all below"), Unit::pu, &VoltVar::v1_pu).when(follows).help(help);
    curve.number("var_v2", Fields::tr("Dead band from"), Unit::pu, &VoltVar::v2_pu).when(follows).help(help);
    curve.number("var_v3", Fields::tr("Dead band up to"), Unit::pu, &VoltVar::v3_pu).when(follows).help(help);
    curve.number("absorbed", Fields::tr("Absorbs at most"), Unit::none, &VoltVar::absorbed)
        .percent()
        .when(follows)
        .help(help);
    curve.number("var_v4", Fields::tr("Absorbs all above"), Unit::pu, &VoltVar::v4_pu).when(follows).help(help);
}

void addVoltWatt(PropertyBuilder<Dg>& list) {
    list.beginGroup(Fields::tr("Volt-watt curve"));
    list.optionalPart("volt_watt", Fields::tr("Curtails at a high voltage"), &Dg::volt_watt,
                      [](const Dg&) { return VoltWatt(); });
    RecordBuilder curve = list.record(&Dg::volt_watt);
    curve.number("watt_v1", Fields::tr("Full output up to"), Unit::pu, &VoltWatt::v1_pu);
    curve.number("watt_v2", Fields::tr("Least output from"), Unit::pu, &VoltWatt::v2_pu);
    curve.number("watt_least", Fields::tr("Least output"), Unit::none, &VoltWatt::least).percent();
}

void addBankSteps(PropertyBuilder<Shunt>& list) {
    list.beginGroup(Fields::tr("Steps and control"));
    list.optionalPart("stepped", Fields::tr("Switched in steps"), &Shunt::steps,
                      [](const Shunt& bank) {
                          BankSteps steps;
                          steps.position = steps.count;
                          steps.q_high_kvar = std::round(0.75 * std::abs(bank.q_kvar) /
                                                         steps.count); // Wider than a step, or it would hunt.
                          steps.q_low_kvar = -steps.q_high_kvar;
                          return steps;
                      })
        .help(Fields::tr("Its size is then that of all the steps together."));
    RecordBuilder steps = list.record(&Shunt::steps);
    steps.number("step_count", Fields::tr("Number of steps"), Unit::none, &BankSteps::count);
    steps.number("position", Fields::tr("Steps in"), Unit::none, &BankSteps::position)
        .help(Fields::tr("Its position before any control acts"));
    steps
        .choice("switched_by", Fields::tr("Switched"), &BankSteps::control,
                {Fields::tr("By hand"), Fields::tr("By voltage"), Fields::tr("By reactive power"),
                 Fields::tr("By current")})
        .lastChoiceByPhase()
        .keepingPosition();
    list.addProfile(
            "schedule", Fields::tr("Schedule"), Fields::tr("None"),
            [](const Network& network, Id id) { return network.shunts.at(id).schedule; },
            [](Network& network, Id id, Id profile) { network.shunts.at(id).schedule = profile; })
        .when(steps.test([](const BankSteps& each) { return each.control == BankControl::manual; }))
        .help(Fields::tr("Through time, this profile gives the share of its steps that is in."));
    const auto byVoltage =
        steps.test([](const BankSteps& each) { return each.control == BankControl::voltage || each.voltage_first; });
    const auto byPower = steps.test([](const BankSteps& each) { return each.control == BankControl::reactive_power; });
    steps.number("v_low", Fields::tr("Raises below"), Unit::pu, &BankSteps::v_low_pu).when(byVoltage);
    steps.number("v_high", Fields::tr("Lowers above"), Unit::pu, &BankSteps::v_high_pu).when(byVoltage);
    addWatchedBranch(list);
    steps.number("q_high", Fields::tr("Supplies more above"), Unit::kvar, &BankSteps::q_high_kvar).when(byPower);
    steps.number("q_low", Fields::tr("Supplies less below"), Unit::kvar, &BankSteps::q_low_kvar).when(byPower);
    const auto isControlled = steps.test([](const BankSteps& each) { return each.control != BankControl::manual; });
    list.addWhen(
        [=](const Network& network, Id id) { return network.properties.three_phase && isControlled(network, id); },
        [&] { addBankControlByPhase(list); });
    steps.flag("position_locked", Fields::tr("Position is locked"), &BankSteps::locked)
        .keepingPosition()
        .when(isControlled);
}

void addTapSteps(RecordBuilder<TapChanger> taps, const QStringList& windings) {
    taps.choice("tap_winding", Fields::tr("Tapped winding"), &TapChanger::winding, windings);
    taps.number("tap_step", Fields::tr("Size of a step"), Unit::percent, &TapChanger::step_percent)
        .help(Fields::tr("Of that winding's rated voltage"));
    taps.number("tap_lowest", Fields::tr("Lowest position"), Unit::none, &TapChanger::lowest);
    taps.number("tap_highest", Fields::tr("Highest position"), Unit::none, &TapChanger::highest);
    taps.number("tap_neutral", Fields::tr("Neutral position"), Unit::none, &TapChanger::neutral);
    taps.number("tap_angle", Fields::tr("Angle of a step"), Unit::degree, &TapChanger::step_deg);
    taps.flag("tap_shifts", Fields::tr("Shifts the phase only"), &TapChanger::shifts_only)
        .when(taps.test([](const TapChanger& each) { return each.shifts_only || each.step_deg != 0; }));
}

void addTapControl(RecordBuilder<TapChanger> taps, const QStringList& windings) {
    const auto automatic = taps.test([](const TapChanger& each) { return each.automatic; });
    taps.number("position", Fields::tr("Starts at"), Unit::none, &TapChanger::position)
        .help(Fields::tr("Its position before any control acts"));
    taps.flag("automatic", Fields::tr("Regulates on load"), &TapChanger::automatic).keepingPosition();
    taps.flag("position_locked", Fields::tr("Position is locked"), &TapChanger::locked)
        .keepingPosition()
        .when(automatic);
    taps.number("v_set", Fields::tr("Set-point"), Unit::pu, &TapChanger::v_set_pu).when(automatic);
    taps.number("band", Fields::tr("Band"), Unit::pu, &TapChanger::band_pu)
        .when(automatic)
        .help(Fields::tr("Its whole width, half on each side of the set-point. It should be wider than a step."));
    taps.choice("regulated", Fields::tr("Regulates"), &TapChanger::regulated, windings).when(automatic);
    const QString help = Fields::tr(
        "Line-drop compensation: it holds the voltage beyond this impedance, on the side that it regulates.");
    taps.number("compensation_r", Fields::tr("Compensation R"), Unit::ohm, &TapChanger::compensation_r_ohm)
        .when(automatic)
        .help(help);
    taps.number("compensation_x", Fields::tr("Compensation X"), Unit::ohm, &TapChanger::compensation_x_ohm)
        .when(automatic)
        .help(help);
    addSensedPhase(taps).when(automatic);
    taps.number("v_limit", Fields::tr("Own voltage at most"), Unit::pu, &TapChanger::v_limit_pu)
        .noLimit(0)
        .when(automatic)
        .when(inThreePhases);
    taps.number("delay", Fields::tr("Delay"), Unit::second, &TapChanger::delay_s)
        .when(automatic)
        .when(inThreePhases)
        .help(delayHelp());
    taps.number("most_steps", Fields::tr("Steps at a time"), Unit::none, &TapChanger::most_steps)
        .when(automatic)
        .when(inThreePhases);
}

} // namespace luciole::ui
