#include "core/base/input_error.h"
#include "core/io/opendss/opendss.h"
#include "core/io/opendss/read/building.h"
#include "core/io/opendss/read/options.h"
#include "core/io/opendss/script/variables.h"

#include <numbers>
#include <regex>

namespace luciole::dss {
namespace {

constexpr double usual_hertz = 60;

/// A script must not be able to make matching take for ever, so no repeat may be repeated, and there are few.
std::regex name_pattern(const std::string& pattern) {
    constexpr std::size_t longest = 200;
    constexpr std::ptrdiff_t most_repeats = 3;
    static const std::regex costly(R"(\)[*+?{]|[*+?][*+?]|\{|\\[0-9]|\(\?)");
    const auto count = [&](std::string_view letters) {
        return std::ranges::count_if(pattern, [&](char each) { return letters.find(each) != std::string_view::npos; });
    };
    try {
        if (pattern.size() <= longest && count("*+") <= most_repeats && count("?(") <= 2 * most_repeats &&
            !std::regex_search(pattern, costly)) {
            return std::regex(pattern, std::regex::icase | std::regex::nosubs);
        }
    } catch (const std::regex_error&) { // NOLINT(bugprone-empty-catch): it is refused below.
    }
    throw Refusal{Text::tr("The pattern “%1” is not understood, or is too intricate.").arg(excerpt(pattern))};
}

class Interpreter {
public:
    explicit Interpreter(const std::string& origin) : files_(origin) {}

    LoadedNetwork read(std::string_view text) && {
        run_script(text);
        if (circuit_->name.empty()) {
            throw InputError(
                files_.located({}, Text::tr("The script defines no circuit. Open the one that has “New Circuit”, "
                                            "which is often called Master.")));
        }
        Network network = build_network(*circuit_, files_);
        return {std::move(network), files_.remarks()};
    }

private:
    using Action = void (Interpreter::*)(Tokens&);
    struct Command {
        std::string_view name;
        Action action = nullptr;
    };

    /// In the order of OpenDSS, which decides what a shortened one means.
    static std::vector<Command> commands() {
        const std::vector<Command> acting{{"new", &Interpreter::define},
                                          {"edit", &Interpreter::edit},
                                          {"more", &Interpreter::more},
                                          {"m", &Interpreter::more},
                                          {"~", &Interpreter::more},
                                          {"select", &Interpreter::select},
                                          {"solve", &Interpreter::solve},
                                          {"enable", &Interpreter::enable<true>},
                                          {"disable", &Interpreter::enable<false>},
                                          {"compile", &Interpreter::redirect<true>},
                                          {"set", &Interpreter::set},
                                          {"open", &Interpreter::open<true>},
                                          {"close", &Interpreter::open<false>},
                                          {"redirect", &Interpreter::redirect<false>},
                                          {"clear", &Interpreter::clear},
                                          {"clearall", &Interpreter::clear},
                                          {"calcvoltagebases", &Interpreter::ask_for_bases},
                                          {"setkvbase", &Interpreter::set_base},
                                          {"buscoords", &Interpreter::place_buses<false>},
                                          {"latlongcoords", &Interpreter::place_buses<true>},
                                          {"setbusxy", &Interpreter::place_bus},
                                          {"cd", &Interpreter::change_folder},
                                          {"var", &Interpreter::set_variables},
                                          {"batchedit", &Interpreter::edit_many}};
        constexpr std::string_view refused = " allocateloads capacity makeposseq reduce distribute doscmd estimate "
                                             "reconductor remove rephase setloadandgenkv ";
        std::vector<Command> all;
        for_each_item("new edit more m ~ select save show solve enable disable plot reset compile set dump open close "
                      "redirect help quit ? next "
                      "panel sample clear about calcvoltagebases setkvbase buildy get init export fileedit voltages "
                      "currents powers seqvoltages "
                      "seqcurrents seqpowers losses phaselosses cktlosses allocateloads formedit totals capacity "
                      "classes zsc zsc10 zscrefresh "
                      "ysc puvoltages buscoords makebuslist makeposseq reduce interpolate alignfile rotate vdiff "
                      "summary distribute di_plot "
                      "comparecases yearlycurves cd visualize closedi doscmd estimate reconductor addbusmarker uuids "
                      "guids setloadandgenkv "
                      "nodediff rephase setbusxy updatestorage latlongcoords batchedit reprocessbuses clearbusmarkers "
                      "relcalc var cleanup "
                      "finishtimestep nodelist remove calcincmatrix clearall wait giscoords totalpowers zsc012 "
                      "exportoverloads exportvviolations",
                      [&](std::string_view name, bool /*is_quoted*/) {
                          const auto found = std::ranges::find(acting, name, &Command::name);
                          const bool is_refused = refused.find(" " + std::string(name) + " ") != std::string_view::npos;
                          all.push_back({name, found != acting.end() ? found->action
                                               : is_refused          ? &Interpreter::refuse
                                                                     : &Interpreter::pass_over});
                      });
        return all;
    }

