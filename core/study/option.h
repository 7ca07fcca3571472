#pragma once

#include "core/base/text.h"
#include "core/model/elements.h"

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace luciole {

/// Each kind's value is held as the type named beside it.
enum class OptionKind {
    flag,     ///< bool
    integer,  ///< double
    real,     ///< double
    choice,   ///< string: the key of one choice
    choices,  ///< vector<string>: the keys of several
    buses,    ///< vector<double>: bus numbers, which the window can pick on the diagram
    branches, ///< vector<double>: branch numbers, likewise
    numbers,  ///< vector<double>
    file,     ///< string
    name,     ///< string
    entries,  ///< vector<string>: a flag that may be repeated, parsed by the study
};

/// Empty while the option is unset.
using OptionValue =
    std::variant<std::monostate, bool, double, std::string, std::vector<double>, std::vector<std::string>>;

struct Choice {
    std::string key;
    Text label; ///< Empty for a choice that only the command line has.
};

/// Holds when the option `key` has one of these choices or, with none listed, is on, non-zero or not empty.
struct Condition {
    std::string key;
    std::vector<std::string> choices;
};

/// One setting of a study. Both the command-line flag and the field of the form are made from this.
struct Option {
    std::string key; ///< The flag, without its dashes.
    OptionKind kind = OptionKind::real;
    Text label; ///< Two or three words. Empty for an option that only the command line has.
    Text help;
    Unit unit = Unit::none;
    OptionValue default_value;
    Text when_unset; ///< What an empty field means: "total load", "no limit".
    double min = -unlimited;
    double max = unlimited;
    std::vector<Choice> choices;
    Text group; ///< The folded section of the form it goes in. Empty for the few that matter.
    std::vector<Condition>
        shown_when; ///< Unless one of these holds, the form hides it and a study refuses it. Empty: always.
    std::vector<Condition> hidden_when; ///< Likewise, if one of these holds.
    OptionValue window_value;           ///< What the form starts with, if not the default.
};

/// The values of a study's options.
class Settings {
public:
    /// Every option at its default.
    explicit Settings(std::vector<Option> options);

    /// Throws InputError for a value that the option does not allow.
    void set(const std::string& key, OptionValue value);
    /// Sets it from what was typed: "0.9", "firefly", "6,18,33". Entries accumulate.
    void parse(const std::string& key, const std::string& typed);

    const std::vector<Option>& options() const { return options_; }
    const OptionValue& value(const std::string& key) const;
    bool is_set(const std::string& key) const;
    bool is_default(const std::string& key) const;
    /// Whether one of its conditions holds, on an option that applies in its turn.
    bool applies(const Option& option) const;
    bool is_shown(const Option& option) const;

    bool flag(const std::string& key) const;
    int integer(const std::string& key) const;
    double real(const std::string& key) const;
    std::optional<double> optional_real(const std::string& key) const;
    /// A choice or a file. Like the lists below, it is empty while unset.
    std::string word(const std::string& key) const;
    std::vector<double> numbers(const std::string& key) const;
    std::vector<std::string> words(const std::string& key) const;

    /// The flags that give these values on the command line, leaving out defaults.
    std::string as_flags() const;

private:
    const Option& option(const std::string& key) const;

    std::vector<Option> options_;
    std::map<std::string, OptionValue> values_;
};

} // namespace luciole
