#include "core/io/exchange/psse/transformers.h"

#include <fmt/format.h>

// PSS/E puts the impedance Z between two ideal transformers, of ratios t1 and t2 in per unit of the buses' voltages:
//
//     bus I — t1∠φ : 1 — Z — 1 : t2 — bus J
//
// That is one branch of ratio t1 / t2 and impedance Z t2². The magnetising admittance stands at bus I. With three
// windings, the impedances between pairs make a star: Z1 = (Z12 + Z31 − Z23) / 2, and so on.

namespace luciole::exchange {
namespace {

using Complex = std::complex<double>;

enum HeadField : std::size_t {
    ratio_code = 4,
    impedance_code,
    magnetising_code,
    magnetising_g,
    magnetising_b,
    transformer_name = 10,
    status
};
enum WindingField : std::size_t { winding_voltage, nominal_kv, winding_shift, winding_rating };

class Transformer {
public:
    Transformer(std::span<const Record> lines, double base_mva, CaseBuilder& builder)
        : lines_(lines), head_(lines[0]), base_mva_(base_mva), builder_(builder) {}

    void add() {
        const bool has_three = lines_.size() == 5;
        const int state = head_.whole(status, 1);
        builder_.add_shunt(bus(0).number, base_mva_ * magnetising(), state != 0 && !(has_three && state == 4),
                           head_.line);
        if (!has_three) {
            const double second = ratio(1);
            add_winding(0, bus(1).number, impedance(0) * second * second, ratio(0) / second, state != 0);
            return;
        }
        const Complex sum = (impedance(0) + impedance(1) + impedance(2)) / 2.0;
        const int star = builder_.unused_bus_number();
        builder_.add(BusRecord{.number = star,
                               .name = fmt::format("{}-{}-{}", bus(0).number, bus(1).number, bus(2).number),
                               .type = state == 0 ? 4 : 1,
                               .kv = bus(0).kv,
                               .vm = lines_[1].number(9, 1),
                               .va = lines_[1].number(10),
                               .v_max = 2,
                               .v_min = 0},
                     head_.line);
        constexpr int state_without[]{4, 2, 3};
        for (std::size_t w = 0; w < 3; ++w) {
            add_winding(w, star, sum - impedance((w + 1) % 3), ratio(w), state != 0 && state != state_without[w]);
        }
    }

private:
    const BusRecord& bus(std::size_t winding) const { return builder_.bus(std::abs(head_.whole(winding)), head_.line); }

    int code(std::size_t field, int most) const {
        const int value = head_.whole(field, 1);
        if (value < 1 || value > most) {
            throw LineFault{head_.line, Text::tr("Field %1 must be a code from 1 to %2.").arg(field + 1).arg(most)};
        }
        return value;
    }

    /// The winding's nominal voltage, in per unit of its bus's.
    double nominal(std::size_t winding) const {
        const double kv = lines_[2 + winding].number(nominal_kv);
        return kv > 0 && bus(winding).kv > 0 ? kv / bus(winding).kv : 1;
    }

    double ratio(std::size_t winding) const {
        const Record& record = lines_[2 + winding];
        const int kind = code(ratio_code, 3);
        const double kv = bus(winding).kv;
        const double value = kind == 2 ? record.number(winding_voltage, kv) / kv
                                       : record.number(winding_voltage, 1) * (kind == 3 ? nominal(winding) : 1);
        if (!(value > 0) || std::isinf(value)) {
            throw LineFault{record.line,
                            Text::tr("The winding's ratio cannot be worked out from its voltage and that of its bus.")};
        }
        return value;
    }

    double own_base(std::size_t pair) const {
        const double mva = lines_[1].number(3 * pair + 2, base_mva_);
        return mva > 0 ? mva : base_mva_;
    }

    /// Between a pair of windings, on the system's base. Code 3 gives the load loss in watts, and the size of Z.
    Complex impedance(std::size_t pair) const {
        const int kind = code(impedance_code, 3);
        Complex z(lines_[1].number(3 * pair), lines_[1].number(3 * pair + 1));
        if (kind == 3) {
            const double resistance = z.real() / (1e6 * own_base(pair));
            if (std::abs(resistance) > std::abs(z.imag())) {
                throw LineFault{lines_[1].line, Text::tr("The load loss is more than the impedance allows.")};
            }
            z = {resistance, std::copysign(std::sqrt(z.imag() * z.imag() - resistance * resistance), z.imag())};
        }
        return kind == 1 ? z : z * base_mva_ / own_base(pair);
    }

    /// Code 2 gives the no-load loss in watts, and the current in per unit of the transformer's own.
    Complex magnetising() const {
        const Complex given(head_.number(magnetising_g), head_.number(magnetising_b));
        if (code(magnetising_code, 2) == 1) {
            return given;
        }
        const double conductance = given.real() / (1e6 * base_mva_);
        const double admittance = given.imag() * own_base(0) / base_mva_;
        return Complex(conductance, -std::sqrt(std::max(0.0, admittance * admittance - conductance * conductance))) /
               (nominal(0) * nominal(0));
    }

    void add_winding(std::size_t winding, int to, Complex z, double tap, bool closed) {
        const Record& record = lines_[2 + winding];
        // A leg of a star may come to nothing, and a ratio needs some impedance behind it.
        constexpr double least_reactance = 1e-6;
        builder_.add(BranchRecord{.from = bus(winding).number,
                                  .to = to,
                                  .impedance = std::abs(z) < least_reactance ? Complex(0, least_reactance) : z,
                                  .rating = record.number(winding_rating),
                                  .tap = tap,
                                  .shift = record.number(winding_shift),
                                  .closed = closed,
                                  .name = head_.text(transformer_name)},
                     head_.line);
    }

    std::span<const Record> lines_;
    const Record& head_;
    double base_mva_;
    CaseBuilder& builder_;
};

} // namespace

void add_transformer(std::span<const Record> lines, double base_mva, CaseBuilder& builder) {
    Transformer(lines, base_mva, builder).add();
}

} // namespace luciole::exchange
