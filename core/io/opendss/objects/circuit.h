#pragma once

#include "core/io/opendss/objects/banks.h"
#include "core/io/opendss/objects/equipment.h"
#include "core/io/opendss/objects/lines.h"
#include "core/io/opendss/objects/transformers.h"
#include "core/model/drawing.h"

#include <list>

namespace luciole::dss {

/// The day that every script may refer to without defining it.
inline constexpr std::string_view default_shape = "default";

/// All that a script has defined so far. Its objects point at each other, so it stays where it is.
struct Circuit {
    explicit Circuit(double frequency_hz);

    /// The class of that name, which is in lower case, or null.
    AnyShelf* shelf(std::string_view class_name);

    std::string name; ///< Empty until there is a circuit.
    double hertz;
    EarthModel earth_model = EarthModel::deri;
    bool controls_act = true;
    bool prefers_daily = false;
    bool loads_are_admittances = false;
    double load_multiplier = 1;
    double generation_multiplier = 1;
    std::optional<double> v_min_pu;
    std::optional<double> v_max_pu;
    std::vector<double> voltage_bases{0.208, 0.48, 12.47, 24.9, 34.5, 115, 230};
    bool has_voltage_bases = false; ///< It has listed them, or asked for them to be worked out.
    std::unordered_map<std::string, double> bus_kv;
    std::unordered_map<std::string, Point> bus_places;
    bool places_are_degrees = false;

    Shelf<VoltageSource> sources{"Vsource"};
    Shelf<Line> lines{"Line"};
    Shelf<Load> loads{"Load"};
    Shelf<Transformer> transformers{"Transformer"};
    Shelf<LineCode> line_codes{"LineCode"};
    Shelf<LineGeometry> geometries{"LineGeometry"};
    Shelf<LineSpacing> spacings{"LineSpacing"};
    std::tuple<Shelf<BareWire>, Shelf<ConcentricCable>, Shelf<TapeCable>> wires{"WireData", "CNData", "TSData"};
    Shelf<TransformerCode> transformer_codes{"XfmrCode"};
    Shelf<RegControl> regulators{"RegControl"};
    Shelf<Capacitor> capacitors{"Capacitor"};
    Shelf<Reactor> reactors{"Reactor"};
    Shelf<CapControl> capacitor_controls{"CapControl"};
    Shelf<Generator> generators{"Generator"};
    Shelf<PvSystem> pv_systems{"PVSystem"};
    Shelf<Storage> storage{"Storage"};
    Shelf<LoadShape> shapes{"LoadShape"};
    Shelf<XyCurve> curves{"XYCurve"};
    std::list<Shelf<Device>> devices;
    std::list<Shelf<Unread>> idle;       ///< These have no effect on a load flow,
    std::list<Shelf<Unread>> unmodelled; ///< and these would have.

private:
    std::vector<std::pair<std::string, AnyShelf*>> shelves_;
};

} // namespace luciole::dss