    void run_script(std::string_view text) {
        bool in_comment = false;
        for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
            end = std::min(text.find('\n', start), text.size());
            const std::string_view line = text.substr(start, end - start);
            ++files_.place().line;
            if (in_comment || line.starts_with("/*")) {
                in_comment = line.find("*/") == std::string_view::npos;
                continue;
            }
            try {
                run_line(variables_.empty() ? line : std::string_view(variables_.filled_in(line)));
            } catch (const Refusal& refusal) {
                throw InputError(files_.located(files_.place(), refusal.cause));
            }
        }
    }

    void run_line(std::string_view line) {
        static const std::vector<Command> all = commands();
        constexpr char end_of_file = '\x1A'; // That of DOS, which files that were joined have in their middle.
        line = trimmed(line.substr(line.starts_with(end_of_file) ? 1 : 0));
        if (line.starts_with('~')) {
            Tokens rest(line.substr(1));
            more(rest);
            return;
        }
        Tokens tokens(line);
        std::optional<Parameter> first = tokens.next();
        if (!first) {
            return;
        }
        if (!first->name.empty()) {
            if (const std::size_t dot = first->name.rfind('.'); dot != std::string_view::npos) {
                choose(first->name.substr(0, dot));
                first->name.remove_prefix(dot + 1);
            }
            apply(tokens, first);
            return;
        }
        const int found = find_name(all, lower_case(first->value), &Command::name);
        if (found < 0) {
            throw Refusal{Text::tr("“%1” is not a command that Luciole knows.").arg(excerpt(first->value))};
        }
        command_ = all[found].name;
        (this->*all[found].action)(tokens);
    }

    std::string_view argument(Tokens& tokens) const {
        const std::optional<Parameter> next = tokens.next();
        if (!next) {
            throw Refusal{Text::tr("“%1” needs a name after it.").arg(std::string(command_))};
        }
        return next->value;
    }

    /// Makes its class the one in hand, and returns the rest of "Class.name".
    std::string choose_class(std::string_view whole) {
        const std::size_t dot = whole.find('.');
        if (dot != std::string_view::npos) {
            const std::string name = lower_case(whole.substr(0, dot));
            shelf_ = name == "circuit" ? &circuit_->sources : circuit_->shelf(name);
            object_.reset();
            if (name == "circuit") {
                return "source";
            }
        }
        if (shelf_ == nullptr) {
            throw Refusal{Text::tr("“%1” is not a class that Luciole knows.").arg(excerpt(whole.substr(0, dot)))};
        }
        return lower_case(whole.substr(dot + 1));
    }

    void choose(std::string_view whole) {
        const std::string name = choose_class(whole);
        object_ = shelf_->require(name);
    }

    /// A Solve is carried out only once something changes after it: until then, solving at the end gives the same.
    void before_change() {
        constexpr int most_solutions = 20;
        const bool is_idle = shelf_ != nullptr && std::ranges::any_of(circuit_->idle, [this](const AnyShelf& each) {
                                 return &each == shelf_;
                             });
        if (is_idle || !std::exchange(awaits_solution_, false)) {
            return;
        }
        if (++solutions_ <= most_solutions) {
            settle_controls(*circuit_, files_);
        } else {
            files_.remark(Severity::warning, "not_solved", files_.place(),
                          Text::tr("Only the first %1 solutions of a script are carried out, so taps and banks may "
                                   "start from elsewhere than in OpenDSS.")
                              .arg(most_solutions));
        }
    }

