#include "core/io/opendss/objects/circuit.h"

#include <numbers>

// |Z₁| = kV² / MVA₃, and Z₀ is the larger root of |2 Z₁ + Z₀| = 3 kV² / MVA₁ at its own ratio of X to R.

namespace luciole::dss {
namespace {

template <double VoltageSource::* member, VoltageSource::Stated stated>
void state(VoltageSource& source, const Setting& value) {
    source.*member = value.number();
    source.stated = stated;
    source.z1_pu.reset();
}

void set_z1(VoltageSource& source, std::complex<double> z) {
    source.r1 = z.real();
    source.x1 = z.imag();
    source.r0 = source.has_z0 ? source.r0 : source.r1;
    source.x0 = source.has_z0 ? source.x0 : source.x1;
    source.stated = VoltageSource::Stated::ohms;
}

void set_z0(VoltageSource& source, std::complex<double> z) {
    source.r0 = z.real();
    source.x0 = z.imag();
    source.has_z0 = true;
    source.stated = VoltageSource::Stated::ohms;
}

} // namespace

PropertyList<VoltageSource> VoltageSource::properties() {
    using Source = VoltageSource;
    using enum Stated;
    using enum Property<Source>::Unset;
    PropertyList<Source> list{
        {"bus1", +[](Source& source, const Setting& value) { source.bus = value.bus(); }},
        {"basekv", &Source::kv},
        {"pu", &Source::pu},
        {"angle", &Source::angle},
        {"frequency", &Source::hertz},
        {"phases", +[](Source& source, const Setting& value) { source.phases = value.count(1, 3); }},
        {"mvasc3", state<&Source::mva3, power>},
        {"mvasc1", state<&Source::mva1, power>},
        {"x1r1", &Source::x1_over_r1},
        {"x0r0", &Source::x0_over_r0},
        {"isc3", state<&Source::amperes3, current>},
        {"isc1", state<&Source::amperes1, current>},
        {"r1", state<&Source::r1, ohms>},
        {"x1", state<&Source::x1, ohms>},
        {"r0", state<&Source::r0, ohms>},
        {"x0", state<&Source::x0, ohms>},
        {"scantype"},
        {"sequence",
         +[](Source& /*source*/, const Setting& value) {
             if (!value.word().starts_with('p')) {
                 throw Refusal{Text::tr("Only a source of positive sequence is modelled.")};
             }
         }},
        {"bus2", +[](Source& source, const Setting& value) { source.far_bus = value.bus(); }},
        {"z1", +[](Source& source, const Setting& value) { set_z1(source, impedance_from(value)); }},
        {"z0", +[](Source& source, const Setting& value) { set_z0(source, impedance_from(value)); }},
        {"z2", not_modelled},
        {"puz1", +[](Source& source, const Setting& value) { source.z1_pu = impedance_from(value); }},
        {"puz0", +[](Source& source, const Setting& value) { source.z0_pu = impedance_from(value); }},
        {"puz2", not_modelled},
        {"basemva", &Source::base_mva},
        {"yearly", not_modelled},
        {"daily", not_modelled},
        {"duty", not_modelled},
        {"model", +[](Source& source, const Setting& value) { source.is_ideal = value.word().starts_with('i'); }},
        {"puzideal", not_modelled}};
    add_idle(list, "spectrum basefreq");
    return list;
}

void VoltageSource::finish() {
    const double mva_per_ampere = std::numbers::sqrt3 * kv / 1000;
    if (z1_pu) {
        if (z0_pu) {
            set_z0(*this, *z0_pu * kv * kv / base_mva);
        }
        set_z1(*this, *z1_pu * kv * kv / base_mva);
    }
    if (stated == Stated::ohms) {
        mva3 = kv * kv / std::hypot(r1, x1);
        mva1 = 3 * kv * kv / std::hypot(2 * r1 + r0, 2 * x1 + x0);
    } else {
        mva3 = stated == Stated::current ? amperes3 * mva_per_ampere : mva3;
        mva1 = stated == Stated::current ? amperes1 * mva_per_ampere : mva1;
        r1 = kv * kv / mva3 / std::hypot(1, x1_over_r1);
        x1 = r1 * x1_over_r1;
        const double a = 1 + x0_over_r0 * x0_over_r0;
        const double half_b = 2 * (r1 + x1 * x0_over_r0);
        const double c = 4 * (r1 * r1 + x1 * x1) - std::pow(3 * kv * kv / mva1, 2);
        r0 = (std::sqrt(half_b * half_b - a * c) - half_b) / a;
        x0 = r0 * x0_over_r0;
    }
    amperes3 = mva3 / mva_per_ampere;
    amperes1 = mva1 / mva_per_ampere;
}

} // namespace luciole::dss
