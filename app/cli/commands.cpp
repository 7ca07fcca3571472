#include "app/cli/commands.h"

#include "app/cli/flags.h"
#include "app/cli/progress_bar.h"
#include "core/base/open_question.h"
#include "core/io/files.h"
#include "core/model/flaws.h"
#include "core/study/options/adjustments.h"
#include "core/study/report/report_sheets.h"
#include "core/study/report/report_text.h"
#include "core/study/report_json.h"
#include "core/study/study.h"

namespace luciole::cli {
namespace {

Report list_cases() {
    ReportTable table{.key = "cases",
                      .title = Text::tr("Give any of these names where a command takes a case"),
                      .columns = {{"name", Text::tr("Name")},
                                  {"buses", Text::tr("Buses")},
                                  {"branches", Text::tr("Branches")},
                                  {"title", Text::tr("Network")},
                                  {"description", {}},
                                  {"source", {}}}};
    for (const BuiltInCase& each : built_in_cases()) {
        const Network network = open_case(each.name).network;
        table.rows.push_back(
            {{each.name, static_cast<int>(network.buses.size()), static_cast<int>(network.branches.size()), each.title,
              each.description, network.properties.data_source}});
    }
    return {.title = Text::tr("Built-in cases"), .tables = {table}};
}

Formatter formatter_for(const Network& network) {
    return {.megawatts = is_grid_sized(network), .currency = network.properties.currency};
}

Report run_study(const Request& request, const Network& network, const Terminal& terminal) {
    ProgressBar bar(terminal.err, formatter_for(network));
    ProgressCallback on_progress;
    if (terminal.interactive) {
        on_progress = [&bar](const Progress& progress) { bar.show(progress); };
    }
    const Control control{terminal.interrupt, request.threads, request.seed};
    return find_study(request.command)
        .run(network, with_named_elements(*request.study_settings, request, network), control, on_progress);
}

void print(const Report& report, const Network& network, const Request& request, const Terminal& terminal) {
    terminal.out << (request.json ? to_json(report, network) : to_text(report, formatter_for(network)));
}

/// The reader lists flaws, and so does each load flow of a study. A flag may have mended one in between.
void list_flaws_once(const Network& network, Problems& problems) {
    std::erase_if(problems, is_flaw_warning);
    std::ranges::move(flaw_warnings(network), std::back_inserter(problems));
}

/// Before the study, which may be long.
void check_tables_file(const Request& request) {
    require_sheet_ending(request.tables);
    const auto buses = request.table_flags.find("buses");
    for (const std::string& input : {request.case_name, buses == request.table_flags.end() ? "" : buses->second}) {
        if (std::error_code ignored; std::filesystem::equivalent(input, request.tables, ignored)) {
            throw InputError(Text::tr("--tables would write over %1, which holds the case.").arg(input));
        }
    }
}

int serve(const Request& request, const Terminal& terminal) {
    if (request.command == "cases") {
        print(list_cases(), {}, request, terminal);
        return answered;
    }
    if (!request.tables.empty()) {
        check_tables_file(request);
    }
    LoadedNetwork loaded = open_case(request.case_name, request.table_flags);
    Problems converted;
    const Settings adjustments = with_named_elements(*request.adjustments, request, loaded.network);
    Network network = adjusted(std::move(loaded.network), adjustments, &converted);
    std::ranges::move(converted, std::back_inserter(loaded.warnings));
    Report report = request.study_settings ? run_study(request, network, terminal)
                                           : Report{.title = Text::tr("Wrote %1").arg(request.output)};
    report.problems.insert(report.problems.end(), loaded.warnings.begin(), loaded.warnings.end());
    list_flaws_once(network, report.problems);
    if (report.proposal) {
        apply_changes(network, *report.proposal);
    }
    if (!request.output.empty()) {
        try {
            const Problems left_out = write_network(network, request.output);
            report.problems.insert(report.problems.end(), left_out.begin(), left_out.end());
        } catch (const InputError&) {
            if (request.study_settings) {
                print(report, network, request, terminal); // A long study is not lost to a mistyped path.
            }
            throw;
        }
    }
    print(report, network, request, terminal);
    if (!request.tables.empty()) {
        write_sheets(to_sheets(report, formatter_for(network)), request.tables);
    }
    return report.answered ? answered : no_valid_answer;
}

/// The same command, with the advised flags in place of any of their names.
std::string advised_command(const std::vector<std::string>& arguments, const std::vector<Flag>& advice) {
    std::string command = "luciole-cli";
    for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
        const std::string key = argument->substr(0, argument->find('='));
        if (!key.starts_with("--") || std::ranges::count(advice, key.substr(2), &Flag::first) == 0) {
            command += ' ' + shell_quoted(*argument);
        } else if (key == *argument && argument + 1 != arguments.end()) {
            ++argument;
        }
    }
    return command + ' ' + flags_text(advice);
}

} // namespace

int run(const std::vector<std::string>& arguments, const Terminal& terminal) {
    try {
        const auto parsed = parse_arguments(arguments, terminal.out, terminal.err);
        const auto* request = std::get_if<Request>(&parsed);
        return request != nullptr ? serve(*request, terminal) : std::get<int>(parsed);
    } catch (const InputError& error) {
        for (const Text& fault : error.faults()) {
            terminal.err << "luciole-cli: " << fault.english() << '\n';
        }
        if (const auto* question = dynamic_cast<const OpenQuestion*>(&error)) {
            terminal.err << "luciole-cli: " << Text::tr("If the likeliest is right, run:").english() << "\n    "
                         << advised_command(arguments, question->advice()) << '\n';
        }
        return bad_input;
    }
}

} // namespace luciole::cli
