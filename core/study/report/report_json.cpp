#include "core/study/report_json.h"

#include "core/base/overloaded.h"

#include <nlohmann/json.hpp>

#include <unordered_map>
#include <unordered_set>

namespace luciole {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const Value& value) {
    return std::visit(
        Overloaded{[](std::monostate) { return Json(); }, [](const Text& text) { return Json(text.english()); },
                   [](const Term& term) { return Json(term.key); }, [](const auto& plain) { return Json(plain); }},
        value);
}

Json json_of(const ReportTable& table, const Network& network) {
    Json rows = Json::array();
    for (const Row& row : table.rows) {
        Json& object = rows.emplace_back(Json::object());
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            if (!table.columns[c].key.empty()) {
                object[table.columns[c].key] = json_of(row.cells[c]);
            }
        }
        if (const Bus* bus = table.key == "buses" ? network.buses.find(row.element) : nullptr) {
            object["name"] = bus->name;
        }
    }
    return rows;
}

void nest(const ReportTable& inner, const ReportTable& outer, const Network& network, Json& outer_rows) {
    std::unordered_map<Id, Json*> lists;
    for (std::size_t index = 0; index < outer.rows.size(); ++index) {
        lists[outer.rows[index].element] = &(outer_rows[index][inner.key] = Json::array());
    }
    for (std::size_t index = 0; Json& row : json_of(inner, network)) {
        lists.at(inner.rows[index++].element)->push_back(std::move(row));
    }
}

const char* severity_key(Severity severity) {
    switch (severity) {
    case Severity::note: return "note";
    case Severity::warning: return "warning";
    case Severity::error: break;
    }
    return "error";
}

Json json_of(const Problem& problem, const Network& network) {
    std::vector<int> buses;
    std::vector<int> branches;
    std::unordered_set<Id> listed;
    for (const Id element : problem.elements) {
        const Bus* bus = network.buses.find(network.buses.contains(element) ? element : bus_of(network, element));
        if (bus != nullptr && listed.insert(bus->id).second) {
            buses.push_back(bus->number);
        } else if (network.branches.contains(element)) {
            branches.push_back(branch_number(network, element));
        }
    }
    return {{"severity", severity_key(problem.severity)},
            {"code", problem.code},
            {"message", problem.message.english()},
            {"buses", buses},
            {"branches", branches}};
}

} // namespace

std::string to_json(const Report& report, const Network& network) {
    Json object = Json::object();
    for (const Figure& figure : report.figures) {
        if (!figure.key.empty()) {
            object[figure.key] = json_of(figure.value);
        }
    }
    for (const ReportTable& table : report.tables) {
        if (!table.key.empty() && table.within.empty()) {
            Json& rows = object[table.key] = json_of(table, network);
            for (const ReportTable& inner : report.tables) {
                if (inner.within == table.key) {
                    nest(inner, table, network, rows);
                }
            }
        }
    }
    if (report.claim) {
        constexpr std::array keys{"proved_best", "best_found", "stopped_early", "none_found"};
        object["claim"] = keys.at(static_cast<std::size_t>(*report.claim));
    }
    if (report.claim || !report.assumptions.empty()) {
        object["assumptions"] = report.assumptions;
    }
    Json& problems = object["problems"] = Json::array();
    for (const Problem& problem : report.problems) {
        problems.push_back(json_of(problem, network));
    }
    return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace luciole
