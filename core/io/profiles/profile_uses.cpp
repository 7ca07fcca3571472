#include "core/io/profiles/profile_uses.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

namespace luciole {
namespace {

using tables::Words;

/// What a panel is rated at, in W/m².
constexpr double standard_irradiance = 1000;

/// "load", "sun", or "dg 18" for one bus.
std::optional<FollowTarget> target_named(std::string_view typed) {
    static const std::map<std::string, Followers> words{
        {"load", Followers::loads},     {"loads", Followers::loads},    {"demand", Followers::loads},
        {"charge", Followers::loads},   {"dg", Followers::dgs},         {"dgs", Followers::dgs},
        {"production", Followers::dgs}, {"generation", Followers::dgs}, {"sun", Followers::sun},
        {"solar", Followers::sun},      {"pv", Followers::sun},         {"soleil", Followers::sun},
        {"wind", Followers::wind},      {"vent", Followers::wind},      {"price", Followers::prices},
        {"prix", Followers::prices}};
    const std::string name = lower_case(typed);
    const std::size_t word_end = std::min(name.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), name.size());
    const auto found = words.find(name.substr(0, word_end));
    if (found == words.end()) {
        return std::nullopt;
    }
    const std::size_t rest = name.find_first_not_of(" _:@", word_end);
    if (rest == std::string::npos) {
        return FollowTarget{found->second};
    }
    const std::string number = name.substr(rest);
    if (found->second > Followers::dgs || number.size() > 9 ||
        number.find_first_not_of("0123456789") != std::string::npos) {
        return std::nullopt;
    }
    return FollowTarget{found->second == Followers::loads ? Followers::loads_at_bus : Followers::dgs_at_bus,
                        std::stoi(number)};
}

double peak_of(const ProfileColumn& column) {
    return column.values.empty() ? 0 : std::ranges::max(column.values);
}

/// No network would carry its loads, or its DGs, so many times over.
bool is_far_above_one(const ProfileColumn& column) {
    const double most_multiplier = column.name.empty() ? 10 : 40;
    return std::reduce(column.values.begin(), column.values.end()) >
           most_multiplier * static_cast<double>(column.values.size());
}

/// How well the column's heading speaks of those followers: 0 if it does not.
int aptness(const ProfileSheet& sheet, const ProfileColumn& column, Followers followers) {
    const Words words(column.name);
    if (words.any_starts("clearsky clrsky reactive cost price uncert source flag")) {
        return 0;
    }
    const int actual = words.any_starts("forecast prevision ahead") ? 1 : 2;
    const bool is_quantity = column.kind <= ValueKind::power;
    switch (followers) {
    case Followers::sun:
        if (column.nominal) {
            return sheet.of_wind_farm ? 0 : words.any("dc") ? 6 : 7;
        }
        if (column.kind == ValueKind::irradiance) {
            return column.heading == "G(i)" || words.any("poa plane")                                  ? 5
                   : column.heading == "G(h)" || words.any("ghi global sw swgdn")                      ? 4
                   : words.any_starts("irradia sun solar") && !words.any_starts("diffuse direct beam") ? 3
                                                                                                       : 0;
        }
        return is_quantity && words.any_starts("pv ppv solar solaire photovolt") && !words.any("zenith angle") ? actual
                                                                                                               : 0;
    case Followers::wind:
        if (column.nominal || column.kind == ValueKind::wind_speed) {
            return column.nominal            ? (sheet.of_wind_farm ? 7 : 0)
                   : words.any("max min")    ? 1
                   : words.any("ws10m ws2m") ? 2
                                             : 3;
        }
        return is_quantity && words.any_starts("wind pwind eolien") && !words.any_starts("dir") ? actual : 0;
    default:
        return is_quantity && (words.any_starts("load pload demand consum consom usage charge verbrauch last import") ||
                               (words.any("active") && words.any("power puissance")))
                   ? actual
                   : 0;
    }
}

void add_inferred(const ProfileSheet& sheet, Followers followers, std::vector<ProfileUse>& uses) {
    std::vector<int> ranks;
    for (const ProfileColumn& column : sheet.columns) {
        const bool is_taken = std::ranges::count(uses, ranks.size(), &ProfileUse::column) > 0;
        ranks.push_back(is_taken ? 0 : 2 * aptness(sheet, column, followers));
        ranks.back() -= ranks.back() > 0 && column.fault ? 1 : 0;
    }
    const auto best = std::ranges::max_element(ranks);
    if (*best == 0 || std::ranges::count(uses, FollowTarget{followers}, &ProfileUse::target) > 0) {
        return;
    }
    ProfileUse use = use_with_likely_divisor(sheet, static_cast<std::size_t>(best - ranks.begin()), {followers});
    const bool has_rival =
        std::ranges::count(ranks, *best) > 1 && sheet.columns[use.column].kind != ValueKind::wind_speed;
    use.basis = use.by_peak || has_rival ? UseBasis::guessed : UseBasis::inferred;
    uses.push_back(use);
}

/// Where no heading says anything: a column that varies, and best one of powers.
ProfileUse best_guess(const ProfileSheet& sheet) {
    const auto rank = [](const ProfileColumn& column) {
        const bool is_constant = std::ranges::adjacent_find(column.values, std::not_equal_to()) == column.values.end();
        const Words words(column.name);
        return std::tuple(is_constant, words.any_starts("export inject"), column.kind != ValueKind::power,
                          !words.any_starts("val volume"));
    };
    const auto likeliest = std::ranges::min_element(sheet.columns, {}, rank);
    Followers followers = Words(likeliest->name).any_starts("produc generat yield") ? Followers::dgs : Followers::loads;
    if (sheet.of_wind_farm || sheet.of_solar_plant || likeliest->name == "electricity" ||
        likeliest->kind == ValueKind::irradiance) {
        followers = sheet.of_wind_farm ? Followers::wind : Followers::sun;
    }
    ProfileUse use =
        use_with_likely_divisor(sheet, static_cast<std::size_t>(likeliest - sheet.columns.begin()), {followers});
    use.basis = UseBasis::guessed;
    return use;
}

std::size_t column_called(const ProfileSheet& sheet, std::string_view typed) {
    for (const auto member : {&ProfileColumn::heading, &ProfileColumn::name}) {
        for (const bool exactly : {true, false}) {
            const auto found = std::ranges::find_if(sheet.columns, [&](const ProfileColumn& column) {
                return exactly ? column.*member == typed : lower_case(column.*member) == lower_case(typed);
            });
            if (found != sheet.columns.end() && !typed.empty()) {
                return static_cast<std::size_t>(found - sheet.columns.begin());
            }
        }
    }
    std::vector<std::string> names;
    for (const ProfileColumn& column : sheet.columns) {
        const std::string number = fmt::format("#{}", names.size() + 1);
        if (typed == number) {
            return names.size();
        }
        names.push_back(column.name.empty() ? number : column.name);
    }
    throw InputError(Text::tr("%1 has no column of values “%2”. It has: %3.")
                         .arg(sheet.origin)
                         .arg(std::string(typed))
                         .arg(fmt::to_string(fmt::join(names, ", "))));
}

} // namespace

