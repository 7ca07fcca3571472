#include "core/io/opendss/write/writing.h"

#include "core/base/typed_text.h"
#include "core/io/opendss/opendss.h"
#include "core/model/levels.h"
#include "core/model/phases/conversion.h"
#include "core/model/phases/windings.h"
#include "core/model/source_buses.h"

namespace luciole::dss {
namespace {

void write_heading(Writing& writing) {
    const Properties& properties = writing.network.properties;
    for (const std::string* words : {&properties.name, &properties.description, &properties.data_source}) {
        for (const std::string_view line :
             words->empty() ? std::vector<std::string_view>() : split(*words, "\r\n\x1A")) {
            writing.put("! {}\n", line);
        }
    }
    writing.put("Clear\nSet DefaultBaseFrequency={}\n", properties.frequency_hz);
}

void write_limits(Writing& writing) {
    const std::unordered_set<Id> sources = source_buses(writing.network);
    const Bus* first = nullptr;
    for (const Bus& bus : writing.network.buses) {
        first = first == nullptr && !sources.contains(bus.id) ? &bus : first;
        if (!sources.contains(bus.id) && (bus.v_min_pu != first->v_min_pu || bus.v_max_pu != first->v_max_pu)) {
            writing.leave_out(
                Text::tr("Buses that have other voltage limits than the first, which a script cannot hold: %1."),
                bus.id, Severity::note);
        }
    }
    if (first != nullptr && std::isfinite(first->v_max_pu)) {
        writing.put("Set NormVminpu={} NormVmaxpu={}\n", first->v_min_pu, first->v_max_pu);
    }
}

/// The script is read back, to find the buses whose base would not be their own.
void write_bases(Writing& writing) {
    const Network& network = writing.network;
    writing.put("\nSet VoltageBases=[{}]\nCalcVoltageBases\n", fmt::join(voltage_levels(network), " "));
    std::map<std::string, double> read_kv;
    const LoadedNetwork read = from_opendss(writing.text, "");
    for (const Bus& bus : read.network.buses) {
        read_kv[bus.name] = bus.kv;
    }
    for (const Bus& bus : network.buses) {
        const auto found = read_kv.find(lower_case(writing.name_of(bus.id)));
        if (found == read_kv.end()) {
            writing.leave_out(Text::tr("Buses that nothing stands at, which a script cannot hold: %1."), bus.id,
                              Severity::note);
        } else if (found->second != bus.kv) {
            writing.put("SetkVBase bus={} kVLL={}\n", writing.name_of(bus.id), bus.kv);
        }
    }
    for (const Site& site : network.sites) {
        if (read_kv.contains(lower_case(writing.name_of(site.id)))) {
            writing.put("SetBusXY bus={} x={} y={}\n", writing.name_of(site.id), site.place.x, site.place.y);
        }
    }
}

/// What stands at a bus that is out of service is so too.
void take_out_dead_buses(Network& network) {
    const auto is_out = [&](Id bus) { return !network.buses.at(bus).in_service; };
    for (Branch& branch : network.branches) {
        if (is_out(branch.from) || is_out(branch.to)) {
            branch.closed = false;
            branch.opens_at = BranchEnds::both;
        }
    }
    for (ThreeWinding& transformer : network.three_windings) {
        transformer.first_closed = transformer.first_closed && !is_out(transformer.first);
        transformer.second_closed = transformer.second_closed && !is_out(transformer.second);
        transformer.third_closed = transformer.third_closed && !is_out(transformer.third);
    }
    for_each_equipment(network,
                       [&](auto& element) { element.in_service = element.in_service && !is_out(element.bus); });
}

} // namespace

std::string safe_name(std::string_view name) {
    std::string safe(name);
    for (std::size_t at = 0; at < safe.size(); ++at) {
        const auto letter = static_cast<unsigned char>(safe[at]);
        const bool is_plain = letter > 0x7F || std::isalnum(letter) != 0 || letter == '_' || letter == '-';
        safe[at] =
            is_plain || (at > 0 && std::string_view("():+#").find(safe[at]) != std::string_view::npos) ? safe[at] : '_';
    }
    return safe;
}

Writing::Writing(const Network& written) : network(written) {
    for (const Bus& bus : network.buses) {
        name("Bus", bus.id, bus_label(bus));
    }
}

void Writing::name(std::string_view class_name, Id element, const std::string& wanted) {
    std::string stem = safe_name(wanted);
    if (class_name == "Bus") {
        std::ranges::replace_if(stem, [](char letter) { return letter == '(' || letter == ')'; }, '_');
    }
    std::string own = stem;
    for (auto suffix = static_cast<std::size_t>(element);
         !taken_.insert(lower_case(std::string(class_name) + "." + own)).second; ++suffix) {
        own = stem + "_" + std::to_string(suffix);
    }
    names_[element] = {std::string(class_name), own};
}

void Writing::define(std::string_view class_name, Id element, const std::string& name) {
    this->name(class_name, element, name.empty() ? std::to_string(static_cast<std::size_t>(element)) : name);
    put("New {}", whole_name_of(element));
}

std::string Writing::terminal(Id bus, std::span<const int> nodes) const {
    return fmt::format("{}{}{}", name_of(bus), nodes.empty() ? "" : ".", fmt::join(nodes, "."));
}

void Writing::leave_out(const Text& pattern, Id element, Severity severity) {
    const auto found =
        std::ranges::find(left_out_, pattern.pattern(), [](const Problem& each) { return each.message.pattern(); });
    (found != left_out_.end() ? *found : left_out_.emplace_back(Problem{severity, "not_written", pattern}))
        .elements.push_back(element);
}

Problems Writing::left_out() const {
    Problems problems = left_out_;
    for (Problem& problem : problems) {
        problem.message = problem.message.arg(problem.elements.size());
    }
    return problems;
}

} // namespace luciole::dss

namespace luciole {

OpendssText to_opendss(const Network& network) {
    Network wound = network;
    Problems told = make_three_phase(wound);
    dss::take_out_dead_buses(wound);
    dss::Writing writing(wound);
    const auto wind = [&](auto& transformer) {
        if (!describe_by_coils(wound, transformer)) {
            writing.leave_out(
                Text::tr("Transformers whose phase shift no windings give, and which were written without it: %1."),
                transformer.id);
        }
        if (transformer.coils->no_load_loss_percent != 0 || transformer.coils->magnetising_percent != 0) {
            writing.leave_out(Text::tr("Transformers whose core hangs on the second winding in a script, which moves "
                                       "the answer slightly: %1."),
                              transformer.id, Severity::note);
        }
    };
    for (Branch& branch : wound.branches) {
        if (!branch.coils && transforms(wound, branch)) {
            wind(branch);
        }
    }
    for (ThreeWinding& transformer : wound.three_windings) {
        if (!transformer.coils) {
            wind(transformer);
        }
    }
    dss::write_heading(writing);
    dss::write_sources(writing);
    dss::write_branches(writing);
    dss::write_equipment(writing);
    dss::write_controls(writing);
    dss::write_limits(writing);
    dss::write_bases(writing);
    writing.put("{}Set MaxIterations=100 MaxControlIter=200\n",
                network.properties.controls_act ? "" : "Set ControlMode=OFF\n");
    std::ranges::move(writing.left_out(), std::back_inserter(told));
    if (!network.scenarios.empty() || !network.notes.empty() || !network.busbars.empty()) {
        told.push_back({network.scenarios.empty() ? Severity::note : Severity::warning, "not_written",
                        Text::tr("A script holds no schematic, notes or scenarios.")});
    }
    return {std::move(writing.text), std::move(told)};
}

} // namespace luciole
