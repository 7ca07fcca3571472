#include "core/io/opendss/objects/circuit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::dss {
namespace {

constexpr std::string_view reliability_names = "emergamps faultrate pctperm repair";

/// From here on, its matrices count.
void spell_out(PerLength& values, bool single_phase_apart) {
    if (std::exchange(values.by_sequence, false)) {
        const ZeroSequence positive{values.r1, values.x1, values.c1};
        const ZeroSequence zero{values.r0, values.x0, values.c0};
        values.matrices =
            symmetrical_matrices(values.phases == 1 && !single_phase_apart ? 2 : values.phases, positive, zero);
        for (std::vector<double>* each : {&values.matrices.r_ohm, &values.matrices.x_ohm, &values.matrices.b_us}) {
            each->resize(triangle_index(values.phases, 0));
        }
    }
}

void back_to_sequences(PerLength& values) {
    values.by_sequence = true;
    values.matrices = {};
}

void detach(Line& line) {
    line.code = nullptr;
    line.geometry = nullptr;
    line.spacing.reset();
    line.metres = line.code_metres = 0;
}

double nanofarads(const PerLength& values, const Setting& microsiemens) {
    return 1000 * microsiemens.number() /
           (2 * std::numbers::pi * (values.base_hz > 0 ? values.base_hz : microsiemens.circuit.hertz));
}

template <double PerLength::* member, bool is_susceptance = false>
void set_sequence(LineCode& code, const Setting& value) {
    code.*member = is_susceptance ? nanofarads(code, value) : value.number();
    back_to_sequences(code);
}

template <double PerLength::* member, bool is_susceptance = false>
void set_own_sequence(Line& line, const Setting& value) {
    line.*member = is_susceptance ? nanofarads(line, value) : value.number();
    line.has_capacitance = line.has_capacitance || member == &PerLength::c1 || member == &PerLength::c0;
    line.awaits_rebuild = true;
    back_to_sequences(line);
    detach(line);
}

template <class Kind, std::vector<double> LineMatrices::* member>
void set_matrix(Kind& values, const Setting& value) {
    spell_out(values, std::same_as<Kind, Line>);
    values.matrices.*member = value.triangle(values.phases);
    values.capacitance_hz = member == &LineMatrices::b_us ? values.base_hz : values.capacitance_hz;
    if constexpr (std::same_as<Kind, Line>) {
        detach(values);
    }
}

void take_out_neutral(LineCode& code, const Setting& value) {
    if (value.flag() && !code.by_sequence && code.phases > 1) {
        std::vector<int> kept;
        for (int conductor = 1; conductor <= code.phases; ++conductor) {
            if (conductor != (code.neutral > 0 ? std::min(code.neutral, code.phases) : code.phases)) {
                kept.push_back(conductor - 1);
            }
        }
        code.matrices = reduced_to(code.matrices, kept);
        --code.phases;
    }
}

void set_line_code(Line& line, const Setting& value) {
    const LineCode& code = value.circuit.line_codes.named(value.word());
    const PerLength own = std::exchange(static_cast<PerLength&>(line), code);
    if (code.by_sequence) {
        line.awaits_rebuild = false;
        line.has_capacitance = true;
    } else {
        std::tie(line.r1, line.x1, line.r0, line.x0, line.c1, line.c0) =
            std::tie(own.r1, own.x1, own.r0, own.x0, own.c1, own.c0);
    }
    line.code = &code;
    line.code_metres = code.metres;
    line.geometry = nullptr;
    line.spacing.reset();
}

void set_phases(Line& line, const Setting& value) {
    const int phases = value.count(1, most_conductors);
    if (phases == line.phases) {
        return;
    }
    if (!line.by_sequence || line.geometry != nullptr) {
        value.files.remark(
            Severity::warning, "phases_kept", value.files.place(),
            Text::tr("The phases of a line cannot change once it has matrices or a geometry, so it keeps %1.")
                .arg(line.phases));
        return;
    }
    line.phases = phases;
    line.awaits_rebuild = false;
}

void set_switch(Line& line, const Setting& value) {
    line.is_switch = value.flag();
    if (line.is_switch) {
        line.r1 = line.x1 = line.r0 = line.x0 = line.c0 = 1;
        line.c1 = 1.1;
        line.length = 0.001;
        line.shown_metres = 0;
        line.awaits_rebuild = line.has_capacitance = true;
        detach(line);
    }
}

void lay_out(Line& line, int phases) {
    back_to_sequences(line);
    line.phases = phases;
    line.awaits_rebuild = false;
    line.code = nullptr;
    line.geometry = nullptr;
    line.spacing.reset();
}

void set_geometry(Line& line, const Setting& value) {
    const LineGeometry& geometry = value.circuit.geometries.named(value.word());
    const Arrangement& laid = geometry.arrangement;
    const auto conductors = static_cast<int>(laid.conductors.size());
    lay_out(line, laid.reduces ? std::min(laid.phases, conductors) : conductors);
    line.geometry = &geometry;
    line.amperes = geometry.amperes;
}

void space_out(Arrangement& laid, const Setting& value) {
    const LineSpacing& spacing = value.circuit.spacings.named(value.word());
    if (std::ssize(spacing.x) < spacing.conductors || std::ssize(spacing.h) < spacing.conductors) {
        throw Refusal{
            Text::tr("LineSpacing.%1 needs an x and an h for each of its conductors.").arg(excerpt(spacing.name))};
    }
    laid.conductors.resize(spacing.conductors);
    for (std::size_t k = 0; Arrangement::Conductor& conductor : laid.conductors) {
        conductor = {conductor.wire, spacing.x[k], spacing.h[k], spacing.metres};
        ++k;
    }
}

template <Wire::Screen screen>
const Wire* wire_named(const Circuit& circuit, const std::string& name) {
    return &std::get<Shelf<WireOf<screen>>>(circuit.wires).named(name);
}

/// Bare wires that follow cables are the neutrals. Returns the rating of the first conductor.
template <Wire::Screen screen>
double string_wires(Arrangement& laid, const Setting& value) {
    const std::vector<Value> names = value.items();
    const Wire* first = laid.conductors.front().wire;
    const bool follows_cables = screen == Wire::Screen::none && first != nullptr && first->screen != screen;
    const std::size_t start = follows_cables ? laid.phases : 0;
    laid.conductors.resize(std::clamp<std::size_t>(start + names.size(), laid.conductors.size(), most_conductors));
    for (std::size_t k = 0; k < names.size() && start + k < laid.conductors.size(); ++k) {
        laid.conductors[start + k].wire = wire_named<screen>(value.circuit, names[k].word());
    }
    return laid.conductors.front().wire != nullptr ? laid.conductors.front().wire->amperes : 0;
}

Arrangement& own_spacing(Line& line) {
    return line.spacing ? *line.spacing
                        : line.spacing.emplace(Arrangement{std::vector<Arrangement::Conductor>(1), line.phases, true});
}

void set_spacing(Line& line, const Setting& value) {
    Arrangement laid = own_spacing(line);
    space_out(laid, value);
    laid.phases = std::min(value.circuit.spacings.named(value.word()).phases, static_cast<int>(laid.conductors.size()));
    lay_out(line, laid.phases);
    line.spacing = std::move(laid);
}

template <Wire::Screen screen>
void set_line_wires(Line& line, const Setting& value) {
    line.amperes = string_wires<screen>(own_spacing(line), value);
}

template <Wire::Screen screen>
void set_geometry_wires(LineGeometry& geometry, const Setting& value) {
    const double amperes = string_wires<screen>(geometry.arrangement, value);
    geometry.amperes = geometry.amperes > 0 ? geometry.amperes : amperes;
}

Arrangement::Conductor& active_conductor(LineGeometry& geometry) {
    std::vector<Arrangement::Conductor>& conductors = geometry.arrangement.conductors;
    Arrangement::Conductor& conductor = conductors[std::min(geometry.active, conductors.size() - 1)];
    conductor.metres = conductor.metres.value_or(geometry.last_metres);
    return conductor;
}

template <Wire::Screen screen>
void set_active_wire(LineGeometry& geometry, const Setting& value) {
    const Wire* wire = active_conductor(geometry).wire = wire_named<screen>(value.circuit, value.word());
    geometry.amperes = geometry.active == 0 && geometry.amperes == 0 ? wire->amperes : geometry.amperes;
}

void fill_gaps(Wire& wire) {
    constexpr double ac_over_dc = 1.02;
    constexpr double gmr_over_radius = 0.7788;
    const auto fill = [](double& one, double& other, double ratio) {
        one = one < 0 && other >= 0 ? other * ratio : one;
        other = other < 0 && one >= 0 ? one / ratio : other;
    };
    fill(wire.rac, wire.rdc, ac_over_dc);
    fill(wire.gmr, wire.radius, gmr_over_radius);
    wire.strand_gmr = wire.strand_gmr <= 0 ? gmr_over_radius * wire.strand_diameter / 2 : wire.strand_gmr;
    wire.gmr_metres = wire.gmr_metres > 0 ? wire.gmr_metres : wire.radius_metres;
    wire.radius_metres = wire.radius_metres > 0 ? wire.radius_metres : wire.gmr_metres;
}

template <class Kind, double Wire::* member, int divisor = 1>
void set_size(Kind& wire, const Setting& value) {
    wire.*member = value.number() / divisor;
    fill_gaps(wire);
}

template <class Kind, double Wire::* member>
void set_unit(Kind& wire, const Setting& value) {
    wire.*member = value.metres();
    fill_gaps(wire);
}

} // namespace

