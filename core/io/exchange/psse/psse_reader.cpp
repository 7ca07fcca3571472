#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/exchange/psse/psse.h"
#include "core/io/exchange/psse/transformers.h"

namespace luciole {
namespace {

using namespace exchange;

constexpr int oldest_version = 29;
constexpr int newest_version = 35;

bool is_remark(std::string_view line) {
    return trimmed(line).starts_with("@!");
}

/// Where the first line gives no version, its comment may: "PSS/E-29.0", "PSS(R)E-30".
int version_in_comment(std::string_view line) {
    const std::size_t name = line.find("PSS");
    const std::size_t figures = line.find_first_of("0123456789", name);
    return figures != std::string_view::npos && figures < name + 12
               ? static_cast<int>(parse_number(line.substr(figures, 2)).value_or(0))
               : 0;
}

/// Fields count from 0. Their places are those of version 33, moved on where a later version puts others before them.
class PsseReader {
public:
    explicit PsseReader(std::string_view text) : lines_(text) {}

    LoadedNetwork read(const std::string& origin) && {
        read_heading();
        read_section(&PsseReader::read_bus, true);
        read_section(&PsseReader::read_load, true);
        if (version_ >= 31) {
            read_section(&PsseReader::read_fixed_shunt, true);
        }
        read_section(&PsseReader::read_generator, true);
        read_section(&PsseReader::read_branch, true);
        if (version_ >= 34) {
            read_section(&PsseReader::read_switch, true);
        }
        read_section(&PsseReader::read_transformer, true);
        read_further_sections();
        for (const auto& [number, line] : sourceless_) {
            builder_.add(GeneratorRecord{.bus = number, .v_set = builder_.bus(number, line).vm}, line);
        }
        LoadedNetwork loaded = std::move(builder_).build(base_mva_, std::string(trimmed(title_)), origin);
        for (const auto& [pattern, count] : left_out_) {
            loaded.warnings.push_back({Severity::warning, "not_modelled", pattern.arg(count)});
        }
        return loaded;
    }

private:
    std::size_t from_version(int version, std::size_t fields) const { return version_ >= version ? fields : 0; }

    void skip_remarks() {
        while (!lines_.done() && (is_remark(lines_.peek()) || trimmed(lines_.peek()).empty())) {
            lines_.next();
        }
    }

    Record next_record() {
        skip_remarks();
        if (lines_.done()) {
            throw LineFault{std::max(lines_.line(), 1),
                            Text::tr("The file ends in the middle of its data: it may have been cut short.")};
        }
        const std::string_view text = lines_.next();
        return Record::of(text, lines_.line());
    }

    void leave_out(const Text& pattern) {
        const auto known = std::ranges::find(left_out_, std::string_view(pattern.pattern()),
                                             [](const auto& entry) { return std::string_view(entry.first.pattern()); });
        ++(known != left_out_.end() ? *known : left_out_.emplace_back(pattern, 0)).second;
    }

    void read_heading() {
        skip_remarks();
        const int commented = version_in_comment(lines_.peek());
        const Record first = next_record();
        if (first.whole(0) != 0) {
            throw LineFault{first.line, Text::tr("The file holds changes to another case, and no whole one.")};
        }
        base_mva_ = first.number(1, 100);
        for (int title = 0; title < 2; ++title) {
            title_.append(trimmed(lines_.next())).append("\n");
        }
        skip_remarks();
        // Up to version 30 a bus has eleven fields, and the version is seldom given.
        const bool has_old_buses = Record::of(lines_.peek(), 0).fields.size() == 11;
        version_ = first.whole(2, commented != 0 ? commented : has_old_buses ? 30 : 33);
        if (version_ < oldest_version || version_ > newest_version) {
            throw LineFault{first.line,
                            Text::tr("Version %1 of PSS/E's format is not known. Save the case as version 30 to 35.")
                                .arg(version_)};
        }
        // The settings of PSS/E's solvers come first, each under a word.
        if (version_ >= 34 && parse_number(Record::of(lines_.peek(), 0).text(0)).value_or(0) == 0) {
            read_section(nullptr, true);
        }
    }

    /// Up to a record of 0. After a Q all sections are empty, as are those that are not `needed` once the file ends.
    void read_section(void (PsseReader::*read_record)(const Record&), bool needed = false) {
        skip_remarks();
        while (!quit_ && (needed || !lines_.done())) {
            const Record record = next_record();
            quit_ = record.text(0) == "Q";
            if (quit_ || record.text(0) == "0") {
                return;
            }
            needed = true;
            if (read_record != nullptr) {
                (this->*read_record)(record);
            }
        }
    }