ProfileUse use_with_likely_divisor(const ProfileSheet& sheet, std::size_t index, FollowTarget target) {
    constexpr double most_multiplier = 3;
    const ProfileColumn& column = sheet.columns[index];
    if (target.followers == Followers::prices) {
        return {index, target};
    }
    const bool is_power =
        column.kind == ValueKind::power ||
        (column.kind == ValueKind::number &&
         (peak_of(column) > most_multiplier || Words(column.name).any_starts("power puissance consum consom usage")));
    return {index, target, column.nominal, is_power && !column.nominal};
}

std::vector<ProfileUse> likely_uses(const ProfileSheet& sheet) {
    std::vector<ProfileUse> uses;
    std::optional<ProfileUse> prices;
    const bool of_provider = std::ranges::any_of(sheet.columns, [](const ProfileColumn& column) {
        return column.nominal || column.kind == ValueKind::irradiance;
    });
    for (std::size_t c = 0; c < sheet.columns.size(); ++c) {
        const ProfileColumn& column = sheet.columns[c];
        std::optional<FollowTarget> target =
            column.name.empty() && sheet.columns.size() == 1 ? FollowTarget() : target_named(column.name);
        if (column.kind == ValueKind::wind_speed) {
            const bool says_so = column.unit_in_heading || Words(column.name).any("speed vitesse");
            target = says_so && !of_provider ? std::optional(FollowTarget{Followers::wind}) : std::nullopt;
        }
        const bool is_power =
            column.kind == ValueKind::power || (column.kind == ValueKind::number && is_far_above_one(column));
        if (target && target->followers == Followers::prices) {
            prices = ProfileUse{.column = c, .target = *target, .basis = UseBasis::named};
        } else if (target && is_power) {
            uses.push_back(use_with_likely_divisor(sheet, c, *target));
            uses.back().basis = uses.back().by_peak ? UseBasis::guessed : UseBasis::inferred;
        } else if (target) {
            uses.push_back({.column = c, .target = *target, .basis = UseBasis::named});
        }
    }
    // A file that says what all DGs follow has not left their sun and wind to be inferred.
    const bool names_dgs = std::ranges::count(uses, FollowTarget{Followers::dgs}, &ProfileUse::target) > 0;
    for (const Followers followers : {Followers::loads, Followers::sun, Followers::wind}) {
        if (followers == Followers::loads || !names_dgs) {
            add_inferred(sheet, followers, uses);
        }
    }
    if (uses.empty()) {
        uses.push_back(prices && sheet.columns.size() == 1 ? *prices : best_guess(sheet));
    }
    if (prices && !sheet.columns[prices->column].fault &&
        std::ranges::count(uses, prices->column, &ProfileUse::column) == 0) {
        uses.push_back(*prices);
    }
    return uses;
}

