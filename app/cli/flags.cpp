#include "app/cli/flags.h"

#include "app/cli/commands.h"
#include "core/base/formatter.h"
#include "core/base/input_error.h"
#include "core/io/tables/table_flags.h"
#include "core/study/options/adjustments.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/study.h"

#include <CLI/CLI.hpp>

namespace luciole::cli {
namespace {

std::string value_name(const Option& option) {
    switch (option.kind) {
    case OptionKind::integer: return "N";
    case OptionKind::real: return option.unit == Unit::none ? "X" : "X (" + Formatter{}.symbol(option.unit) + ")";
    case OptionKind::name:
    case OptionKind::choice: return "NAME";
    case OptionKind::file: return "FILE";
    case OptionKind::entries: return "ENTRY";
    default: return "LIST";
    }
}

std::string help_for(const Option& option) {
    std::string help = option.help.english();
    for (std::size_t i = 0; i < option.choices.size(); ++i) {
        help += (i == 0 ? " Choose from " : ", ") + option.choices[i].key + (i + 1 == option.choices.size() ? "." : "");
    }
    if (option.kind == OptionKind::entries) {
        help += " Repeatable.";
    }
    if (const auto* number = std::get_if<double>(&option.default_value)) {
        help += " Default: " + Formatter{.group_separator = ""}.number({*number}) + ".";
    } else if (const auto* word = std::get_if<std::string>(&option.default_value)) {
        help += " Default: " + *word + ".";
    } else if (!option.when_unset.empty()) {
        help += " Default: " + option.when_unset.english() + ".";
    }
    return help;
}

void declare(CLI::App& command, const std::vector<Option>& options, const std::string& heading) {
    for (const Option& option : options) {
        const std::string name = "--" + option.key;
        const std::string help = help_for(option);
        CLI::Option* flag = nullptr;
        if (option.kind == OptionKind::flag) {
            flag = command.add_flag(name, help)->disable_flag_override();
        } else {
            flag = command.add_option(name)->description(help)->type_name(value_name(option));
        }
        if (option.kind == OptionKind::entries || option.kind == OptionKind::branches) {
            flag->take_all();
        }
        flag->group(option.group.empty() ? heading : option.group.english());
    }
}

void naming_the_flag(const std::string& key, const std::function<void()>& read) {
    try {
        read();
    } catch (const InputError& error) {
        throw InputError(Text::tr("--%1: %2").arg(key).arg(error.faults().front()));
    }
}

Settings collect(const CLI::App& command, const std::vector<Option>& options, Request& request) {
    Settings settings(options);
    for (const Option& option : options) {
        std::vector<std::string> typed = command.get_option("--" + option.key)->results();
        if (option.kind == OptionKind::branches && typed.size() > 1) {
            typed = {CLI::detail::join(typed)};
        }
        for (const std::string& each : typed) {
            if (option.kind == OptionKind::buses) {
                request.typed_buses[option.key] = each;
                continue;
            }
            if (option.kind == OptionKind::branches && each.find_first_not_of("0123456789,; .-") != std::string::npos) {
                request.typed_branches[option.key] = each;
                continue;
            }
            naming_the_flag(option.key, [&] {
                // "1,500" is 1.5 to some users and 1500 to others, and a script shows neither which was read.
                const bool single = option.kind == OptionKind::real || option.kind == OptionKind::integer;
                if (single && each.find(',') != std::string::npos) {
                    throw InputError(Text::tr("Write “%1” with a decimal point and no comma.").arg(each));
                }
                settings.parse(option.key, each);
            });
        }
    }
    return settings;
}

CLI::App& add_command(CLI::App& app, const std::string& name, const Text& summary, Request& request) {
    CLI::App& command = *app.add_subcommand(name, summary.english());
    command.add_flag("--json", request.json, "Print one JSON object, in full precision.");
    return command;
}

CLI::App& add_case_command(CLI::App& app, const std::string& name, const Text& summary, Request& request) {
    CLI::App& command = add_command(app, name, summary, request);
    command.add_option("CASE", request.case_name, "A built-in case (see `cases`) or a file.")
        ->required()
        ->type_name("");
    command.add_option("--threads", request.threads, "Threads to use. Default: all cores.")
        ->type_name("N")
        ->check(CLI::Range(1, 1024).description(""));
    command.add_option("--seed", request.seed, "Seed of the random numbers. Default: 1.")
        ->type_name("N")
        ->check(CLI::NonNegativeNumber.description(""));
    declare(command, adjustment_options(), "Changes to the case");
    for (const TableFlag& flag : table_flags()) {
        const auto keep = [&request, &flag](const std::string& typed) { request.table_flags[flag.key] = typed; };
        command.add_option_function<std::string>(std::string("--") + flag.key, keep, flag.help)
            ->type_name(flag.value_name)
            ->group("For a case that is a table");
    }
    return command;
}

} // namespace

std::variant<Request, int> parse_arguments(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
    Request request;
    CLI::App app("Load flow, planning and dispatch studies of power networks.", "luciole-cli");
    app.set_version_flag("--version", "luciole-cli " LUCIOLE_VERSION);
    app.require_subcommand(0, 1);
    for (const Study& study : studies()) {
        CLI::App& command = add_case_command(app, study.command, study.summary, request);
        command.add_option("--save", request.output, "Write the network, with the study's result applied.")
            ->type_name("FILE");
        command.add_option("--tables", request.tables, "Write the study's tables as .xlsx or .csv.")->type_name("FILE");
        declare(command, study.options, study.title.english());
    }
    add_case_command(app, "convert", Text::tr("Write a case in another format."), request)
        .add_option("OUT", request.output, "The file to write; its ending names the format.")
        ->required()
        ->type_name("");
    add_command(app, "cases", Text::tr("List the built-in cases."), request);

    try {
        std::ranges::reverse(arguments); // CLI11 takes them from the back.
        app.parse(arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error, out, err) == 0 ? answered : bad_input;
    }
    if (app.get_subcommands().empty()) {
        err << app.help();
        return bad_input;
    }

    const CLI::App& command = *app.get_subcommands().front();
    request.command = command.get_name();
    if (request.command != "cases") {
        request.adjustments = collect(command, adjustment_options(), request);
    }
    if (request.command != "cases" && request.command != "convert") {
        request.study_settings = collect(command, find_study(request.command).options, request);
    }
    return request;
}

Settings with_named_elements(Settings settings, const Request& request, const Network& network) {
    const auto look_up = [&](const std::map<std::string, std::string>& lists, auto with_numbers) {
        for (const auto& typed : lists) {
            if (std::ranges::count(settings.options(), typed.first, &Option::key) > 0) {
                naming_the_flag(typed.first, [&] { settings.parse(typed.first, with_numbers(network, typed.second)); });
            }
        }
    };
    look_up(request.typed_buses, with_bus_numbers);
    look_up(request.typed_branches, with_branch_numbers);
    return settings;
}

} // namespace luciole::cli
