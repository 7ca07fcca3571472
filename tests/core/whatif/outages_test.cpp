#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/whatif/outages.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

#include <bit>

namespace luciole::testing {
namespace {

/// Tries every set of switches up to a size, for networks whose bus rows fit a 64-bit set and whose source is first.
class BruteForce {
public:
    BruteForce(Network network, std::size_t faulted)
        : network_(std::move(network)), faulted_(faulted), kw_(network_.buses.size()) {
        for (const Branch& branch : network_.branches) {
            ends_.push_back(1ULL << network_.buses.row_of(branch.from) | 1ULL << network_.buses.row_of(branch.to));
            closed_ |= std::uint64_t{branch.closed && ends_.size() != faulted + 1} << (ends_.size() - 1);
        }
        for (const Load& load : network_.loads) {
            kw_[network_.buses.row_of(load.bus)] += load.p_kw;
        }
        never_dark_ = live(closed_).first;
    }

    /// The most load restored, and the fewest operations that restore it.
    std::pair<double, int> best(int most_operations) {
        for (size_ = 1; size_ <= most_operations; ++size_) {
            choose(closed_, 0, size_);
        }
        return best_;
    }

private:
    /// The supplied buses, and whether they form a tree.
    std::pair<std::uint64_t, bool> live(std::uint64_t closed) const {
        const std::uint64_t* ends = ends_.data();
        std::uint64_t reached = 1;
        int branches = 0;
        for (std::uint64_t before = 0; before != reached;) {
            before = reached;
            for (std::uint64_t rest = closed; rest != 0; rest &= rest - 1) {
                if (const int row = std::countr_zero(rest); (ends[row] & reached) != 0) {
                    reached |= ends[row];
                    closed &= ~(1ULL << row);
                    ++branches;
                }
            }
        }
        return {reached, branches + 1 == std::popcount(reached)};
    }

    void choose(std::uint64_t closed, std::size_t first, int left) {
        if (left == 0 && (closed & ~closed_) != 0) {
            judge(closed);
        }
        for (std::size_t row = first; left > 0 && row < ends_.size(); ++row) {
            if (row != faulted_) {
                choose(closed ^ 1ULL << row, row + 1, left - 1);
            }
        }
    }

    void judge(std::uint64_t closed) {
        const auto [supplied, radial] = live(closed);
        if (!radial || (never_dark_ & ~supplied) != 0) {
            return;
        }
        double kw = 0;
        for (std::size_t row = 0; row < kw_.size(); ++row) {
            kw += ((supplied & ~never_dark_) >> row & 1U) != 0 ? kw_[row] : 0;
        }
        if (kw <= best_.first + 1e-6) {
            return;
        }
        for (std::size_t row = 0; row < ends_.size(); ++row) {
            network_.branches[row].closed = (closed >> row & 1U) != 0;
        }
        if (const FlowResult flow = solve_flow(network_, {.diagnose = false}); flow.converged && flow.vmin_pu >= 0.9) {
            best_ = {kw, size_};
        }
    }

    Network network_;
    std::size_t faulted_;
    std::vector<double> kw_;
    std::vector<std::uint64_t> ends_;
    std::uint64_t closed_ = 0;
    std::uint64_t never_dark_ = 0;
    int size_ = 0;
    std::pair<double, int> best_{0, 0};
};

TEST(Outages, RestorationsOfFeeder33MatchBruteForce) {
    const Network network = open_case("feeder33").network;
    const std::vector<Outage> outages = study_outages(network);
    ASSERT_EQ(outages.size(), 32U);
    for (const Outage& outage : outages) {
        SCOPED_TRACE(branch_number(network, outage.branch));
        const auto operations = static_cast<int>(outage.open.size() + outage.close.size());
        // Once everything is restored, more operations cannot restore more.
        const int most = outage.restored_kw > outage.lost_kw - 1e-6 ? operations : OutageOptions().max_operations;
        const auto [kw, fewest] = BruteForce(network, network.branches.row_of(outage.branch)).best(most);
        EXPECT_NEAR(outage.restored_kw, kw, 1e-6);
        EXPECT_EQ(operations, fewest);
        EXPECT_TRUE(outage.exhaustive);
        EXPECT_TRUE(outage.within_limits);
    }
    EXPECT_EQ(outages.front().branch, network.branches[0].id);
    EXPECT_NEAR(outages.front().lost_kw, 3715, 1e-9);
}

TEST(Outages, LeaveLockedSwitchesAlone) {
    Network network = open_case("feeder33").network;
    network.branches[35].locked = true;
    const Outage outage = study_outages(network, {{network.branches[16].id}}).at(0);
    EXPECT_EQ(outage.dark_buses, std::vector{bus_id(network, 18)});
    EXPECT_EQ(outage.restored_kw, 0);
}

TEST(Outages, OfAMeshedGridAreRankedByOverload) {
    Network network = network_of({{1, 2}, {2, 3}, {3, 1}});
    network.loads[1].p_kw = 400;
    for (Branch& branch : network.branches) {
        branch.rating = 520;
    }
    network.branches[0].rating = 400;
    const std::vector<Outage> outages = study_outages(network);
    EXPECT_EQ(outages[0].branch, network.branches[2].id);
    EXPECT_EQ(outages[0].most_loaded, network.branches[0].id);
    EXPECT_FALSE(outages[0].within_limits);
    EXPECT_TRUE(outages[1].within_limits);
    EXPECT_EQ(outages[0].lost_kw, 0);
}

} // namespace
} // namespace luciole::testing
