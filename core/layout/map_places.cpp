#include "core/layout/map_places.h"

#include "core/base/numbers.h"

#include <map>
#include <numbers>
#include <unordered_set>

namespace luciole {
namespace {

constexpr double room_for_a_transformer = 42;

class PlaceFinder {
public:
    PlaceFinder(const Network& network, const Projection& projection)
        : network_(network), projection_(projection), neighbours_(network.buses.size()), placed_(network.buses.size()),
          places_{std::vector<Point>(network.buses.size())} {
        for (const Branch& branch : network.branches) {
            join(branch.from, branch.to);
        }
        for (const Generator& generator : network.generators) {
            sources_.insert(generator.role == GeneratorRole::source ? generator.bus : Id::none);
        }
        for (const ThreeWinding& transformer : network.three_windings) {
            join(transformer.first, transformer.second);
            join(transformer.first, transformer.third);
        }
    }

    MapPlaces run() {
        measure_spacing();
        place_sites();
        std::size_t next = 0;
        while (next < order_.size()) { // Each bus that is placed joins the queue.
            const std::size_t row = order_[next++];
            for (const std::size_t other : neighbours_[row]) {
                if (!placed_[other]) {
                    place_beside(other, row);
                }
            }
        }
        place_the_rest();
        return std::move(places_);
    }

private:
    void join(Id a, Id b) {
        neighbours_[network_.buses.row_of(a)].push_back(network_.buses.row_of(b));
        neighbours_[network_.buses.row_of(b)].push_back(network_.buses.row_of(a));
    }

    void measure_spacing() {
        std::vector<double> lengths;
        places_.longest_lines.resize(network_.buses.size());
        for (const Branch& branch : network_.branches) {
            const Site* from = network_.sites.find(branch.from);
            const Site* to = network_.sites.find(branch.to);
            if (from != nullptr && to != nullptr && from->place != to->place) {
                lengths.push_back(distance(projection_.to_sheet(from->place), projection_.to_sheet(to->place)));
                for (const Id bus : {branch.from, branch.to}) {
                    double& longest = places_.longest_lines[network_.buses.row_of(bus)];
                    longest = std::max(longest, lengths.back());
                }
            }
        }
        std::ranges::sort(lengths);
        places_.spacing = lengths.empty() ? 2 * room_for_a_transformer : quantile(lengths, 0.5);
        std::ranges::replace(places_.longest_lines, 0.0, places_.spacing);
    }

    void place(std::size_t row, Point point) {
        places_.buses[row] = point;
        placed_[row] = true;
        order_.push_back(row);
    }

    /// On the side of `anchor` that its neighbours leave most free.
    void place_beside(std::size_t row, std::size_t anchor, const std::vector<std::size_t>& others = {}) {
        constexpr int directions = 12;
        constexpr double share_of_spacing = 0.7;
        const double reach = sources_.contains(network_.buses[row].id)
                                 ? room_for_a_transformer
                                 : std::min(room_for_a_transformer, share_of_spacing * places_.longest_lines[row]);
        const Point centre = places_.buses[anchor];
        std::vector<Point> taken;
        std::vector<Point> wanted;
        const auto note = [&](const std::vector<std::size_t>& rows, std::vector<Point>& ways) {
            constexpr std::size_t most = 24;
            for (const std::size_t other : rows) {
                if (const double gap = distance(places_.buses[other], centre);
                    placed_[other] && gap > 0 && ways.size() < most) {
                    ways.push_back((places_.buses[other] - centre) * (1 / gap));
                }
            }
        };
        note(neighbours_[anchor], taken);
        note(others, taken);
        note(neighbours_[row], wanted);
        Point best;
        double best_score = -unlimited;
        for (int turn = 0; turn < directions; ++turn) {
            const double angle = 2 * std::numbers::pi * turn / directions;
            const Point way{std::sin(angle), -std::cos(angle)};
            double score = 1;
            for (const Point other : taken) {
                score = std::min(score, distance(way, other));
            }
            for (const Point other : wanted) {
                score -= distance(way, other) / (4.0 * static_cast<double>(wanted.size()));
            }
            best = score > best_score ? way : best;
            best_score = std::max(best_score, score);
        }
        place(row, centre + best * reach);
    }

    /// Of the buses at one site, the busiest of the highest level that has lines stays on it.
    void place_sites() {
        std::map<std::pair<double, double>, std::vector<std::size_t>> at_site;
        for (const Site& site : network_.sites) {
            at_site[{site.place.x, site.place.y}].push_back(network_.buses.row_of(site.id));
        }
        for (auto& [place_on_ground, rows] : at_site) {
            std::ranges::stable_sort(rows, std::greater(), [&](std::size_t row) {
                return std::tuple(neighbours_[row].size() > 1, !sources_.contains(network_.buses[row].id),
                                  network_.buses[row].kv, neighbours_[row].size());
            });
            place(rows.front(), projection_.to_sheet({place_on_ground.first, place_on_ground.second}));
        }
        for (const auto& [place_on_ground, rows] : at_site) {
            for (std::size_t later = 1; later < rows.size(); ++later) {
                place_beside(rows[later], rows.front(), rows);
            }
        }
    }

    void place_the_rest() {
        Box map;
        Box schematic;
        const auto centre = [&](std::size_t row) {
            const Busbar* bar = network_.busbars.find(network_.buses[row].id);
            return bar != nullptr ? bar->centre : Point();
        };
        for (std::size_t row = 0; row < placed_.size(); ++row) {
            Box& box = placed_[row] ? map : schematic;
            const Point point = placed_[row] ? places_.buses[row] : centre(row);
            box = box.united(Box::between(point, point));
        }
        const Point corner = map.empty() ? Point() : Point{map.left, map.bottom + room_for_a_transformer};
        const double shrink = places_.spacing / (2 * room_for_a_transformer);
        for (std::size_t row = 0; row < placed_.size(); ++row) {
            if (!placed_[row]) {
                places_.buses[row] = corner + (centre(row) - Point{schematic.left, schematic.top}) * shrink;
            }
        }
    }

    const Network& network_;
    const Projection& projection_;
    std::unordered_set<Id> sources_;
    std::vector<std::vector<std::size_t>> neighbours_;
    std::vector<bool> placed_;
    std::vector<std::size_t> order_; ///< In which they were placed.
    MapPlaces places_;
};

} // namespace

MapPlaces map_places(const Network& network, const Projection& projection) {
    return PlaceFinder(network, projection).run();
}

} // namespace luciole
