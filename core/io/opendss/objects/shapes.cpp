#include "core/io/opendss/objects/equipment.h"

#include <algorithm>

namespace luciole::dss {
namespace {

template <std::vector<double> LoadShape::* member>
void set_values(LoadShape& shape, const Setting& value) {
    shape.*member = value.numbers();
}

template <int per_hour>
void set_interval(LoadShape& shape, const Setting& value) {
    shape.interval_hours = value.number() / per_hour;
}

/// Without an interval, each row starts with its hour.
template <bool with_q>
void read_rows(LoadShape& shape, const Setting& value) {
    const std::size_t first = shape.interval_hours > 0 ? 0 : 1;
    shape.hours = first > 0 ? read_column(value.files, value.text(), 0) : shape.hours;
    shape.p = read_column(value.files, value.text(), first);
    shape.q = with_q ? read_column(value.files, value.text(), first + 1) : shape.q;
}

void take_pairs(const std::vector<double>& values, std::vector<double>& first, std::vector<double>& second) {
    first.clear();
    second.clear();
    for (std::size_t at = 0; at + 1 < values.size(); at += 2) {
        first.push_back(values[at]);
        second.push_back(values[at + 1]);
    }
}

template <class Number>
void read_raw(LoadShape& shape, const Setting& value) {
    std::vector<double> values = read_floats(value.files, value.text(), sizeof(Number));
    if (shape.interval_hours > 0) {
        shape.p = std::move(values);
    } else {
        take_pairs(values, shape.hours, shape.p);
    }
}

void act(LoadShape& shape, const Setting& value) {
    if (!value.word().starts_with('n')) {
        return; // The others would save it to a file.
    }
    shape.finish();
    for (const auto& [values, base] : {std::pair(&shape.p, shape.p_base), {&shape.q, shape.q_base}}) {
        const double peak = base > 0 || values->empty()
                                ? base
                                : std::abs(std::ranges::max(*values, {}, [](double each) { return std::abs(each); }));
        std::ranges::for_each(*values, [peak](double& each) { each /= peak > 0 ? peak : 1; });
    }
    shape.is_actual = false;
}

} // namespace

PropertyList<LoadShape> LoadShape::properties() {
    return {{"npts", &LoadShape::points},
            {"interval", set_interval<1>},
            {"mult", set_values<&LoadShape::p>},
            {"hour",
             +[](LoadShape& shape, const Setting& value) {
                 shape.hours = value.numbers();
                 shape.interval_hours = 0;
             }},
            {"mean"},
            {"stddev"},
            {"csvfile", read_rows<false>},
            {"sngfile", read_raw<float>},
            {"dblfile", read_raw<double>},
            {"action", act},
            {"qmult", set_values<&LoadShape::q>},
            {"useactual", +[](LoadShape& shape, const Setting& value) { shape.is_actual = value.flag(); }},
            {"pmax"},
            {"qmax"},
            {"sinterval", set_interval<3600>},
            {"minterval", set_interval<60>},
            {"pbase", &LoadShape::p_base},
            {"qbase", &LoadShape::q_base},
            {"pmult", set_values<&LoadShape::p>},
            {"pqcsvfile", read_rows<true>},
            {"memorymapping"},
            {"interpolation"}};
}

void LoadShape::finish() {
    for (std::vector<double>* values : {&p, &q, &hours}) {
        if (points >= 1 && points < static_cast<double>(values->size())) {
            values->resize(static_cast<std::size_t>(points));
        }
    }
}

PropertyList<XyCurve> XyCurve::properties() {
    using enum Property<XyCurve>::Unset;
    return {{"npts"},
            {"points", +[](XyCurve& curve, const Setting& value) { take_pairs(value.numbers(), curve.x, curve.y); }},
            {"yarray", +[](XyCurve& curve, const Setting& value) { curve.y = value.numbers(); }},
            {"xarray", +[](XyCurve& curve, const Setting& value) { curve.x = value.numbers(); }},
            {"csvfile",
             +[](XyCurve& curve, const Setting& value) {
                 curve.x = read_column(value.files, value.text(), 0);
                 curve.y = read_column(value.files, value.text(), 1);
             }},
            {"sngfile", not_modelled},
            {"dblfile", not_modelled},
            {"x"},
            {"y"},
            {"xshift", not_modelled},
            {"yshift", not_modelled},
            {"xscale", not_modelled},
            {"yscale", not_modelled}};
}

double XyCurve::at(double value) const {
    const std::size_t count = std::min(x.size(), y.size());
    if (count < 2) {
        return count == 1 ? y.front() : 1;
    }
    std::size_t next = 1;
    while (next + 1 < count && x[next] < value) {
        ++next;
    }
    return x[next] == x[next - 1] ? y[next]
                                  : std::lerp(y[next - 1], y[next], (value - x[next - 1]) / (x[next] - x[next - 1]));
}

} // namespace luciole::dss