ProfileUse parse_use(const ProfileSheet& sheet, std::string_view typed) {
    const std::size_t equals = typed.rfind('=');
    const std::vector<std::string_view> parts = split(typed.substr(equals + 1), "/");
    const std::optional<FollowTarget> target = target_named(parts[0]);
    if (equals == std::string_view::npos || !target || parts.size() > 2) {
        throw InputError(
            Text::tr(
                "Write “%1” as COLUMN=ROLE or COLUMN=ROLE/DIVISOR. The roles are load, dg, sun, wind and price, or "
                "load18 and dg18 for one bus.")
                .arg(std::string(typed)));
    }
    ProfileUse use{column_called(sheet, trimmed(typed.substr(0, equals))), *target};
    if (parts.size() == 1) {
        use.divisor = sheet.columns[use.column].nominal;
        return use;
    }
    use.by_peak = lower_case(parts[1]) == "peak";
    use.divisor = use.by_peak || parts[1].find(',') != std::string_view::npos ? std::nullopt : parse_number(parts[1]);
    if (!use.by_peak && use.divisor.value_or(0) == 0) {
        throw InputError(
            Text::tr("The divisor “%1” must be “peak” or a number other than zero.").arg(std::string(parts[1])));
    }
    return use;
}

std::string use_text(const ProfileSheet& sheet, const ProfileUse& use) {
    constexpr const char* roles[]{"load", "dg", "sun", "wind", "price", "load", "dg"};
    const ProfileColumn& column = sheet.columns[use.column];
    std::string text = fmt::format("#{}", use.column + 1);
    for (const std::string& name : {column.heading, column.name}) {
        text = !name.empty() && column_called(sheet, name) == use.column ? name : text;
    }
    text.append("=").append(roles[static_cast<int>(use.target.followers)]);
    text += use.target.followers >= Followers::loads_at_bus ? std::to_string(use.target.bus) : "";
    return text + (use.by_peak ? "/peak" : use.divisor ? fmt::format("/{}", *use.divisor) : "");
}

Profile profile_for(const ProfileSheet& sheet, const ProfileUse& use, Problems& notes) {
    const ProfileColumn& column = sheet.columns[use.column];
    const auto refuse = [&](const Text& cause) {
        throw InputError(Text::tr("%1: %2").arg(sheet.origin).arg(cause.arg(column.name)));
    };
    if (column.fault) {
        throw InputError(*column.fault);
    }
    notes.insert(notes.end(), column.notes.begin(), column.notes.end());
    Profile profile = sheet.timing;
    profile.name = column.name;
    profile.values = column.values;
    if (use.by_peak || use.divisor) {
        const double divisor = use.by_peak ? peak_of(column) : *use.divisor;
        if (use.by_peak && divisor <= 0) {
            refuse(Text::tr("The column “%1” has no value above zero to be divided by."));
        }
        std::ranges::for_each(profile.values, [divisor](double& value) { value /= divisor; });
        const Text message =
            use.by_peak ? Text::tr("The column “%1” was divided by its peak, %2, which stands for the nominal power.")
                        : Text::tr("The column “%1” was divided by %2, which stands for the nominal power.");
        notes.push_back(
            {Severity::note, "profile_divided",
             message.arg(column.name.empty() ? fmt::format("#{}", use.column + 1) : column.name)
                 .arg(Text::tr("%1%2").arg(divisor).arg(column.unit.empty() ? "" : "\u00A0" + column.unit))});
    } else if (column.kind == ValueKind::irradiance) {
        std::ranges::for_each(profile.values,
                              [](double& value) { value = std::clamp(value / standard_irradiance, 0.0, 1.0); });
        notes.push_back(
            {Severity::note, "pv_model",
             Text::tr(
                 "The output of PV is taken as its rating times “%1” over 1000 W/m², and at most its rating. Tilt, "
                 "temperature and losses are not counted.")
                 .arg(column.name)});
    } else if (column.kind == ValueKind::power && use.target.followers != Followers::prices) {
        refuse(Text::tr(
            "The column “%1” holds powers, but a profile holds multipliers. Say what to divide it by: its peak, or "
            "the nominal power."));
    } else if (column.kind == ValueKind::wind_speed) {
        if (use.target.followers != Followers::wind) {
            refuse(Text::tr("The column “%1” holds wind speeds, which only wind units can follow."));
        }
        profile.kind = ProfileKind::wind_speed;
    }
    return profile;
}

} // namespace luciole
