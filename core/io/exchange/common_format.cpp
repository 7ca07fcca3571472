#include "core/io/exchange/common_format.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/exchange/case_builder.h"
#include "core/io/exchange/record.h"

#include <span>

// The format gives each field its own columns, where fields may touch or be blank. Many files have drifted from those
// columns, so a line is read by its spaces where that gives all its fields, and by its columns otherwise.

namespace luciole {
namespace {

using namespace exchange;

enum BusField : std::size_t {
    area,
    zone,
    type,
    vm,
    va,
    load_p,
    load_q,
    gen_p,
    gen_q,
    bus_kv,
    v_set,
    most_q,
    least_q,
    shunt_g,
    shunt_b,
    remote,
    bus_fields
};
enum BranchField : std::size_t {
    tap_bus,
    z_bus,
    branch_type = 5,
    r,
    x,
    charging,
    rating,
    ratio = 14,
    shift,
    branch_fields
};

constexpr std::size_t bus_field_ends[]{20, 23, 26, 33, 40, 49, 58, 67, 75, 83, 90, 98, 106, 114, 122, 127};
constexpr std::size_t branch_field_ends[]{4, 9, 12, 15, 17, 19, 29, 40, 50, 55, 61, 67, 72, 74, 82, 90};
constexpr std::size_t name_end = 18;

bool is_all_numbers(std::span<const std::string> fields) {
    return std::ranges::all_of(fields, [](const std::string& field) { return field.empty() || parse_number(field); });
}

Record by_columns(std::string_view text, int line, std::size_t start, std::span<const std::size_t> ends) {
    Record record{line};
    for (const std::size_t end : ends) {
        record.fields.emplace_back(trimmed(text.substr(std::min(start, text.size()), end - start)));
        start = end;
    }
    return record;
}

Record by_spaces(std::string_view text, int line) {
    Record record{line};
    for (const std::string_view word : split(text, " \t")) {
        if (!word.empty()) {
            record.fields.emplace_back(word);
        }
    }
    return record;
}

/// The fields after the name, and the name.
std::pair<Record, std::string> bus_record(std::string_view text, int line) {
    const std::size_t name_start = std::min(text.find_first_of(" \t", text.find_first_not_of(" \t")), text.size());
    const std::size_t split_at = std::clamp(name_end, name_start, text.size());
    const std::string name(trimmed(text.substr(name_start, split_at - name_start)));
    // The area, zone and type are whole numbers, and the voltage that follows them is the first with a point.
    Record spaced = by_spaces(text.substr(name_start), line);
    const auto voltage = std::ranges::find_if(spaced.fields, [](const std::string& field) {
        return field.find('.') != std::string::npos && parse_number(field).value_or(2) < 2;
    });
    if (voltage - spaced.fields.begin() >= static_cast<std::ptrdiff_t>(vm) &&
        spaced.fields.end() - voltage >= static_cast<std::ptrdiff_t>(remote - vm)) {
        std::string words;
        std::for_each(spaced.fields.begin(), voltage - vm, [&](const std::string& word) { words += word + ' '; });
        spaced.fields.erase(spaced.fields.begin(), voltage - vm);
        if (spaced.fields.size() >= bus_fields && is_all_numbers(spaced.fields)) {
            return {spaced, std::string(trimmed(words))};
        }
        if (Record fixed = by_columns(text, line, name_end, bus_field_ends);
            !is_all_numbers(fixed.fields) && is_all_numbers(spaced.fields)) {
            return {spaced, std::string(trimmed(words))};
        }
    }
    return {by_columns(text, line, name_end, bus_field_ends), name};
}

Record branch_record(std::string_view text, int line) {
    const Record spaced = by_spaces(text, line);
    const Record fixed = by_columns(text, line, 0, branch_field_ends);
    const auto is_whole = [](const std::string& field) { return field.find('.') == std::string::npos; };
    const bool has_all = spaced.fields.size() > charging && is_all_numbers(spaced.fields) &&
                         std::all_of(spaced.fields.begin(), spaced.fields.begin() + r, is_whole);
    return has_all && (spaced.fields.size() >= branch_fields || !is_all_numbers(fixed.fields)) ? spaced
           : is_all_numbers(fixed.fields) || spaced.fields.size() < branch_fields              ? fixed
                                                                                               : spaced;
}

class CommonFormatReader {
public:
    explicit CommonFormatReader(std::string_view text) : lines_(text) {}