EarthModel earth_model_of(const Value& value) {
    const std::string word = value.word();
    if (!word.starts_with('d') && !word.starts_with('c')) {
        throw Refusal{Text::tr("The earth model “%1” is not modelled. Use Deri or Carson.").arg(excerpt(value.text()))};
    }
    return word.starts_with('d') ? EarthModel::deri : EarthModel::carson;
}

PropertyList<LineCode> LineCode::properties() {
    PropertyList<LineCode> list{{"nphases",
                                 +[](LineCode& code, const Setting& value) {
                                     if (const int phases = value.count(1, most_conductors);
                                         std::exchange(code.phases, phases) != phases) {
                                         back_to_sequences(code);
                                     }
                                 }},
                                {"r1", set_sequence<&LineCode::r1>},
                                {"x1", set_sequence<&LineCode::x1>},
                                {"r0", set_sequence<&LineCode::r0>},
                                {"x0", set_sequence<&LineCode::x0>},
                                {"c1", set_sequence<&LineCode::c1>},
                                {"c0", set_sequence<&LineCode::c0>},
                                {"units", +[](LineCode& code, const Setting& value) { code.metres = value.metres(); }},
                                {"rmatrix", set_matrix<LineCode, &LineMatrices::r_ohm>},
                                {"xmatrix", set_matrix<LineCode, &LineMatrices::x_ohm>},
                                {"cmatrix", set_matrix<LineCode, &LineMatrices::b_us>},
                                {"basefreq", &LineCode::base_hz},
                                {"normamps", &LineCode::amperes}};
    add_idle(list, reliability_names);
    list.insert(list.end(), {{"kron", take_out_neutral},
                             {"rg", &LineCode::rg},
                             {"xg", &LineCode::xg},
                             {"rho", &LineCode::rho},
                             {"neutral", +[](LineCode& code,
                                             const Setting& value) { code.neutral = value.count(0, most_conductors); }},
                             {"b1", set_sequence<&LineCode::c1, true>},
                             {"b0", set_sequence<&LineCode::c0, true>}});
    add_idle(list, "seasons ratings linetype");
    return list;
}