    void read_further_sections() {
        read_section(nullptr); // Areas.
        read_section(&PsseReader::skip_dc_line);
        read_section(&PsseReader::skip_dc_line);
        if (version_ <= 30) {
            read_section(&PsseReader::read_switched_shunt);
        }
        read_section(&PsseReader::skip_correction_table);
        read_section(&PsseReader::skip_dc_network);
        for (int section = 0; section < 4; ++section) { // Sections of lines, zones, transfers and owners.
            read_section(nullptr);
        }
        read_section(&PsseReader::skip_facts_device);
        if (version_ >= 31) {
            read_section(&PsseReader::read_switched_shunt);
        }
        read_section(&PsseReader::skip_other_device);
        read_section(&PsseReader::skip_induction_machine);
        skip_remarks();
        if (const std::string first = Record::of(lines_.peek(), 0).text(0);
            !quit_ && !first.empty() && first != "0" && first != "Q") {
            left_out_.emplace_back(Text::tr("The switchgear inside substations, from line %1, was left out."),
                                   lines_.line() + 1);
        }
    }

    void read_bus(const Record& record) {
        const std::size_t voltage = version_ <= 30 ? 8 : 7;
        BusRecord bus{record.whole(0),           record.text(1),
                      record.whole(3, 1),        record.number(2),
                      record.number(voltage, 1), record.number(voltage + 1)};
        if (version_ >= 33) {
            bus.v_max = record.number(9, bus.v_max);
            bus.v_min = record.number(10, bus.v_min);
        }
        builder_.add(bus, record.line);
        if (bus.type == 3) {
            sourceless_.emplace(bus.number, record.line);
        }
        if (version_ <= 30) {
            builder_.add_shunt(bus.number, {record.number(4), record.number(5)}, true, record.line);
        }
    }

    /// Constant power, current and admittance. The last has the sign of a shunt's susceptance.
    void read_load(const Record& record) {
        const int bus = record.whole(0);
        const bool in_service = record.whole(2, 1) != 0;
        builder_.add_load(bus, {record.number(5), record.number(6)}, 0, in_service, record.line);
        builder_.add_load(bus, {record.number(7), record.number(8)}, 1, in_service, record.line);
        builder_.add_load(bus, {record.number(9), -record.number(10)}, 2, in_service, record.line);
        if (version_ >= 34 && record.whole(16) == 1) { // Generation behind the meter.
            builder_.add_load(bus, {-record.number(14), -record.number(15)}, 0, in_service, record.line);
        }
    }

    void read_fixed_shunt(const Record& record) {
        builder_.add_shunt(record.whole(0), {record.number(3), record.number(4)}, record.whole(2, 1) != 0, record.line);
    }

    void read_generator(const Record& record) {
        constexpr double no_limit = 9999;
        const std::size_t later = from_version(35, 1);
        GeneratorRecord unit{.bus = record.whole(0),
                             .power = {record.number(2), record.number(3)},
                             .v_set = record.number(6, 1),
                             .q_max = record.number(4, no_limit),
                             .q_min = record.number(5, -no_limit),
                             .p_max = record.number(16 + later, no_limit),
                             .p_min = record.number(17 + later, -no_limit),
                             .in_service = record.whole(14 + later, 1) != 0};
        const BusRecord& bus = builder_.bus(unit.bus, record.line);
        if (record.whole(7) != 0 && record.whole(7) != unit.bus && unit.in_service && bus.type != 1) {
            unit.v_set = bus.vm;
            leave_out(Text::tr(
                "Generators that hold the voltage of another bus hold their own instead, at its present value: %1."));
        }
        sourceless_.erase(unit.bus);
        builder_.add(unit, record.line);
    }

    void read_branch(const Record& record) {
        const std::size_t later = from_version(34, 10);
        const BranchRecord branch{.from = std::abs(record.whole(0)),
                                  .to = std::abs(record.whole(1)),
                                  .impedance = {record.number(3), record.number(4)},
                                  .charging = record.number(5),
                                  .rating = record.number(6 + from_version(34, 1)),
                                  .closed = record.whole(13 + later, 1) != 0,
                                  .name = version_ >= 34 ? record.text(6) : ""};
        builder_.add(branch, record.line);
        for (const auto& [bus, field] : {std::pair(branch.from, 9 + later), std::pair(branch.to, 11 + later)}) {
            builder_.add_shunt(bus, base_mva_ * std::complex(record.number(field), record.number(field + 1)),
                               branch.closed, record.line);
        }
    }