    LoadedNetwork read(const std::string& origin) && {
        std::string title;
        while (!lines_.done() && !starts(lines_.peek(), "BUS DATA")) {
            const std::string_view line = lines_.next();
            title = trimmed(line).empty() ? title : line;
        }
        read_base(title);
        read_section("BUS DATA", [this](std::string_view line) { read_bus(line); });
        read_section("BRANCH DATA", [this](std::string_view line) { read_branch(line); });
        LoadedNetwork loaded = std::move(builder_).build(base_mva_, std::string(trimmed(title)), origin);
        const auto tell = [&](int count, const Text& pattern) {
            if (count > 0) {
                loaded.warnings.push_back({Severity::warning, "not_modelled", pattern.arg(count)});
            }
        };
        tell(controlled_taps_, Text::tr("Transformers that control a voltage or a flow keep their present ratio: %1."));
        tell(remote_controls_,
             Text::tr(
                 "Generators that hold the voltage of another bus hold their own instead, at its present value: %1."));
        return loaded;
    }

private:
    static bool starts(std::string_view line, std::string_view words) {
        return lower_case(trimmed(line).substr(0, words.size())) == lower_case(words);
    }

    void read_base(std::string_view title) {
        constexpr std::size_t base_column = 31;
        base_mva_ = parse_number(trimmed(title.substr(std::min(base_column - 1, title.size()), 7))).value_or(0);
        for (const std::string& word : by_spaces(title, 1).fields) {
            // Where the title has drifted, it is the first number with a point.
            if (word.find('.') != std::string::npos && parse_number(word)) {
                base_mva_ = *parse_number(word);
                break;
            }
        }
        if (base_mva_ <= 0) {
            throw LineFault{std::max(lines_.line(), 1), Text::tr("The title does not give the base power.")};
        }
    }

    void read_section(std::string_view heading, const auto& read_line) {
        while (!lines_.done() && !starts(lines_.next(), heading)) {
        }
        while (!starts(lines_.peek(), "-9")) {
            if (lines_.done()) {
                throw LineFault{lines_.line(),
                                Text::tr("The file ends before the end of its %1: it may have been cut short.")
                                    .arg(std::string(heading))};
            }
            if (const std::string_view line = lines_.next(); !trimmed(line).empty()) {
                read_line(line);
            }
        }
    }

    void read_bus(std::string_view text) {
        const int line = lines_.line();
        const auto [record, name] = bus_record(text, line);
        const int number = by_spaces(text, line).whole(0);
        const int kind = record.whole(type);
        if (kind < 0 || kind > 3) {
            throw LineFault{line, Text::tr("The bus type must be 0, 1, 2 or 3, not %1.").arg(kind)};
        }
        builder_.add(
            BusRecord{number, name, std::max(kind, 1), record.number(bus_kv), record.number(vm), record.number(va)},
            line);
        builder_.add_load(number, {record.number(load_p), record.number(load_q)}, 0, true, line);
        builder_.add_shunt(number, base_mva_ * std::complex(record.number(shunt_g), record.number(shunt_b)), true,
                           line);
        GeneratorRecord generator{number, {record.number(gen_p), record.number(gen_q)}};
        const bool is_remote = kind >= 2 && record.whole(remote) != 0 && record.whole(remote) != number;
        remote_controls_ += is_remote ? 1 : 0;
        generator.v_set = record.number(v_set) > 0 && !is_remote ? record.number(v_set) : record.number(vm);
        if (kind >= 2 && (record.number(most_q) != 0 || record.number(least_q) != 0)) {
            generator.q_max = record.number(most_q);
            generator.q_min = record.number(least_q);
        }
        if (kind >= 2 || generator.power != 0.0) {
            builder_.add(generator, line);
        }
    }

    void read_branch(std::string_view text) {
        const Record record = branch_record(text, lines_.line());
        controlled_taps_ += record.whole(branch_type) >= 2 ? 1 : 0;
        builder_.add(BranchRecord{.from = record.whole(tap_bus),
                                  .to = record.whole(z_bus),
                                  .impedance = {record.number(r), record.number(x)},
                                  .charging = record.number(charging),
                                  .rating = record.number(rating),
                                  .tap = record.number(ratio),
                                  .shift = record.number(shift)},
                     record.line);
    }

    LineReader lines_;
    CaseBuilder builder_;
    double base_mva_ = 0;
    int controlled_taps_ = 0;
    int remote_controls_ = 0;
};

} // namespace

bool is_common_format(std::string_view text) {
    constexpr std::size_t start = 1000;
    return lower_case(text.substr(0, start)).find("bus data follow") != std::string_view::npos;
}

LoadedNetwork from_common_format(std::string_view text, const std::string& origin) {
    return with_faults_located(origin, [&] { return CommonFormatReader(text).read(origin); });
}

} // namespace luciole
