#pragma once

#include "core/base/dates.h"
#include "core/base/text.h"
#include "core/model/changes.h"
#include "core/model/claim.h"
#include "core/model/problem.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

// A study's result in the one form that the window, the terminal and JSON all render. An item with a `key`
// goes into the JSON; an item with a `label` or `title` is shown to people; most have both.

namespace luciole {

/// A word that programs read as `key` and people as `label`.
struct Term {
    std::string key;
    Text label;
};

/// Empty where there is no value: a blank for people, null in JSON. Integers are counts and the user's numbers.
using Value =
    std::variant<std::monostate, bool, int, double, std::string, Text, Term, std::vector<int>, std::vector<double>>;

struct Figure {
    std::string key;
    Text label;
    Value value;
    Unit unit = Unit::none;
    int decimals = -1;
};

struct Column {
    std::string key;
    Text label;
    Unit unit = Unit::none;
    int decimals = -1;
};

struct Row {
    std::vector<Value> cells;
    Id element = Id::none;           ///< What a click on it selects.
    std::optional<Changes> proposal; ///< What a click on it previews.
    std::optional<double> hour;      ///< The time that a click on it goes to.
};

/// In JSON, a list with one object for each row.
struct ReportTable {
    std::string key;
    Text title;
    std::vector<Column> columns;
    std::vector<Row> rows;
    std::string within; ///< If given, its rows go in JSON into the rows of that table which have the same element.
};

enum class SeriesStyle {
    line,     ///< NaN in `y` leaves a gap.
    steps,    ///< Each value holds until the next.
    points,   ///< Marks joined by a thin line.
    bars,     ///< Side by side with the chart's other bars.
    stacked,  ///< Bars on top of those before them.
    band,     ///< The line `y`, shaded from `low` to `high`.
    box,      ///< One box at x[0] from the samples in `y`.
    on_off,   ///< A row of cells, filled where `y` is not 0. Such series stack downwards, named by their labels.
    tree,     ///< Marks joined in the order given, wherever `x` goes. NaN in `y` lifts the pen.
    calendar, ///< Alone in its chart: a heat map of `y`, with the days across and the hours of the day up.
};

enum class SeriesRole { result, baseline, limit };

struct Series {
    Text label;
    SeriesStyle style = SeriesStyle::line;
    SeriesRole role = SeriesRole::result;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> low;
    std::vector<double> high;
    std::vector<Id> elements;       ///< If given, what a click on each point selects.
    std::vector<Changes> proposals; ///< If given, what a click on each point previews.
    std::vector<double> hours;      ///< If given, the time that a click on each point goes to.
    std::vector<bool> flagged;      ///< Of a calendar: the points that break a limit.
};

struct Chart {
    Text title; ///< Names the vertical axis too.
    Unit unit = Unit::none;
    Text x_label;
    Unit x_unit = Unit::none;
    std::vector<Text> categories; ///< If given, the names of x = 0, 1, 2, ...
    bool logarithmic = false;
    bool x_is_time = false; ///< x is the time of the network's profiles, so the time slider marks it.
    std::vector<Series> series;
    std::optional<Dates> dates; ///< If given, times are shown as these dates.
};

/// A value for each bus, to colour the diagram by.
struct BusColouring {
    Text label;
    Unit unit = Unit::none;
    std::vector<std::pair<Id, double>> values;
    bool logarithmic = false;
};

struct Report {
    Text title;
    Text verdict;         ///< One line on how far the result can be trusted: "Every combination was tried."
    bool answered = true; ///< False where it diverged or is infeasible.
    std::vector<Figure> figures;
    std::vector<ReportTable> tables;
    std::vector<Chart> charts;
    Problems problems;

    std::optional<Changes> proposal; ///< What the study would change: previewed, applied or saved.
    std::optional<BusColouring> colouring;
    std::vector<Id> marked; ///< Elements to point out on the diagram, such as those at a binding limit.

    std::optional<Claim> claim;           ///< Of a study that searches, or was stopped. The verdict is worded from it.
    std::vector<std::string> assumptions; ///< The codes of the notes in `problems` that say what it assumed.

    bool over_year = false; ///< Its hours are those of the network's year, built in where it has none of its own.
    std::optional<double> worst_hour;
    bool says_no = false; ///< It is answered, and the answer is that it cannot be done as asked.
};

} // namespace luciole