template <Wire::Screen its_screen>
PropertyList<WireOf<its_screen>> WireOf<its_screen>::properties() {
    PropertyList<WireOf> list;
    if (its_screen == Screen::concentric) {
        list = {{"k", &Wire::strands},
                {"diastrand", set_size<WireOf, &Wire::strand_diameter>},
                {"gmrstrand", &Wire::strand_gmr},
                {"rstrand", &Wire::strand_r}};
    } else if (its_screen == Screen::tape) {
        list = {
            {"diashield", &Wire::shield_diameter}, {"tapelayer", &Wire::tape_thickness}, {"tapelap", &Wire::tape_lap}};
    }
    if (its_screen != Screen::none) {
        list.insert(list.end(), {{"epsr", &Wire::permittivity},
                                 {"inslayer", &Wire::insulation},
                                 {"diains", &Wire::insulated_diameter},
                                 {"diacable", &Wire::cable_diameter}});
    }
    list.insert(list.end(), {{"rdc", set_size<WireOf, &Wire::rdc>},
                             {"rac", set_size<WireOf, &Wire::rac>},
                             {"runits", set_unit<WireOf, &Wire::r_metres>},
                             {"gmrac", set_size<WireOf, &Wire::gmr>},
                             {"gmrunits", set_unit<WireOf, &Wire::gmr_metres>},
                             {"radius", set_size<WireOf, &Wire::radius>},
                             {"radunits", set_unit<WireOf, &Wire::radius_metres>},
                             {"normamps", &Wire::amperes},
                             {"emergamps"},
                             {"diam", set_size<WireOf, &Wire::radius, 2>},
                             {"seasons"},
                             {"ratings"},
                             {"capradius", &Wire::capacitance_radius}});
    return list;
}
template struct WireOf<Wire::Screen::none>;
template struct WireOf<Wire::Screen::concentric>;
template struct WireOf<Wire::Screen::tape>;

