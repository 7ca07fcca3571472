#include "core/study/option.h"

#include "core/base/input_error.h"
#include "core/base/overloaded.h"
#include "core/base/typed_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace luciole {
namespace {

void check_number(const Option& option, double number) {
    const bool whole = option.kind != OptionKind::real && option.kind != OptionKind::numbers;
    if (whole && (number != std::floor(number) || std::abs(number) > std::numeric_limits<int>::max())) {
        throw InputError(Text::tr("%1 is not a whole number, or is too large.").arg(number));
    }
    if (!(number >= option.min)) {
        throw InputError(Text::tr("It must be at least %1.").arg(option.min));
    }
    if (number > option.max) {
        throw InputError(Text::tr("It must be at most %1.").arg(option.max));
    }
}

void check_word(const Option& option, const std::string& word) {
    if (option.choices.empty() || std::ranges::count(option.choices, word, &Choice::key) > 0) {
        return;
    }
    std::vector<std::string> keys;
    std::ranges::transform(option.choices, std::back_inserter(keys), &Choice::key);
    throw InputError(Text::tr("“%1” is not one of: %2.").arg(word).arg(fmt::to_string(fmt::join(keys, ", "))));
}

double typed_number(std::string_view typed) {
    const std::optional<double> number = parse_number(typed);
    if (!number) {
        throw InputError(Text::tr("“%1” is not a number.").arg(std::string(typed)));
    }
    return *number;
}

/// Semicolons, where there are any, are the only separators, so that commas can be decimal.
std::vector<std::string_view> list_items(const std::string& typed) {
    std::vector<std::string_view> items = split(typed, typed.find(';') == std::string::npos ? ", " : ";");
    std::erase(items, std::string_view());
    return items;
}

template <class Held>
Held held_or_empty(const OptionValue& value) {
    return std::holds_alternative<std::monostate>(value) ? Held() : std::get<Held>(value);
}

} // namespace

Settings::Settings(std::vector<Option> options) : options_(std::move(options)) {
    for (const Option& option : options_) {
        values_[option.key] = option.default_value;
    }
}

void Settings::set(const std::string& key, OptionValue value) {
    const Option& rules = option(key);
    std::visit(Overloaded{[](std::monostate) {}, [](bool) {}, [&](double number) { check_number(rules, number); },
                          [&](const std::string& word) { check_word(rules, word); },
                          [&](const std::vector<double>& numbers) {
                              std::ranges::for_each(numbers, [&](double number) { check_number(rules, number); });
                          },
                          [&](const std::vector<std::string>& words) {
                              std::ranges::for_each(words, [&](const std::string& word) { check_word(rules, word); });
                          }},
               value);
    if (std::holds_alternative<std::monostate>(value)) {
        value = rules.default_value;
    }
    values_[key] = std::move(value);
}

void Settings::parse(const std::string& key, const std::string& typed) {
    switch (option(key).kind) {
    case OptionKind::flag: set(key, typed != "false" && typed != "0"); break;
    case OptionKind::integer:
    case OptionKind::real: set(key, typed_number(typed)); break;
    case OptionKind::choice:
    case OptionKind::name:
    case OptionKind::file: set(key, typed); break;
    case OptionKind::choices: {
        const std::vector<std::string_view> items = list_items(typed);
        set(key, std::vector<std::string>(items.begin(), items.end()));
        break;
    }
    case OptionKind::buses:
    case OptionKind::branches:
    case OptionKind::numbers: {
        std::vector<double> list;
        std::ranges::transform(list_items(typed), std::back_inserter(list), typed_number);
        set(key, std::move(list));
        break;
    }
    case OptionKind::entries: {
        std::vector<std::string> entries = words(key);
        entries.push_back(typed);
        set(key, std::move(entries));
        break;
    }
    }
}

const Option& Settings::option(const std::string& key) const {
    const auto found = std::ranges::find(options_, key, &Option::key);
    if (found == options_.end()) {
        throw std::out_of_range("no option is called " + key);
    }
    return *found;
}

const OptionValue& Settings::value(const std::string& key) const {
    return values_.at(option(key).key);
}

bool Settings::is_set(const std::string& key) const {
    return !std::holds_alternative<std::monostate>(value(key));
}

bool Settings::is_default(const std::string& key) const {
    return value(key) == option(key).default_value;
}

bool Settings::is_shown(const Option& option) const {
    return !option.label.empty() && applies(option);
}

bool Settings::applies(const Option& option) const {
    const auto holds = [&](const Condition& condition) {
        if (condition.key != option.key && !applies(this->option(condition.key))) {
            return false;
        }
        const auto listed = [&](const std::string& word) {
            return condition.choices.empty() || std::ranges::count(condition.choices, word) > 0;
        };
        return std::visit(
            Overloaded{[](std::monostate) { return false; }, [](bool on) { return on; },
                       [](double number) { return number != 0; }, [&](const std::string& word) { return listed(word); },
                       [](const std::vector<double>& numbers) { return !numbers.empty(); },
                       [&](const std::vector<std::string>& words) { return std::ranges::any_of(words, listed); }},
            value(condition.key));
    };
    return (option.shown_when.empty() || std::ranges::any_of(option.shown_when, holds)) &&
           std::ranges::none_of(option.hidden_when, holds);
}

bool Settings::flag(const std::string& key) const {
    return held_or_empty<bool>(value(key));
}

int Settings::integer(const std::string& key) const {
    return static_cast<int>(real(key));
}

double Settings::real(const std::string& key) const {
    return std::get<double>(value(key));
}

std::optional<double> Settings::optional_real(const std::string& key) const {
    return is_set(key) ? std::optional(real(key)) : std::nullopt;
}

std::string Settings::word(const std::string& key) const {
    return held_or_empty<std::string>(value(key));
}

std::vector<double> Settings::numbers(const std::string& key) const {
    return held_or_empty<std::vector<double>>(value(key));
}

std::vector<std::string> Settings::words(const std::string& key) const {
    return held_or_empty<std::vector<std::string>>(value(key));
}

std::string Settings::as_flags() const {
    std::vector<std::string> flags;
    for (const Option& option : options_) {
        if (value(option.key) == option.default_value) {
            continue;
        }
        const auto add = [&](const auto& argument) { flags.push_back(fmt::format("--{} {}", option.key, argument)); };
        std::visit(Overloaded{[](std::monostate) {},
                              [&](bool on) {
                                  if (on) {
                                      flags.push_back("--" + option.key);
                                  }
                              },
                              [&](double number) { add(number); }, [&](const std::string& word) { add(word); },
                              [&](const std::vector<double>& numbers) { add(fmt::to_string(fmt::join(numbers, ","))); },
                              [&](const std::vector<std::string>& words) {
                                  if (option.kind == OptionKind::entries) {
                                      std::ranges::for_each(words, add);
                                  } else {
                                      add(fmt::to_string(fmt::join(words, ",")));
                                  }
                              }},
                   value(option.key));
    }
    return fmt::to_string(fmt::join(flags, " "));
}

} // namespace luciole