    void apply(Tokens& tokens, const std::optional<Parameter>& first = {}) {
        if (!object_) {
            throw Refusal{Text::tr("No object is in hand for this line to go on with.")};
        }
        before_change();
        shelf_->edit(*object_, first, tokens, files_, *circuit_);
    }

    void define(Tokens& tokens) {
        constexpr std::size_t most_objects = 2'000'000;
        const std::string_view whole = argument(tokens);
        if (constexpr std::string_view circuit = "circuit."; lower_case(whole.substr(0, circuit.size())) == circuit) {
            if (!circuit_->name.empty()) {
                clear(tokens);
            }
            circuit_->name = whole.size() > circuit.size() ? whole.substr(circuit.size()) : "circuit";
        }
        const std::string name = choose_class(whole);
        if (++objects_ > most_objects) {
            throw Refusal{
                Text::tr("The script defines more than %1 objects, the most that is read.").arg(most_objects)};
        }
        before_change();
        object_ = shelf_->add(name, files_.place());
        if (shelf_ == &circuit_->lines) {
            circuit_->lines.objects.back().earth_model = circuit_->earth_model;
        } else if (shelf_ == &circuit_->sources) {
            circuit_->sources.objects.back().finish();
        }
        apply(tokens);
    }

    void edit(Tokens& tokens) {
        select(tokens);
        apply(tokens);
    }
    void more(Tokens& tokens) { apply(tokens); }
    void select(Tokens& tokens) { choose(argument(tokens)); }

    void spend(std::size_t work) {
        constexpr std::size_t most_work = 200'000'000;
        work_ += work;
        if (work_ > most_work) {
            throw Refusal{Text::tr("The script edits too much at a time to be read.")};
        }
    }

    void edit_many(Tokens& tokens) {
        constexpr std::size_t longest_name = 200;
        const std::string_view whole = argument(tokens);
        choose_class(whole);
        const std::string pattern(whole.substr(whole.find('.') + 1));
        const std::optional<std::regex> matcher = pattern == ".*" ? std::nullopt : std::optional(name_pattern(pattern));
        const auto repeats = std::ranges::count(pattern, '*') + std::ranges::count(pattern, '+');
        for (std::size_t index = 0; index < shelf_->size(); ++index) {
            const std::string name = shelf_->at(index).name.substr(0, longest_name);
            spend(longest_name / 4 +
                  (matcher ? static_cast<std::size_t>(std::pow(name.size() / 4 + 1, repeats + 1)) : 0));
            if (!matcher || std::regex_search(name, *matcher)) {
                object_ = index;
                Tokens again = tokens;
                apply(again);
            }
        }
    }

    template <bool enabled>
    void enable(Tokens& tokens) {
        const std::string name = choose_class(argument(tokens));
        before_change();
        if (name != "*") {
            object_ = shelf_->require(name);
            shelf_->at(*object_).enabled = enabled;
            return;
        }
        spend(shelf_->size());
        for (std::size_t index = 0; index < shelf_->size(); ++index) {
            shelf_->at(index).enabled = enabled;
        }
    }

    template <bool opens>
    void open(Tokens& tokens) {
        select(tokens);
        before_change();
        const std::optional<Parameter> terminal = tokens.next();
        const std::optional<Parameter> conductor = tokens.next();
        const std::pair named(
            terminal ? Value(*terminal, files_).count(1, shelf_ == &circuit_->transformers ? most_windings : 2) : 1,
            conductor ? Value(*conductor, files_).count(0, most_conductors) : 0);
        std::vector<std::pair<int, int>>& opened = shelf_->at(*object_).opened;
        if (named.second != 0 && std::erase(opened, std::pair(named.first, 0)) > 0) {
            for (int each = 1; each <= most_conductors; ++each) {
                opened.emplace_back(named.first, each);
            }
        }
        std::erase_if(opened, [&](const auto& each) {
            return each == named || (each.first == named.first && named.second == 0);
        });
        if (opens) {
            opened.push_back(named);
        }
    }

    template <bool keeps_its_folder>
    void redirect(Tokens& tokens) {
        const std::filesystem::path file = files_.require(argument(tokens));
        const std::string text = files_.read_text(file);
        files_.enter(file);
        run_script(text);
        files_.leave(keeps_its_folder);
    }

