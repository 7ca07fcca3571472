#include "core/io/pandapower/read/characteristic.h"

#include "core/numerics/sparse.h"

#include <set>

// A plain characteristic is straight between its points and level beyond them. A spline is by default the quadratic one
// whose pieces meet halfway between neighbouring points, the first and last pairs apart. It is the sum of 1, x, x² and
// a term (x - t)² beyond each such meeting t, whose coefficients make it pass through the points.

namespace luciole::pandapower {
namespace {

struct Curve {
    std::vector<double> x;
    std::vector<double> y;
};

std::vector<double> numbers_in(const JsonValue* list) {
    std::vector<double> numbers;
    for (const JsonValue& item : list != nullptr ? unwrapped(*list).items : std::vector<JsonValue>()) {
        numbers.push_back(number_in(&item).value_or(std::nan("")));
    }
    return numbers;
}

double on_straight_lines(const Curve& curve, double x) {
    const auto above = std::lower_bound(curve.x.begin() + 1, curve.x.end() - 1, x) - curve.x.begin();
    return std::lerp(curve.y[above - 1], curve.y[above],
                     std::clamp((x - curve.x[above - 1]) / (curve.x[above] - curve.x[above - 1]), 0.0, 1.0));
}

double spline_term(const Curve& curve, int term, double x) {
    return term < 3 ? std::pow(x - curve.x.front(), term)
                    : std::pow(std::max(x - (curve.x[term - 2] + curve.x[term - 1]) / 2, 0.0), 2);
}

std::vector<double> spline_coefficients(const Curve& curve) {
    const auto size = static_cast<int>(curve.x.size());
    std::vector<SparseEntry<double>> entries;
    for (int point = 0; point < size; ++point) {
        for (int term = 0; term < size; ++term) {
            entries.push_back({point, term, spline_term(curve, term, curve.x[point])});
        }
    }
    const SparseRows<double> matrix = assemble(size, entries);
    SparseLu factors(matrix);
    std::vector<double> coefficients = curve.y;
    if (!factors.factor(matrix)) {
        return {};
    }
    factors.solve(coefficients);
    return coefficients;
}

} // namespace

std::vector<std::pair<double, double>> values_by_tap(Reading& reading, const Row& user, std::string_view column,
                                                     const TapChanger& taps) {
    constexpr std::size_t most_points = 200;
    const std::vector<Row> rows = reading.file.table("characteristic").rows();
    const auto row = std::ranges::find(rows, user.whole(column), &Row::index);
    const JsonValue* cell = row != rows.end() ? row->cell("object") : nullptr;
    const JsonValue object = cell != nullptr ? object_in(*cell, reading.file.origin()) : JsonValue();
    const Curve curve{numbers_in(object.find("x_vals")), numbers_in(object.find("y_vals"))};
    const auto not_rising = [](double a, double b) { return !(a < b); };
    if (curve.x.size() < 2 || curve.x.size() != curve.y.size() || curve.x.size() > most_points ||
        std::ranges::adjacent_find(curve.x, not_rising) != curve.x.end()) {
        user.refuse(
            Text::tr("“%1” names no characteristic of two or more points in rising order.").arg(std::string(column)));
    }
    const JsonValue* kind = cell->find("_class");
    const bool is_spline = kind != nullptr && kind->string.ends_with("SplineCharacteristic");
    const JsonValue* options = object.find("kwargs");
    const JsonValue* method = object.find("interpolator_kind");
    const bool is_usual =
        (options == nullptr || options->find("kind") == nullptr || options->find("kind")->string == "quadratic") &&
        (method == nullptr || method->string == "interp1d");
    if (is_spline && !is_usual && !std::ranges::binary_search(curve.x, taps.position)) {
        reading.tell(Severity::warning,
                     Text::tr("Characteristics of an unusual kind were read as straight between their points: %1."));
    }
    const std::vector<double> coefficients =
        is_spline && is_usual && curve.x.size() > 2 ? spline_coefficients(curve) : std::vector<double>();

    std::set<double> positions{taps.position};
    for (int step = taps.lowest; step <= taps.highest && positions.size() < most_points; ++step) {
        positions.insert(step);
    }
    std::vector<std::pair<double, double>> values;
    for (const double position : positions) {
        double value = coefficients.empty() ? on_straight_lines(curve, position) : 0;
        for (int term = 0; term < std::ssize(coefficients); ++term) {
            value += coefficients[term] * spline_term(curve, term, position);
        }
        values.emplace_back(position, value);
    }
    return values;
}

} // namespace luciole::pandapower