    void read_switch(const Record& record) {
        builder_.add(BranchRecord{.from = std::abs(record.whole(0)),
                                  .to = std::abs(record.whole(1)),
                                  .impedance = {0, record.number(3, 0.0001)},
                                  .rating = record.number(4),
                                  .closed = record.whole(16, 1) != 0,
                                  .name = record.text(20)},
                     record.line);
    }

    void read_transformer(const Record& first) {
        std::vector<Record> lines{first};
        while (lines.size() < (first.whole(2) == 0 ? 4U : 5U)) {
            lines.push_back(next_record());
        }
        add_transformer(lines, base_mva_, builder_);
        const std::size_t control = 6 + from_version(34, 9);
        if (std::any_of(lines.begin() + 2, lines.end(),
                        [&](const Record& winding) { return winding.whole(control) > 0; })) {
            leave_out(Text::tr("Transformers that control a voltage or a flow keep their present ratio: %1."));
        }
        if (lines.size() == 5) {
            leave_out(
                Text::tr("Transformers with three windings became three branches and a bus for their star point: %1."));
        }
    }

    void read_switched_shunt(const Record& record) {
        const std::size_t present = 6 + from_version(30, 1) + from_version(32, 2) + from_version(35, 2);
        const bool in_service = version_ < 32 || record.whole(3 + from_version(35, 1), 1) != 0;
        builder_.add_shunt(record.whole(0), {0, record.number(present)}, in_service, record.line);
        leave_out(Text::tr("Switched shunts keep their present size: %1."));
    }

    void skip_records(int count) {
        while (count-- > 0) {
            next_record();
        }
    }

    void skip_dc_line(const Record& /*first*/) {
        skip_records(2);
        leave_out(Text::tr("DC lines were left out, with the power that they carry: %1."));
    }

    void skip_dc_network(const Record& first) {
        for (std::size_t count = 1; count <= 3; ++count) {
            skip_records(first.whole(count));
        }
        leave_out(Text::tr("DC lines were left out, with the power that they carry: %1."));
    }

    /// From version 34 a table goes on, six points to a line, up to a point of zeros.
    void skip_correction_table(const Record& first) {
        const auto is_last = [](const Record& record) {
            const std::size_t size = record.fields.size();
            return size < 18 ||
                   (record.number(size - 1) == 0 && record.number(size - 2) == 0 && record.number(size - 3) == 0);
        };
        for (Record record = first; version_ >= 34 && !is_last(record);) {
            record = next_record();
        }
        leave_out(Text::tr("Tables that correct the impedance of transformers were left out: %1."));
    }

    void skip_facts_device(const Record& /*first*/) { leave_out(Text::tr("FACTS devices were left out: %1.")); }

    void skip_other_device(const Record& first) {
        const auto counts = static_cast<std::size_t>(std::max(first.whole(2), 0)) + 3;
        skip_records(1);
        for (std::size_t list = 0; list < 3; ++list) {
            skip_records((first.whole(counts + list) + 9) / 10);
        }
        leave_out(Text::tr("Devices of the user's own model were left out: %1."));
    }

    void skip_induction_machine(const Record& /*first*/) {
        leave_out(Text::tr("Induction machines were left out: %1."));
    }

    LineReader lines_;
    CaseBuilder builder_;
    int version_ = 0;
    double base_mva_ = 0;
    std::string title_;
    bool quit_ = false;
    std::map<int, int> sourceless_; ///< Swing buses that have no generator, with their lines.
    std::vector<std::pair<Text, int>> left_out_;
};

} // namespace

bool is_psse(std::string_view text) {
    LineReader lines(text);
    while (is_remark(lines.peek())) {
        lines.next();
    }
    const std::string_view heading = lines.next();
    const Record first = Record::of(heading, 1);
    const double version = parse_number(first.text(2)).value_or(0);
    const bool names_itself = version_in_comment(heading) > 0 ||
                              (version >= oldest_version && version <= newest_version + 1 && first.fields.size() == 6);
    lines.next();
    lines.next();
    const bool names_bus = lines.peek().find('\'') != std::string_view::npos;
    return first.text(0) == "0" && parse_number(first.text(1)).value_or(0) > 0 && first.fields.size() <= 6 &&
           (names_bus || (names_itself && text.find("\n0") != std::string_view::npos) ||
            version_in_comment(heading) > 0);
}

LoadedNetwork from_psse(std::string_view text, const std::string& origin) {
    return with_faults_located(origin, [&] { return PsseReader(text).read(origin); });
}

} // namespace luciole
