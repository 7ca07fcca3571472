#include "core/flow/balanced/methods/tree_passes.h"

namespace luciole {
namespace {

/// Turns what each node draws into what arrives there: S_k + Σ over its children c of (S_c + Z_c |S_c / U_c|²).
void sum_powers(const FeederTree& tree, const std::vector<Complex>& voltages, std::vector<Complex>& powers) {
    for (int place = tree.size() - 1; place >= 0; --place) {
        if (const int parent = tree.parent[place]; parent >= 0) {
            powers[parent] += powers[place] + tree.z[place] * (std::norm(powers[place]) / std::norm(voltages[place]));
        }
    }
}

} // namespace

// Currents are summed towards the sources, and the drops Z I are then summed outwards.
TreeDrops swept_drops(const FeederTree& tree) {
    return [&tree](std::vector<Complex>& currents, std::vector<Complex>& voltages) {
        for (int place = tree.size() - 1; place >= 0; --place) {
            if (const int parent = tree.parent[place]; parent >= 0) {
                currents[parent] += currents[place];
            }
        }
        std::vector<Complex>& drops = currents;
        for (int place = 0; place < tree.size(); ++place) {
            const int parent = tree.parent[place];
            drops[place] = parent < 0 ? 0 : drops[parent] + tree.z[place] * currents[place];
            voltages[place] -= drops[place];
        }
    };
}

// BIBC[k][j] is 1 where branch k lies between node j and its source; in depth-first order those j are consecutive.
// Row j of BCBV is its parent's with Z_j added in column j, so row j of DLF = BCBV·BIBC is its parent's plus Z_j
// times row j of BIBC. The drops are DLF·I. A tie's two columns of BIBC are its LILC.
TreeDrops matrix_drops(const FeederTree& tree) {
    const std::size_t size = tree.node.size();
    std::vector<std::size_t> fed(size, 1);
    for (std::size_t k = size; k-- > 0;) {
        if (tree.parent[k] >= 0) {
            fed[tree.parent[k]] += fed[k];
        }
    }
    std::vector<Complex> dlf(size * size);
    for (std::size_t k = 0; k < size; ++k) {
        if (tree.parent[k] >= 0) {
            std::copy_n(&dlf[tree.parent[k] * size], size, &dlf[k * size]);
            std::for_each_n(&dlf[k * size + k], fed[k], [&](Complex& entry) { entry += tree.z[k]; });
        }
    }
    return [size, dlf = std::move(dlf)](const std::vector<Complex>& currents, std::vector<Complex>& voltages) {
        for (std::size_t i = 0; i < size; ++i) {
            Complex drop;
            for (std::size_t j = 0; j < size; ++j) {
                drop += dlf[i * size + j] * currents[j];
            }
            voltages[i] -= drop;
        }
    };
}

// By Tellegen's theorem the power sent into a branch is all the load and loss beyond it. Going outwards, that power
// and the sending voltage give the branch current, and U_c = U_k - Z_c I_c.
void tellegen_pass(const FeederTree& tree, const std::vector<Complex>& voltages, std::vector<Complex>& powers,
                   std::vector<Complex>& next) {
    sum_powers(tree, voltages, powers);
    for (int place = 0; place < tree.size(); ++place) {
        if (const int parent = tree.parent[place]; parent >= 0) {
            const Complex z = tree.z[place];
            const Complex sent = powers[place] + z * (std::norm(powers[place]) / std::norm(voltages[place]));
            next[place] = next[parent] - z * std::conj(sent / next[parent]);
        }
    }
}

// With S arriving through Z from a node at U_s, the receiving magnitude u is the larger root of
//
//     u⁴ - b u² + |Z S|² = 0,    b = |U_s|² - 2 (R P + X Q)
//
// and U_r = U_s u² / (u² + Z conj(S)). With no real root the branch cannot carry S, and the voltages become NaN.
void polynomial_pass(const FeederTree& tree, const std::vector<Complex>& voltages, std::vector<Complex>& powers,
                     std::vector<Complex>& next) {
    sum_powers(tree, voltages, powers);
    for (int place = 0; place < tree.size(); ++place) {
        if (const int parent = tree.parent[place]; parent >= 0) {
            const Complex drop = tree.z[place] * std::conj(powers[place]);
            const double b = std::norm(next[parent]) - 2 * drop.real();
            const double squared = (b + std::sqrt(b * b - 4 * std::norm(drop))) / 2;
            next[place] = next[parent] * (squared / (squared + drop));
        }
    }
}

} // namespace luciole
