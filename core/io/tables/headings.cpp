#include "core/io/tables/headings.h"

#include "core/base/typed_text.h"

namespace luciole::tables {
namespace {

using enum ColumnRole;

bool is_among(std::string_view word, std::string_view choices) {
    for (std::size_t at = 0; !word.empty() && (at = choices.find(word, at)) != std::string_view::npos; ++at) {
        const std::size_t end = at + word.size();
        if ((at == 0 || choices[at - 1] == ' ') && (end == choices.size() || choices[end] == ' ')) {
            return true;
        }
    }
    return false;
}

std::string folded(std::string_view text) {
    // A lone combining accent is how macOS spells é.
    constexpr std::pair<std::string_view, std::string_view> spellings[]{
        {"é", "e"},     {"è", "e"},     {"ê", "e"},       {"É", "e"},          {"È", "e"},           {"à", "a"},
        {"À", "a"},     {"â", "a"},     {"î", "i"},       {"ô", "o"},          {"û", "u"},           {"ç", "c"},
        {"œ", "oe"},    {"Œ", "oe"},    {"mΩ", " mohm "}, {"\u03A9", " ohm "}, {"\u2126", " ohm "},  {"ω", " ohm "},
        {"µ", "u"},     {"μ", "u"},     {"φ", " phi"},    {"ϕ", " phi"},       {"\u0301", ""},       {"\u0300", ""},
        {"\u0302", ""}, {"/", " per "}, {"%", " % "},     {"#", " no "},       {"m\u2126", " mohm "}};
    std::string plain;
    while (!text.empty()) {
        const auto* spelling =
            std::ranges::find_if(spellings, [&](const auto& each) { return text.starts_with(each.first); });
        if (spelling != std::end(spellings)) {
            plain += spelling->second;
            text.remove_prefix(spelling->first.size());
            continue;
        }
        const char c = text.front();
        const bool kept = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : kept ? c : ' ';
        text.remove_prefix(1);
    }
    return plain;
}

constexpr std::string_view bus_words = "bus buses busbar node nodes noeud noeuds nud barre barres jdb";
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
        if (unit.empty()) {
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

/// The roles of columns that hold quantities.
ColumnRole quantity_role(const Words& words, std::string_view unit) {
    const bool reactive = is_among(unit, "kvar mvar var");
    const bool apparent = is_among(unit, "kva mva va");
    if (words.any("pf cos cosphi fp") || (words.any("factor facteur") && words.any("power puissance"))) {
        return words.any("dg gen generator pv") ? ignored : power_factor;
    }
    if (words.any("capacitor capacitors cap qc qcap qsh condensateur condensateurs compensation") ||
        (reactive && words.any("shunt injected bs"))) {
        return capacitor;
    }
    if (words.any("dg dgs pg qg pdg qdg pgen qgen gen generation generator production pv solar wind ged")) {
        return reactive || words.any("q qg qdg qgen reactive") ? dg_q : apparent ? ignored : dg_p;
    }
    if (words.any("rating rate ratea ampacity imax smax iadm limit limite capacity capacite admissible calibre") ||
        (words.any("max maximum rated") && (apparent || is_among(unit, "a ka")))) {
        return rating;
    }
    constexpr std::pair<ColumnRole, std::string_view> keywords[]{{ignored, "min max minimum maximum"},
                                                                 {r, "r r1 rij resistance res"},
                                                                 {x, "x x1 xij xl reactance"},
                                                                 {b, "b b1 susceptance charging"},
                                                                 {length, "length len longueur distance"},
                                                                 {tap, "tap ratio rapport"},
                                                                 {q, "q ql qd qload qch reactive reactif"},
                                                                 {p, "p pl pd pload pch active actif real"}};
    for (const auto& [role, names] : keywords) {
        if (words.any(names)) {
            return role == p && apparent ? s : role;
        }
    }
    if (reactive || apparent || is_among(unit, "kw mw w")) {
        return reactive ? q : apparent ? s : p;
    }
    if (is_among(unit, "km m mi ft kft") && words.only("l")) {
        return length;
    }
    if (is_among(unit, "kv v") || (unit.empty() && words.any("basekv vn un vnom"))) {
        return kv;
    }
    return ignored;
}

ColumnRole naming_role(const Words& words) {
    const bool of_bus = words.any(bus_words);
    const auto is = [&](std::string_view names) {
        return is_among(words.list.front(), names) && (words.list.size() == 1 || (words.list.size() == 2 && of_bus));
    };
    const auto numbered = [&](std::string_view names) { return of_bus && words.list.size() == 2 && words.any(names); };
    if (words.any("from frombus fromnode fbus sending send sender start depart origine origin amont upstream parent "
                  "emetteur emission source bus1 node1") ||
        is("de du f fr se") || numbered("1 f")) {
        return from;
    }
    if (words.any("to tobus tonode tbus receiving receive receiver recv end arrivee extremite aval downstream "
                  "destination target recepteur reception vers bus2 node2") ||
        is("a au t j re") || numbered("2 t j")) {
        return to;
    }
    if (words.any("load demand charge consommation") && !of_bus) {
        return p;
    }
    if (words.any("open ouvert ouverte tie") && !words.any("closed ferme no number")) {
        return open;
    }
    if (words.any("status state etat statut closed ferme fermee service inservice switch interrupteur")) {
        return words.any("no n number id") ? label : words.any("out hors") ? open : closed;
    }
    if (words.any("type code")) {
        return of_bus || words.list.size() == 1 ? bus_type : ignored;
    }
    if (words.any("name nom label libelle designation")) {
        return name;
    }
    if (words.only(std::string(bus_words) + " busno busid nodeid load jeu " + std::string(number_words))) {
        return of_bus || words.any("busno busid nodeid") || is("i") ? bus : is("s") ? s : label;
    }
    const bool counts = words.only("branch branche br line ligne section troncon " + std::string(number_words));
    return counts ? label : ignored;
}

ColumnRole role_of(const Words& words, std::string_view unit) {
    if (words.any("loss losses ploss qloss perte pertes flow flux transit cost cout r0 x0 b0 zero homopolaire drop "
                  "chute angle") ||
        (words.any("b") && words.any("2 half")) || (words.any("r") && words.any("x"))) {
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
    return role != ignored || words.list.empty() || words.any("min max") ? role : naming_role(words);
}

} // namespace

Words::Words(std::string_view text) {
    constexpr std::size_t longest = 200;
    const std::string plain = folded(text.substr(0, longest));
    for (const std::string_view word : split(plain, " ")) {
        if (!list.empty() && ((list.back() == "p" && word == "u") || (list.back() == "per" && word == "unit"))) {
            list.back() = "pu";
        } else if (!word.empty()) {
            list.emplace_back(word);
        }
    }
}

bool Words::any(std::string_view choices) const {
    return std::ranges::any_of(list, [&](const std::string& word) { return is_among(word, choices); });
}

bool Words::only(std::string_view choices) const {
    return std::ranges::all_of(list, [&](const std::string& word) { return is_among(word, choices); });
}

TableColumn read_heading(const std::string& heading) {
    Words words(heading);
    const std::string unit = take_unit(words.list);
    TableColumn column{heading, role_of(words, unit)};
    column.unit = unit_for(column.role, heading);
    return column;
}

const CellUnit* unit_for(ColumnRole role, const std::string& heading) {
    Words words(heading);
    std::string unit = take_unit(words.list);
    const Dimension dimension = entry_of(role).dimension;
    if (dimension == Dimension::power && is_among(unit, "kvar kva mvar mva var va")) {
        unit = unit.starts_with('k') ? "kw" : unit.starts_with('m') ? "mw" : "w";
    }
    // "R per km (ohm)" is not in ohms.
    const bool per_length = dimension == Dimension::impedance && words.any("km m mi mile lineique");
    return per_length && unit == "ohm" ? nullptr : find_unit(dimension, unit);
}

bool speaks_of_ties(std::string_view title) {
    const Words words(title);
    return words.any("tie ties tieline tielines open ouvert ouverts ouverte ouvertes bouclage secours") &&
           !words.any("with without and including avec sans et");
}

} // namespace luciole::tables