    void set_variables(Tokens& tokens) {
        while (const std::optional<Parameter> each = tokens.next()) {
            variables_.set(each->name, each->value);
        }
    }

    void change_folder(Tokens& tokens) { set_option({"datapath", argument(tokens)}, *circuit_, files_); }

    void clear(Tokens& /*tokens*/) {
        if (!circuit_->name.empty()) {
            files_.forget_remarks();
            files_.remark(Severity::note, "circuit_replaced", files_.place(),
                          Text::tr("The script starts again here. Only its last circuit was read."));
        }
        circuit_ = std::make_unique<Circuit>(circuit_->hertz);
        shelf_ = nullptr;
        object_.reset();
        awaits_solution_ = false;
    }

    void set(Tokens& tokens) {
        while (const std::optional<Parameter> option = tokens.next()) {
            if (changes_the_flow(*option)) {
                AnyShelf* const in_hand = std::exchange(shelf_, nullptr);
                before_change();
                shelf_ = in_hand;
                spend(circuit_->loads.size());
            }
            set_option(*option, *circuit_, files_);
        }
    }

    void solve(Tokens& tokens) {
        set(tokens);
        awaits_solution_ = !circuit_->name.empty() && circuit_->controls_act &&
                           circuit_->regulators.size() + circuit_->capacitor_controls.size() > 0;
    }

    void ask_for_bases(Tokens& /*tokens*/) { circuit_->has_voltage_bases = true; }

    void set_base(Tokens& tokens) {
        const std::string bus = Value({{}, argument(tokens)}, files_).bus().bus;
        const Parameter kv = tokens.next().value_or(Parameter());
        circuit_->bus_kv[bus] = Value(kv, files_).number() * (lower_case(kv.name) == "kvln" ? std::numbers::sqrt3 : 1);
    }

    void place_bus(Tokens& tokens) {
        const std::string bus = lower_case(argument(tokens));
        const double x = to_number(argument(tokens), false);
        circuit_->bus_places[bus] = {x, to_number(argument(tokens), false)};
    }

    template <bool by_latitude>
    void place_buses(Tokens& tokens) {
        read_bus_places(argument(tokens), by_latitude, *circuit_, files_);
    }

    void pass_over(Tokens& /*tokens*/) {
        files_.remark(Severity::note, "command_idle", files_.place(),
                      Text::tr("“%1” does not change the circuit, and was not carried out.").arg(std::string(command_)),
                      std::string(command_));
    }

    void refuse(Tokens& /*tokens*/) {
        throw Refusal{Text::tr("Luciole does not carry out “%1”, and the circuit may differ without it. Take the line "
                               "out to read the rest.")
                          .arg(std::string(command_))};
    }

    ScriptFiles files_;
    Variables variables_;
    std::unique_ptr<Circuit> circuit_ = std::make_unique<Circuit>(usual_hertz);
    std::string_view command_;
    AnyShelf* shelf_ = nullptr;
    std::optional<std::size_t> object_;
    bool awaits_solution_ = false;
    int solutions_ = 0;
    std::size_t objects_ = 0;
    std::size_t work_ = 0;
};

} // namespace
} // namespace luciole::dss

namespace luciole {

bool is_opendss(std::string_view text) {
    constexpr std::size_t looked_at = 20'000;
    return std::ranges::any_of(split(text.substr(0, looked_at), "\n"), [](std::string_view line) {
        dss::Tokens tokens(line);
        const std::string command = lower_case(tokens.next().value_or(dss::Parameter()).value);
        if (command != "new" && command != "redirect" && command != "compile") {
            return false;
        }
        const std::string object = lower_case(tokens.next().value_or(dss::Parameter()).value);
        const std::size_t dot = object.find('.');
        return dot != std::string::npos && line[command.size()] != ',' &&
               (command != "new" || object.starts_with("circuit.") ||
                dss::Circuit(0).shelf(object.substr(0, dot)) != nullptr);
    });
}

LoadedNetwork from_opendss(std::string_view text, const std::string& origin) {
    return dss::Interpreter(origin).read(text);
}

} // namespace luciole
