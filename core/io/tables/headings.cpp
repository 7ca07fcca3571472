#include "core/io/tables/headings.h"

#include <algorithm>

namespace luciole::tables {
namespace {

using enum ColumnRole;

constexpr std::string_view bus_words =
    "bus buses busbar node nodes noeud noeuds nud barre barres jdb barra barras nodo nodos";
constexpr std::string_view load_words = "load loads demand charge charges consommation";
constexpr std::string_view number_words = "no n nr num number numero id i index sl s de du d la";

/// The spellings of each unit, by its key in `units_of`.
constexpr std::pair<std::string_view, std::string_view> unit_spellings[]{
    {"ohm", "ohm ohms"},
    {"mohm", "mohm mohms milliohm milliohms"},
    {"pu", "pu"},
    {"%", "% percent"},
    {"us", "us microsiemens umho"},
    {"kw", "kw"},
    {"mw", "mw"},
    {"w", "w watt watts"},
    {"kvar", "kvar kvars"},
    {"mvar", "mvar mvars"},
    {"var", "var vars"},
    {"kva", "kva"},
    {"mva", "mva"},
    {"va", "va"},
    {"ka", "ka"},
    {"kv", "kv"},
    {"km", "km kms"},
    {"mi", "mi mile miles"},
    {"ft", "ft feet"},
    {"kft", "kft"},
    // A single letter is a unit only at the end, after a name.
    {"m", "m metre metres meter meters"},
    {"a", "a amp amps ampere amperes"},
    {"v", "v volt volts"},
    {"s", "s siemens mho"}};

std::string_view unit_at(const std::vector<std::string>& words, std::size_t i) {
    const auto* found =
        std::ranges::find_if(unit_spellings, [&](const auto& unit) { return is_among(words[i], unit.second); });
    const bool ends = i + 1 == words.size() || words[i + 1] == "per";
    const bool is_letter = words[i].size() == 1 && words[i] != "%";
    return found == std::end(unit_spellings) || (is_letter && (i == 0 || !ends)) ? std::string_view() : found->first;
}

/// Takes the unit out of the words: "ohm per km" gives "ohm/km".
std::string take_unit(std::vector<std::string>& words) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        std::string unit(unit_at(words, i));
        // "Va (deg)" is an angle.
        if (unit.empty() ||
            (unit == "va" && i == 0 && (words.size() == 1 || is_among(words[1], "deg degree degrees rad")))) {
            continue;
        }
        std::size_t end = i + 1;
        if (end + 1 < words.size() && is_among(words[end], "per par")) {
            unit.append("/").append(unit_at(words, end + 1));
            end += 2;
        } else if (end < words.size() && unit == "ohm" && !unit_at(words, end).empty()) {
            unit.append("/").append(unit_at(words, end++));
        }
        // A multiplier, as in "x 10^-3 pu" or "100 kW", makes it another unit.
        const bool scaled = std::ranges::any_of(
            words, [](const std::string& word) { return is_among(word, "10 100 1000 x10 x100 x1000 1e"); });
        const bool states_base = unit == "pu" && std::ranges::count(words, "mva") > 0;
        words.erase(words.begin() + static_cast<std::ptrdiff_t>(i), words.begin() + static_cast<std::ptrdiff_t>(end));
        return scaled && !states_base ? "?" : unit;
    }
    return {};
}

/// "FromBusID" as three words, but "kW" and "PLi" as one.
std::string with_humps_parted(std::string_view heading) {
    const auto is_lower = [&](std::size_t at) { return heading[at] >= 'a' && heading[at] <= 'z'; };
    std::string parted;
    for (std::size_t at = 0; at < heading.size(); ++at) {
        const bool is_hump = at >= 2 && heading[at] >= 'A' && heading[at] <= 'Z' && is_lower(at - 1) &&
                             (is_lower(at - 2) || is_among(heading.substr(at - 2, 2), "To In"));
        const bool starts_unit = is_hump && is_among(heading.substr(at - 1, 2), "kW kV");
        parted.insert(parted.size() - (starts_unit ? 1 : 0), is_hump ? " " : "") += heading[at];
    }
    return parted;
}

/// With "LoadKW" and "BusFrom" as two words.
Words heading_words(std::string_view heading) {
    Words words(with_humps_parted(heading));
    for (auto word = words.list.begin(); word != words.list.end(); ++word) {
        for (std::size_t cut = 1; cut < word->size(); ++cut) {
            const std::string_view whole = *word;
            if (is_among(whole.substr(0, cut),
                         "from to start end bus node load line r x p q s length base dg kw kvar") &&
                is_among(
                    whole.substr(cut),
                    "from to bus node busid nodeid busno name id no type load ohm ohms pu kw kvar kva mw mvar km kv")) {
                std::string second(whole.substr(cut));
                word->resize(cut);
                word = words.list.insert(word + 1, std::move(second));
                break;
            }
        }
    }
    return words;
}

/// "Node A" is not in amperes, nor "Node B" a susceptance.
ColumnRole numbered_end(const Words& words) {
    if (words.list.size() != 2 || !(words.any(bus_words) || words.any("end extremite terminal"))) {
        return ignored;
    }
    return words.any("1 a f") ? from : words.any("2 b t j") ? to : ignored;
}

