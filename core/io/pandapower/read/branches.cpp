#include "core/base/rounding.h"
#include "core/io/pandapower/conventions.h"
#include "core/io/pandapower/read/reading.h"
#include "core/model/catalogue/entries.h"
#include "core/model/per_unit.h"

namespace luciole::pandapower {
namespace {

double rating_a(double ka) {
    return ka < unrated_ka ? tidied(1e3 * ka) : 0;
}

/// The line takes its type's name, unless its own numbers differ from those of the first line of that type.
void name_conductor(Reading& reading, Conductor own, Branch& line) {
    const Conductor* entry = entry_named(reading.network.conductors, own.name);
    if (entry == nullptr && !own.name.empty()) {
        entry = &reading.network.conductors.at(reading.network.add(own));
    }
    if (entry != nullptr && line.g == 0) {
        own.id = entry->id;
        line.conductor = own == *entry ? own.name : "";
    }
}

/// The switches at one end of a branch.
struct EndSwitch {
    bool exists = false;
    bool open = false;
};

BranchEnds ends_where(bool at_from, bool at_to) {
    return at_from == at_to ? BranchEnds::both : at_from ? BranchEnds::from : BranchEnds::to;
}

void fit_switches(const Network& network, Branch& branch, EndSwitch from, EndSwitch to) {
    branch.has_switch = from.exists || to.exists;
    branch.switches_at = ends_where(from.exists, to.exists);
    if (!branch.closed) {
        return;
    }
    // A line that ends at a bus out of service stays live from its other end.
    if (branch.kind == BranchKind::line &&
        network.buses.at(branch.from).in_service != network.buses.at(branch.to).in_service) {
        (network.buses.at(branch.from).in_service ? to : from).open = true;
        branch.locked = true;
    }
    branch.closed = !from.open && !to.open;
    if (!branch.closed) {
        branch.opens_at = ends_where(from.open, to.open);
    } else if (branch.has_switch) {
        branch.opens_at = to.exists ? BranchEnds::to : BranchEnds::from; // One operation opens one switch.
    }
}

void add_bus_switch(Reading& reading, const Row& row, bool closed) {
    const double z_ohm = std::max(row.number_or("z_ohm", 0), 0.0);
    const double x_ohm = z_ohm / std::sqrt(5.0); // R/X is 2.
    reading.add(row, Branch{.name = row.text("name"),
                            .from = reading.bus(row),
                            .to = reading.bus(row, "element"),
                            .kind = BranchKind::bus_switch,
                            .r = 2 * x_ohm,
                            .x = x_ohm,
                            .rating = rating_a(row.number_or("in_ka", 0)),
                            .rating_unit = RatingUnit::ampere,
                            .closed = closed});
}

[[noreturn]] void refuse_stray_switch(const Row& row) {
    row.refuse(Text::tr("Its bus is at no end of its element."));
}

void switch_winding(Reading& reading, const Row& row, bool closed) {
    ThreeWinding& transformer = reading.network.three_windings.at(reading.target(row, "element", "trafo3w"));
    const Id bus = reading.bus(row);
    if (std::ranges::count(transformer.buses(), bus) == 0) {
        refuse_stray_switch(row);
    }
    (bus == transformer.first    ? transformer.first_closed
     : bus == transformer.second ? transformer.second_closed
                                 : transformer.third_closed) &= closed;
    reading.tell(Severity::note,
                 Text::tr("Switches of three-winding transformers keep their positions, and no study moves them: %1."));
}

} // namespace

void read_lines(Reading& reading) {
    for (const Row& row : reading.file.table("line").rows()) {
        const double km = row.number("length_km");
        const Conductor type{Id::none,
                             row.text("std_type"),
                             row.number("r_ohm_per_km"),
                             row.number("x_ohm_per_km"),
                             row.number_or("c_nf_per_km", 0) * microsiemens_per_nanofarad(reading.network),
                             rating_a(row.number_or("max_i_ka", 0)) * row.number_or("df", 1)};
        Branch line{.name = row.text("name"),
                    .from = reading.bus(row, "from_bus"),
                    .to = reading.bus(row, "to_bus"),
                    .r = type.r_ohm_per_km * km,
                    .x = type.x_ohm_per_km * km,
                    .b = type.b_us_per_km * km,
                    .rating = type.rating_a,
                    .rating_unit = RatingUnit::ampere,
                    .has_switch = false,
                    .length_km = km,
                    .g = row.number_or("g_us_per_km", 0) * km,
                    .circuits = row.cell("parallel") != nullptr ? row.whole("parallel") : 1};
        set_service(row, line);
        if (reading.kv(line.from) == reading.kv(line.to)) {
            name_conductor(reading, type, line);
        } else { // Its ohms are at the voltage of its first bus, and ours at that of the second.
            std::swap(line.from, line.to);
            convert_impedance(ImpedanceUnit::per_unit, reading.network, line);
            std::swap(line.from, line.to);
        }
        reading.add("line", row, std::move(line));
    }
}

void read_impedances(Reading& reading) {
    for (const Row& row : reading.file.table("impedance").rows()) {
        const double own_kva = row.kilo("sn_mva");
        const double to_own = own_kva / base_kva(reading.network);
        const std::complex z(row.number("rft_pu"), row.number("xft_pu"));
        const std::complex at_from(row.number_or("gf_pu", 0), row.number_or("bf_pu", 0));
        const std::complex at_to(row.number_or("gt_pu", at_from.real()), row.number_or("bt_pu", at_from.imag()));
        const std::complex y = at_from == at_to ? 2.0 * at_from * to_own : 0;
        Branch branch{.name = row.text("name"),
                      .from = reading.bus(row, "from_bus"),
                      .to = reading.bus(row, "to_bus"),
                      .unit = ImpedanceUnit::per_unit,
                      .r = z.real() / to_own,
                      .x = z.imag() / to_own,
                      .b = y.imag(),
                      .has_switch = false,
                      .g = y.real()};
        branch.kind = reading.kv(branch.from) == reading.kv(branch.to) ? BranchKind::line : BranchKind::transformer;
        set_service(row, branch);
        const Id id = reading.add(row, branch);
        if (z != std::complex(row.number_or("rtf_pu", z.real()), row.number_or("xtf_pu", z.imag()))) {
            reading.tell(Severity::warning,
                         Text::tr("Impedances that differ by direction were read as seen from their first bus, so "
                                  "results will differ from pandapower's: %1."),
                         id);
        }
        if (at_from != at_to) {
            for (const auto& [bus, shunt] : {std::pair(branch.from, at_from), {branch.to, at_to}}) {
                reading.add(row, Shunt{.name = branch.name,
                                       .bus = bus,
                                       .in_service = branch.closed,
                                       .q_kvar = shunt.imag() * own_kva,
                                       .p_kw = shunt.real() * own_kva});
            }
            reading.tell(Severity::note,
                         Text::tr("Impedances whose two ends have unlike shunts were given separate shunts, which are "
                                  "no part of the loss: %1."),
                         id);
        }
    }
}

void read_switches(Reading& reading) {
    Network& network = reading.network;
    std::vector<std::array<EndSwitch, 2>> switches(network.branches.size());
    for (const Row& row : reading.file.table("switch").rows()) {
        const std::string kind = row.text("et");
        if (row.cell("closed") == nullptr) {
            row.refuse(Text::tr("“%1” is missing.").arg(std::string("closed")));
        }
        const bool closed = row.flag("closed", true);
        if (kind == "b") {
            add_bus_switch(reading, row, closed);
        } else if (kind == "t3") {
            switch_winding(reading, row, closed);
        } else if (kind == "l" || kind == "t") {
            const std::size_t place =
                network.branches.row_of(reading.target(row, "element", kind == "l" ? "line" : "trafo"));
            Branch& branch = network.branches[place];
            const Id bus = reading.bus(row);
            if (bus != branch.from && bus != branch.to) {
                refuse_stray_switch(row);
            }
            EndSwitch& end = switches[place][bus == branch.from ? 0 : 1];
            if (!end.exists || !closed) {
                (bus == branch.from ? branch.from_switch_name : branch.to_switch_name) = row.text("name");
            }
            end = {true, end.open || !closed};
        } else {
            row.refuse(Text::tr("“%1” must be one of: %2.").arg(std::string("et")).arg(std::string("b, l, t, t3")));
        }
    }
    const auto fit = [&](const std::string& table) {
        for (const Row& row : reading.file.table(table).rows()) {
            const std::size_t place = network.branches.row_of(reading.find(table, row.index()));
            fit_switches(network, network.branches[place], switches[place][0], switches[place][1]);
        }
    };
    fit("line");
    fit("trafo");
}

} // namespace luciole::pandapower
