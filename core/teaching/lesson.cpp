#include "core/teaching/lesson.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/files.h"
#include "core/io/text/text_decoding.h"
#include "core/study/options/adjustments.h"
#include "core/study/study.h"
#include "core/teaching/marking.h"

#include <cmath>

namespace luciole {
namespace {

/// French word processors put no-break spaces around a colon.
std::string_view bare(std::string_view text) {
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        for (const std::string_view space : {" ", "\t", "\u00A0", "\u202F"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::vector<std::string> words_of(std::string_view text, std::string_view separators = " \t") {
    std::vector<std::string> words;
    for (const std::string_view word : split(text, separators)) {
        if (!word.empty()) {
            words.emplace_back(word);
        }
    }
    return words;
}

void require_study(const std::vector<std::string>& words) {
    if (words.empty() || std::ranges::count(studies(), words.front(), &Study::command) == 0) {
        throw InputError(Text::tr("“%1” is not a command.").arg(words.empty() ? "" : words.front()));
    }
    settings_from(find_study(words.front()).options, {words.begin() + 1, words.end()});
}

/// "[command flags] name OPERATOR number | hint".
struct Clause {
    explicit Clause(std::string_view value) {
        const std::size_t bar = std::min(value.find('|'), value.size());
        const std::vector<std::string> words = words_of(value.substr(0, bar));
        const std::optional<double> last = words.size() >= 3 ? parse_number(words.back()) : std::nullopt;
        if (!last) {
            throw InputError(Text::tr("A quantity, a comparison and a number are needed, with spaces between them."));
        }
        if (const std::size_t comma = words.back().find(',');
            comma != std::string::npos && comma + 4 == words.back().size() && std::abs(*last) >= 1) {
            throw InputError(Text::tr("The comma in “%1” may mark decimals or thousands. Remove it, or add a decimal.")
                                 .arg(words.back()));
        }
        measure = {{words.begin(), words.end() - 3}, words[words.size() - 3]};
        relation = words[words.size() - 2];
        number = *last;
        hint = trimmed(value.substr(std::min(bar + 1, value.size())));
        if (!measure.study.empty()) {
            require_study(measure.study);
        }
    }

    Measure measure;
    std::string relation;
    double number = 0;
    std::string hint;
};

void add_check(Lesson& lesson, std::string_view value) {
    const Clause clause(value);
    if (clause.relation != "<=" && clause.relation != ">=" && clause.relation != "=") {
        throw InputError(Text::tr("“%1” is not one of: %2.").arg(clause.relation).arg("<=, >=, ="));
    }
    lesson.checks.push_back({clause.measure, clause.relation, clause.number, clause.hint});
}

void add_answer(Lesson& lesson, std::string_view value) {
    const Clause clause(value);
    if (lesson.questions.empty() || !lesson.questions.back().measure.name.empty() || clause.relation != "within") {
        throw InputError(Text::tr("An answer follows its question, and ends in “within” and a tolerance."));
    }
    lesson.questions.back() = {lesson.questions.back().text, clause.measure, clause.number, clause.hint};
}

void read_entry(Lesson& lesson, std::string_view key, std::string_view value) {
    if (key == "title" || key == "network" || key == "success") {
        (key == "title" ? lesson.title : key == "network" ? lesson.network : lesson.success) = value;
    } else if (key == "prepare") {
        lesson.preparation = words_of(value);
        settings_from(adjustment_options(), lesson.preparation);
    } else if (key == "study") {
        require_study(words_of(value));
        lesson.study = value;
    } else if (key == "may change") {
        lesson.may_change = words_of(value, " ,");
        std::ranges::for_each(lesson.may_change, require_changeable);
    } else if (key == "check") {
        add_check(lesson, value);
    } else if (key == "question") {
        lesson.questions.push_back({.text = std::string(value)});
    } else if (key == "answer") {
        add_answer(lesson, value);
    } else {
        throw InputError(Text::tr("“%1” is not a known key here. An empty line must come before the lesson's text.")
                             .arg(std::string(key)));
    }
}

} // namespace

Lesson read_lesson(std::string_view bytes, const std::string& origin) {
    const std::string text = decode_text(bytes, origin);
    Lesson lesson;
    int number = 0;
    std::size_t start = 0;
    try {
        for (bool begun = false; start < text.size();) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            const std::string_view line = bare(std::string_view(text).substr(start, end - start));
            start = std::min(end + 1, text.size());
            ++number;
            if (line.empty() && begun) {
                break;
            }
            if (!line.empty() && !line.starts_with('#')) {
                const std::size_t colon = std::min(line.find(':'), line.size());
                read_entry(lesson, lower_case(bare(line.substr(0, colon))),
                           bare(line.substr(std::min(colon + 1, line.size()))));
                begun = true;
            }
        }
        const bool unanswered =
            std::ranges::any_of(lesson.questions, [](const Question& each) { return each.measure.name.empty(); });
        if (lesson.title.empty() || lesson.network.empty() || unanswered ||
            (lesson.checks.empty() && lesson.questions.empty())) {
            throw InputError(Text::tr("Before its first empty line, a lesson needs a title, a network, and a check or "
                                      "a question with its answer."));
        }
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1, line %2: %3").arg(origin).arg(std::max(1, number)).arg(error.faults().front()));
    }
    lesson.text = text.substr(start);
    return lesson;
}

Network starting_network(const Lesson& lesson, const std::filesystem::path& folder) {
    const bool built_in = std::ranges::count(built_in_cases(), lesson.network, &BuiltInCase::name) > 0;
    const std::u8string file(lesson.network.begin(), lesson.network.end());
    Network network = (built_in ? open_case(lesson.network) : read_network(folder / file)).network;
    return adjusted(std::move(network), settings_from(adjustment_options(), lesson.preparation));
}

} // namespace luciole