PropertyList<LineSpacing> LineSpacing::properties() {
    return {{"nconds",
             +[](LineSpacing& spacing, const Setting& value) { spacing.conductors = value.count(1, most_conductors); }},
            {"nphases",
             +[](LineSpacing& spacing, const Setting& value) { spacing.phases = value.count(1, most_conductors); }},
            {"x", +[](LineSpacing& spacing, const Setting& value) { spacing.x = value.numbers(); }},
            {"h", +[](LineSpacing& spacing, const Setting& value) { spacing.h = value.numbers(); }},
            {"units", +[](LineSpacing& spacing, const Setting& value) { spacing.metres = value.metres(); }}};
}

PropertyList<LineGeometry> LineGeometry::properties() {
    using enum Wire::Screen;
    return {
        {"nconds",
         +[](LineGeometry& geometry, const Setting& value) {
             geometry.arrangement.conductors.assign(value.count(1, most_conductors), {});
         }},
        {"nphases", +[](LineGeometry& geometry,
                        const Setting& value) { geometry.arrangement.phases = value.count(1, most_conductors); }},
        {"cond",
         +[](LineGeometry& geometry, const Setting& value) {
             geometry.active = value.count(1, static_cast<int>(geometry.arrangement.conductors.size())) - 1;
             active_conductor(geometry);
         }},
        {"wire", set_active_wire<none>},
        {"x", +[](LineGeometry& geometry, const Setting& value) { active_conductor(geometry).x = value.number(); }},
        {"h", +[](LineGeometry& geometry, const Setting& value) { active_conductor(geometry).h = value.number(); }},
        {"units",
         +[](LineGeometry& geometry, const Setting& value) {
             active_conductor(geometry).metres = geometry.last_metres = value.metres();
         }},
        {"normamps", &LineGeometry::amperes},
        {"emergamps"},
        {"reduce", +[](LineGeometry& geometry, const Setting& value) { geometry.arrangement.reduces = value.flag(); }},
        {"spacing", +[](LineGeometry& geometry, const Setting& value) { space_out(geometry.arrangement, value); }},
        {"wires", set_geometry_wires<none>},
        {"cncable", set_active_wire<concentric>},
        {"tscable", set_active_wire<tape>},
        {"cncables", set_geometry_wires<concentric>},
        {"tscables", set_geometry_wires<tape>},
        {"seasons"},
        {"ratings"},
        {"linetype"}};
}

PropertyList<Line> Line::properties() {
    using enum Wire::Screen;
    PropertyList<Line> list{
        {"bus1", +[](Line& line, const Setting& value) { line.from = value.bus(); }},
        {"bus2", +[](Line& line, const Setting& value) { line.to = value.bus(); }},
        {"linecode", set_line_code},
        {"length", &Line::length},
        {"phases", set_phases},
        {"r1", set_own_sequence<&Line::r1>},
        {"x1", set_own_sequence<&Line::x1>},
        {"r0", set_own_sequence<&Line::r0>},
        {"x0", set_own_sequence<&Line::x0>},
        {"c1", set_own_sequence<&Line::c1>},
        {"c0", set_own_sequence<&Line::c0>},
        {"rmatrix", set_matrix<Line, &LineMatrices::r_ohm>},
        {"xmatrix", set_matrix<Line, &LineMatrices::x_ohm>},
        {"cmatrix", set_matrix<Line, &LineMatrices::b_us>},
        {"switch", set_switch},
        {"rg", &Line::rg},
        {"xg", &Line::xg},
        {"rho", &Line::rho},
        {"geometry", set_geometry},
        {"units", +[](Line& line, const Setting& value) { line.metres = line.shown_metres = value.metres(); }},
        {"spacing", set_spacing},
        {"wires", set_line_wires<none>},
        {"earthmodel", +[](Line& line, const Setting& value) { line.earth_model = earth_model_of(value); }},
        {"cncables", set_line_wires<concentric>},
        {"tscables", set_line_wires<tape>},
        {"b1", set_own_sequence<&Line::c1, true>},
        {"b0", set_own_sequence<&Line::c0, true>},
        {"seasons"},
        {"ratings"},
        {"linetype"},
        {"normamps", &Line::amperes}};
    add_idle(list, reliability_names);
    list.emplace_back("basefreq", &Line::base_hz);
    return list;
}

void Line::keep_own(const Line& before) {
    from = before.from;
    to = before.to;
    if (geometry == nullptr && !spacing) {
        metres = before.metres;
        shown_metres = before.shown_metres;
        code_metres = 0;
        code = nullptr;
    }
}

} // namespace luciole::dss