/// The columns of a textbook's tables, beside those of a feeder's.
ColumnRole textbook_role(const Words& words, std::string_view unit) {
    const bool reactive = is_among(unit, "kvar mvar var") || words.any("q qg qgen reactive");
    if (words.any("b bc y ysh bsh susceptance charging admittance") && words.any("2 half demi")) {
        return b_half;
    }
    if (words.any("shift dephasage") || (words.any("phi") && words.list.size() == 1)) {
        return shift;
    }
    if (words.any("angle ang theta delta va") && !words.any("min max load charge pf tan") && unit.size() < 2) {
        return angle;
    }
    if (words.any("qmin qgmin") || (reactive && words.any("min minimum") && !words.any(load_words))) {
        return q_min;
    }
    if (words.any("qmax qgmax") ||
        (reactive && words.any("max maximum") && words.any("q qg gen generation") && !words.any(load_words))) {
        return q_max;
    }
    if (words.any("pinj qinj") || (words.any("net nette") && words.any("injection injected injectee"))) {
        return reactive || words.any("qinj") ? q_net : p_net;
    }
    const bool of_voltage =
        words.any("v u vm vsp vset vg vmag voltage volt tension") && !words.any("min max drop chute");
    if (of_voltage && (unit == "pu" || (unit.empty() && words.any("vm vsp vset vg vmag")))) {
        return v_set;
    }
    return words.any("gs gsh") ? shunt_p : ignored;
}

/// The roles of columns that hold quantities.
ColumnRole quantity_role(const Words& words, std::string_view unit) {
    const bool reactive = is_among(unit, "kvar mvar var");
    const bool apparent = is_among(unit, "kva mva va");
    const bool is_power = reactive || apparent || is_among(unit, "kw mw w");
    const bool of_load = is_power && words.any(load_words);
    // Not the three-phase total at the receiving bus, nor a nominal voltage between lines.
    if (((is_power || is_among(unit, "kv v")) && words.any("phase ln neutral neutre simple") &&
         !words.any("3 three to entre total")) ||
        (is_power && words.any("from sending"))) {
        return ignored;
    }
    if (words.any("tan tg tanphi tgphi tangente")) {
        return words.any("dg gen generator pv delta") ? ignored : tan_phi;
    }
    if (words.any("cap") && (apparent || is_among(unit, "a ka"))) {
        return rating;
    }
    if (words.any("pf cos cosphi fp") || (words.any("factor facteur") && words.any("power puissance"))) {
        return words.any("dg gen generator pv") ? ignored : power_factor;
    }
    if (words.any("capacitor capacitors cap qc qcap qsh condensateur condensateurs compensation") ||
        (reactive && words.any("shunt injected bs"))) {
        return capacitor;
    }
    if (words.any(
            "dg dgs pg qg pgi qgi pdg qdg pgen qgen gen generation generator production pv solar wind ged injection "
            "injected injectee")) {
        return reactive || words.any("q qg qgi qdg qgen reactive") ? dg_q : apparent ? ignored : dg_p;
    }
    if (words.any("rating rate ratea ampacity imax smax iadm limit limite capacity capacite admissible calibre") ||
        (words.any("max maximum rated") && !of_load && (apparent || is_among(unit, "a ka")))) {
        return rating;
    }
    if (words.any("min minimum pmin pmax vmin vmax") || (words.any("max maximum") && !of_load)) {
        return ignored;
    }
    constexpr std::pair<ColumnRole, std::string_view> keywords[]{
        {r, "r r1 rij resistance res resistencia widerstand"},
        {x, "x x1 xij xl reactance reactancia reatancia reaktanz"},
        {b, "b b1 bc susceptance charging"},
        {length, "length len longueur distance"},
        {tap, "tap ratio rapport"},
        {q, "q ql qd qli qdi qload qch reactive reactif"},
        {p, "p pl pd pli pdi pload pch active actif real"}};
    for (const auto& [role, names] : keywords) {
        if (words.any(names)) {
            return role == p && apparent ? s : role;
        }
    }
    if (is_power) {
        return reactive ? q : apparent ? s : p;
    }
    if (is_among(unit, "km m mi ft kft") && words.only("l")) {
        return length;
    }
    if (is_among(unit, "kv v") || (unit.empty() && words.any("vn un vnom"))) {
        return kv;
    }
    return ignored;
}

