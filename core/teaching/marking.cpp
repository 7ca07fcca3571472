#include "core/teaching/marking.h"

#include "core/base/input_error.h"
#include "core/base/overloaded.h"
#include "core/base/typed_text.h"
#include "core/model/kinds.h"
#include "core/model/validation.h"
#include "core/study/study.h"

#include <map>

namespace luciole {
namespace {

/// Undoes one kind of change in the attempt. What still differs after the allowed kinds are undone is forbidden.
using Revert = void (*)(const Network& start, Network& attempt);

template <class Element>
void restore(const Network& start, Network& attempt) {
    attempt.table<Element>() = start.table<Element>();
}

template <auto... Members>
void restore_in_branches(const Network& start, Network& attempt) {
    for (Branch& branch : attempt.branches) {
        if (const Branch* original = start.branches.find(branch.id)) {
            ((branch.*Members = original->*Members), ...);
        }
    }
}

/// Only a move to as many other nodes: more conductors would be new building.
void restore_phases(const Network& start, Network& attempt) {
    const auto move_back = [](Nodes& nodes, const Nodes& original) {
        nodes = nodes.size() == original.size() ? original : nodes;
    };
    for (Branch& branch : attempt.branches) {
        const Branch* original = start.branches.find(branch.id);
        if (original == nullptr) {
            continue;
        }
        move_back(branch.wiring.from_nodes, original->wiring.from_nodes);
        move_back(branch.wiring.to_nodes, original->wiring.to_nodes);
        if (branch.coils && original->coils && branch.coils->windings.size() == original->coils->windings.size()) {
            for (std::size_t index = 0; Coil& coil : branch.coils->windings) {
                move_back(coil.nodes, original->coils->windings[index++].nodes);
            }
        }
    }
    for_each_equipment(attempt, [&]<class Element>(Element& element) {
        if (const Element* original = start.table<Element>().find(element.id)) {
            move_back(element.phasing.nodes, original->phasing.nodes);
        }
    });
}

/// Lessons name equipment as files do, but for shunts.
std::map<std::string, Revert> with_equipment(std::map<std::string, Revert> reverts) {
    ElectricalKinds::for_each([&]<class Element>() {
        if constexpr (Equipment<Element>) {
            reverts[std::same_as<Element, Shunt> ? "capacitors" : ElementTraits<Element>::key] = restore<Element>;
        }
    });
    return reverts;
}

const std::map<std::string, Revert> reverts =
    with_equipment({{"switches", restore_in_branches<&Branch::closed>},
                    {"phases", restore_phases},
                    {"ratings", restore_in_branches<&Branch::rating, &Branch::rating_unit>},
                    {"taps", restore_in_branches<&Branch::tap, &Branch::shift_deg, &Branch::taps>},
                    {"lines", restore_in_branches<&Branch::unit, &Branch::r, &Branch::x, &Branch::b, &Branch::conductor,
                                                  &Branch::length_km, &Branch::rating, &Branch::rating_unit>}});

Text forbidden_change(const Lesson& lesson, const Network& start, const Network& attempt) {
    Network reverted = attempt;
    for (const std::string& word : lesson.may_change) {
        reverts.at(word)(start, reverted);
    }
    for (const Revert harmless :
         {restore<Busbar>, restore<Wire>, restore<Note>, restore<Conductor>, restore<Scenario>, restore<Hub>,
          restore<Site>, restore<Route>, restore<Backdrop>, restore<TransformerType>}) {
        harmless(start, reverted);
    }
    const Changes changes = difference(start, reverted);
    if (changes.empty()) {
        return {};
    }
    const std::vector<Id> ids = changed_ids(changes);
    const Id first = ids.empty() ? Id::none : ids.front();
    const Text what = describe(first < start.unused_id() ? start : attempt, first);
    return Text::tr("%1: this lesson does not let you change that. Undo it, or start again.").arg(what);
}

std::optional<double> counted(const std::string& name, const Network& start, const Network& attempt) {
    const auto sum = [](const auto& table, auto value) {
        double total = 0;
        for (const auto& element : table) {
            total += value(element);
        }
        return total;
    };
    const std::map<std::string, double> counts{
        {"dgs", attempt.dgs.size()},
        {"dg_kw", sum(attempt.dgs, [](const Dg& dg) { return dg.p_kw; })},
        {"dg_kvar", sum(attempt.dgs,
                        [](const Dg& dg) { return dg.control == DgControl::fixed ? std::abs(dg.q_kvar) : unlimited; })},
        {"capacitors", attempt.shunts.size()},
        {"capacitor_kvar", sum(attempt.shunts, [](const Shunt& shunt) { return shunt.q_kvar; })},
        {"changed_branches", sum(attempt.branches, [&](const Branch& branch) {
             return !start.branches.contains(branch.id) || start.branches.at(branch.id) != branch ? 1 : 0;
         })}};
    return counts.contains(name) ? std::optional(counts.at(name)) : std::nullopt;
}

std::optional<double> number_in(const Value& value) {
    return std::visit(Overloaded{[](bool yes) { return std::optional<double>(yes); },
                                 [](int number) { return std::optional<double>(number); },
                                 [](double number) { return std::optional(number); },
                                 [](const auto&) { return std::optional<double>(); }},
                      value);
}

bool is_called(const Value& value, std::string_view name) {
    const auto* term = std::get_if<Term>(&value);
    const auto* words = std::get_if<std::string>(&value);
    return term != nullptr    ? term->key == name
           : words != nullptr ? *words == name
                              : parse_number(name) && number_in(value) == parse_number(name);
}

/// By a key of the JSON, or as table[row].column, where a row is named by its first cell that has a key.
std::optional<double> read_from(const Report& report, const std::string& name) {
    const std::vector<std::string_view> parts = split(name, "[].");
    if (const auto figure = std::ranges::find(report.figures, name, &Figure::key); figure != report.figures.end()) {
        return number_in(figure->value);
    }
    if (const auto table = std::ranges::find(report.tables, parts[0], &ReportTable::key);
        table != report.tables.end() && parts.size() == 4) {
        const auto index = [&](auto column) { return static_cast<std::size_t>(column - table->columns.begin()); };
        const std::size_t naming =
            index(std::ranges::find_if(table->columns, [](const Column& each) { return !each.key.empty(); }));
        const std::size_t wanted = index(std::ranges::find(table->columns, parts[3], &Column::key));
        for (const Row& row : table->rows) {
            if (wanted < row.cells.size() && is_called(row.cells[naming], parts[1])) {
                return number_in(row.cells[wanted]);
            }
        }
    }
    throw InputError(Text::tr("The lesson asks for “%1”, which the study does not give.").arg(name));
}

bool holds(const Check& check, double value) {
    constexpr double slack = 1e-9;
    return (check.comparison == ">=" || value <= check.bound + slack) &&
           (check.comparison == "<=" || value >= check.bound - slack);
}

} // namespace

void require_changeable(const std::string& word) {
    if (!reverts.contains(word)) {
        std::string words;
        for (const auto& [known, revert] : reverts) {
            words += (words.empty() ? "" : ", ") + known;
        }
        throw InputError(Text::tr("“%1” is not one of: %2.").arg(word).arg(words));
    }
}

Settings settings_from(const std::vector<Option>& options, const std::vector<std::string>& flags) {
    Settings settings(options);
    for (auto flag = flags.begin(); flag != flags.end(); ++flag) {
        const auto option = std::ranges::find_if(options, [&](const Option& each) { return "--" + each.key == *flag; });
        if (option == options.end() || option->kind == OptionKind::file ||
            (option->kind != OptionKind::flag && flag + 1 == flags.end())) {
            throw InputError(Text::tr("“%1” is not a flag that can be used here, or lacks its value.").arg(*flag));
        }
        settings.parse(option->key, option->kind == OptionKind::flag ? "true" : *++flag);
    }
    return settings;
}

std::optional<double> measure(const Measure& what, const Network& start, const Network& attempt,
                              const Control& control) {
    if (const std::optional<double> count = what.study.empty() ? counted(what.name, start, attempt) : std::nullopt) {
        return count;
    }
    const std::vector<std::string> words = what.study.empty() ? std::vector<std::string>{"flow"} : what.study;
    const Study& study = find_study(words.front());
    const Report report =
        study.run(attempt, settings_from(study.options, {words.begin() + 1, words.end()}), control, {});
    return report.answered ? read_from(report, what.name) : std::nullopt;
}

Marking mark(const Lesson& lesson, const Network& start, const Network& attempt,
             const std::vector<std::optional<double>>& answers, const Control& control) {
    constexpr double answer_rounding = 1e-12;
    if (const Text fault = forbidden_change(lesson, start, attempt); !fault.empty()) {
        return {{fault}};
    }
    const auto hint_or = [](const std::string& hint, const Text& plain) {
        return hint.empty() ? plain : Text::verbatim(hint);
    };
    Marking unsolved{{Text::tr("The network has no valid solution as it stands.")}};
    Marking marking;
    for (const Check& check : lesson.checks) {
        const std::optional<double> value = measure(check.measure, start, attempt, control);
        if (!value) {
            return unsolved;
        }
        if (!holds(check, *value)) {
            marking.remarks.push_back(hint_or(check.hint, Text::tr("The task is not met yet.")));
        }
    }
    for (std::size_t index = 0; index < lesson.questions.size() && marking.passed(); ++index) {
        const Question& question = lesson.questions[index];
        const std::optional<double> right = measure(question.measure, start, attempt, control);
        if (!right) {
            return unsolved;
        }
        if (index >= answers.size() || !answers[index]) {
            marking.remarks.push_back(Text::tr("One question is still to be answered."));
        } else if (std::abs(*answers[index] - *right) > question.tolerance + answer_rounding) {
            marking.remarks.push_back(hint_or(question.hint, Text::tr("That is not the right answer.")));
        }
    }
    return marking;
}

} // namespace luciole
