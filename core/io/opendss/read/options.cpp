#include "core/io/opendss/read/options.h"

namespace luciole::dss {
namespace {

/// Its full name, or nothing. They are in the order of OpenDSS, which decides what a shortened one means.
std::string_view option_name(const Parameter& option) {
    static const std::vector<std::string_view> names = split(
        "type element hour sec year frequency stepsize mode random number time class object circuit editor tolerance "
        "maxiterations h "
        "loadmodel loadmult normvminpu normvmaxpu emergvminpu emergvmaxpu %mean %stddev ldcurve %growth genkw genpf "
        "capkvar addtype "
        "allowduplicates zonelock ueweight lossweight ueregs lossregs voltagebases algorithm trapezoidal autobuslist "
        "controlmode "
        "tracecontrol genmult defaultdaily defaultyearly allocationfactors cktmodel pricesignal pricecurve terminal "
        "basefrequency "
        "harmonics maxcontroliter bus datapath keeplist reduceoption demandinterval %normal diverbose casename "
        "markercode nodewidth log "
        "recorder overloadreport voltexceptionreport cfactors showexport numallociterations defaultbasefrequency "
        "markswitches "
        "switchmarkercode daisysize marktransformers transmarkercode transmarkersize loadshapeclass earthmodel "
        "querylog markcapacitors "
        "markregulators markpvsystems markstorage capmarkercode regmarkercode pvmarkercode storemarkercode "
        "capmarkersize regmarkersize "
        "pvmarkersize storemarkersize neglectloady markfuses fusemarkercode fusemarkersize markreclosers "
        "reclosermarkercode "
        "reclosermarkersize registryupdate markrelays relaymarkercode relaymarkersize processtime totaltime steptime "
        "sampleenergymeters miniterations dssvisualizationtool keepload zmag seasonrating seasonsignal showreports "
        "eventlogdefault",
        " ");
    const int found = find_name(names, lower_case(option.name), std::identity());
    return found < 0 ? std::string_view() : names[found];
}

double above_zero(const Value& value) {
    if (value.number() <= 0) {
        throw Refusal{Text::tr("“%1” must be above zero.").arg(excerpt(value.text()))};
    }
    return value.number();
}

void set_frequency(const Value& value, Circuit& circuit) {
    const double hertz = above_zero(value);
    if (std::exchange(circuit.hertz, hertz) != hertz && !circuit.name.empty()) {
        value.files.remark(
            Severity::warning, "late_frequency", value.files.place(),
            Text::tr("The frequency is set after the circuit is made, so OpenDSS would find no voltage anywhere. "
                     "The whole circuit was taken to be at %1.")
                .arg(hertz, Unit::hertz));
    }
}

void set_mode(const Value& value, Circuit& circuit) {
    const std::string mode = value.word();
    circuit.prefers_daily = mode.starts_with("da") || (circuit.prefers_daily && !mode.starts_with('y'));
    if (!mode.starts_with('s')) {
        value.files.remark(
            Severity::note, "mode_not_followed", value.files.place(),
            Text::tr("The script asks for the mode “%1”. The load flow is that of the nominal loads, and a time "
                     "series follows the shapes.")
                .arg(excerpt(mode)));
    }
}

void reallocate(Circuit& circuit, bool by_energy, double factor) {
    for (Load& load : circuit.loads.objects) {
        (by_energy ? load.peak_over_mean : load.allocation) = factor;
        if ((by_energy ? load.kwh : load.transformer_kva) > 0) {
            load.is_by_energy = by_energy;
            load.allocate();
            load.finish();
        }
    }
}

} // namespace

bool changes_the_flow(const Parameter& option) {
    constexpr std::array names{"controlmode", "loadmult", "genmult", "loadmodel", "allocationfactors", "cfactors"};
    return std::ranges::count(names, option_name(option)) > 0;
}

void set_option(const Parameter& option, Circuit& circuit, ScriptFiles& files) {
    const std::string_view name = option_name(option);
    const Value value(option, files);
    if (name == "defaultbasefrequency" || name == "basefrequency" || name == "frequency") {
        set_frequency(value, circuit);
    } else if (name == "voltagebases") {
        circuit.voltage_bases = value.numbers();
        std::erase_if(circuit.voltage_bases, [](double kv) { return kv <= 0; });
        circuit.has_voltage_bases = true;
    } else if (name == "mode") {
        set_mode(value, circuit);
    } else if (name == "controlmode") {
        circuit.controls_act = !value.word().starts_with('o');
    } else if (name == "earthmodel") {
        circuit.earth_model = earth_model_of(value);
    } else if (name == "loadmult" || name == "genmult") {
        (name == "loadmult" ? circuit.load_multiplier : circuit.generation_multiplier) = value.number();
    } else if (name == "normvminpu" || name == "normvmaxpu") {
        (name == "normvminpu" ? circuit.v_min_pu : circuit.v_max_pu) = value.number();
    } else if (name == "loadmodel") {
        circuit.loads_are_admittances = value.word().starts_with('a');
    } else if (name == "allocationfactors" || name == "cfactors") {
        reallocate(circuit, name == "cfactors", above_zero(value));
    } else if (name == "cktmodel" && value.word().starts_with('p')) {
        throw Refusal{
            Text::tr("A circuit of the positive sequence alone is not read. Open the one that it was made from.")};
    } else if (const auto folder = name == "datapath" ? files.find(option.value) : std::nullopt) {
        files.change_folder(*folder);
    } else if (name.empty() || name == "datapath" || (name == "year" && value.number() > 1)) {
        const std::string named = excerpt(option.name.empty() ? option.value : option.name);
        files.remark(Severity::warning, "not_modelled", files.place(),
                     Text::tr("The option “%1” was not followed.").arg(named), named);
    }
}

void read_bus_places(std::string_view file_name, bool by_latitude, Circuit& circuit, ScriptFiles& files) {
    const std::optional<std::filesystem::path> file = files.find(file_name);
    if (!file) {
        files.remark(Severity::warning, "no_coordinates", files.place(),
                     Text::tr("There is no file “%1”, so its buses have no place on the map.").arg(excerpt(file_name)));
        return;
    }
    const std::string text = files.read_text(*file);
    files.enter(*file);
    for (const std::string_view line : split(text, "\n")) {
        ++files.place().line;
        Tokens tokens(line);
        const std::optional<Parameter> bus = tokens.next();
        const std::optional<double> first = parse_number(tokens.next().value_or(Parameter()).value);
        const std::optional<double> second = parse_number(tokens.next().value_or(Parameter()).value);
        if (bus && first && second) {
            circuit.bus_places[lower_case(bus->value)] = by_latitude ? Point{*second, *first} : Point{*first, *second};
        } else if (bus) {
            files.remark(Severity::note, "no_coordinates", files.place(),
                         Text::tr("The line is not a bus and its two coordinates, and was passed over."));
        }
    }
    files.leave(false);
    circuit.places_are_degrees = circuit.places_are_degrees || by_latitude;
}

} // namespace luciole::dss