ColumnRole naming_role(const Words& words) {
    const bool of_bus = words.any(bus_words);
    const auto is = [&](std::string_view names) {
        return is_among(words.list.front(), names) && (words.list.size() == 1 || (words.list.size() == 2 && of_bus));
    };
    if (words.any(load_words) && !of_bus && !words.any("name nom type id no class category factor facteur profile")) {
        return p;
    }
    if (words.any("from fbus origem origen sending send sender start depart origine origin amont upstream parent "
                  "emetteur emission source initial bus1 node1") ||
        is("de du f fr se")) {
        return from;
    }
    if (words.any("to tbus para destino receiving receive receiver recv end arrivee extremite aval downstream "
                  "destination target final recepteur reception vers bus2 node2") ||
        is("a au t j re")) {
        return to;
    }
    if (words.any("open ouvert ouverte tie") && !words.any("closed ferme no number")) {
        return open;
    }
    if (words.any("status state etat statut closed ferme fermee service inservice switch interrupteur")) {
        return words.any("no n number id") ? label : words.any("out hors") ? open : closed;
    }
    if (words.any("type code tipo")) {
        return of_bus || words.list.size() == 1 ? bus_type : ignored;
    }
    if (words.any("name nom label libelle designation")) {
        return name;
    }
    if (words.only(std::string(bus_words) + " load jeu location emplacement " + std::string(number_words))) {
        return of_bus || words.any("location emplacement") || is("i") ? bus : is("s") ? s : label;
    }
    const bool counts = words.only("branch branche br line ligne section troncon " + std::string(number_words));
    return counts ? label : ignored;
}

ColumnRole role_of(const Words& words, std::string_view unit) {
    // A legend may follow, as in "Type (load=0, gen=1)".
    if (words.any("type code") && words.any("0 1 2 3") && words.any("slack swing pq pv load gen ref")) {
        return bus_type;
    }
    if (const ColumnRole role = textbook_role(words, unit); role != ignored) {
        return role;
    }
    if (words.any("loss losses ploss qloss perte pertes flow flux transit cost cout r0 x0 b0 zero homopolaire drop "
                  "chute angle") ||
        (words.any("r") && words.any("x"))) {
        return ignored;
    }
    if (words.any("y latitude lat northing ycoord")) {
        return unit.empty() || is_among(unit, "m km ft") ? north : ignored;
    }
    if (words.any("longitude lon easting xcoord") ||
        (words.any("x") && (words.any("coord coordinate coordonnee pos position") || is_among(unit, "m km ft")))) {
        return east;
    }
    const ColumnRole role = quantity_role(words, unit);
    const bool is_quantity = words.any("min max") || (unit.size() > 1 && unit != "?");
    return role != ignored || words.list.empty() || is_quantity ? role : naming_role(words);
}

} // namespace

std::vector<std::string> rejoined(const std::vector<std::string>& words) {
    std::vector<std::string> headings;
    for (const std::string& cell : words) {
        const Words next(cell);
        const Words before(headings.empty() ? "" : headings.back());
        const ColumnRole role = read_heading(headings.empty() ? "" : headings.back()).role;
        const bool continues =
            (next.only("bus node end") && (role == from || role == to)) ||
            (next.only("no number id") && !headings.empty()) ||
            (before.only("noeud in en power") && !next.any("p pl x name nom type") && !headings.empty()) ||
            (entry_of(role).dimension != Dimension::none && read_heading(headings.back()).unit == nullptr &&
             next.only("ohm ohms per km pu kw kvar mw mvar kva mva"));
        if (continues) {
            headings.back() = headings.back() + ' ' + cell;
        } else {
            headings.push_back(cell);
        }
    }
    return headings;
}

bool names_unit(const std::string& heading) {
    Words words = heading_words(heading);
    return !take_unit(words.list).empty();
}

TableColumn read_heading(const std::string& heading) {
    Words words = heading_words(heading);
    if (const ColumnRole end = numbered_end(words); end != ignored) {
        return {heading, end};
    }
    const std::string unit = take_unit(words.list);
    TableColumn column{heading, role_of(words, unit)};
    column.unit = unit_for(column.role, heading);
    return column;
}

const CellUnit* unit_for(ColumnRole role, const std::string& heading) {
    Words words = heading_words(heading);
    std::string unit = take_unit(words.list);
    const Dimension dimension = entry_of(role).dimension;
    if (dimension == Dimension::power && is_among(unit, "kvar kva mvar mva var va")) {
        unit = unit.starts_with('k') ? "kw" : unit.starts_with('m') ? "mw" : "w";
    }
    // "R per km (ohm)" is not in ohms.
    const bool per_length = dimension == Dimension::impedance && words.any("km m mi mile lineique");
    return per_length && unit == "ohm" ? nullptr : find_unit(dimension, unit);
}

CellMeasure measure_in(std::string_view cell, ColumnRole role) {
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    if (end == 0 || end == cell.size() || cell.ends_with('%')) {
        return {cell};
    }
    Words words("value " + std::string(cell.substr(end)));
    take_unit(words.list);
    const CellUnit* unit = words.list.size() == 1 ? unit_for(role, "value " + std::string(cell.substr(end))) : nullptr;
    return {unit != nullptr ? cell.substr(0, end) : cell, unit};
}

bool speaks_of_total(std::string_view text) {
    return text.starts_with("Σ") || text.starts_with("∑") ||
           Words(text).any("total totals totaux totale subtotal sum somme suma soma summe gesamt average mean moyenne");
}

bool speaks_of_ties(std::string_view title) {
    const Words words(title);
    return words.any("tie ties tieline tielines open ouvert ouverts ouverte ouvertes bouclage secours") &&
           !words.any("with without and including avec sans et");
}

} // namespace luciole::tables
