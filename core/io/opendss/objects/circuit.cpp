#include "core/io/opendss/objects/circuit.h"

namespace luciole::dss {

Circuit::Circuit(double frequency_hz) : hertz(frequency_hz) {
    const auto list = [this](AnyShelf& each) { shelves_.emplace_back(lower_case(each.title), &each); };
    std::apply([&](auto&... each) { (list(each), ...); },
               std::tuple_cat(std::tie(lines, loads, transformers, line_codes, sources, geometries, spacings,
                                       transformer_codes, regulators, capacitors, reactors, capacitor_controls,
                                       generators, pv_systems, storage, shapes, curves),
                              std::tie(std::get<0>(wires), std::get<1>(wires), std::get<2>(wires))));
    const auto add = [&](auto& shelves, std::string_view titles) {
        for_each_item(titles, [&](std::string_view title, bool /*is_quoted*/) { list(shelves.emplace_back(title)); });
    };
    add(devices, "SwtControl Fuse Recloser Relay");
    add(idle, "EnergyMeter Monitor Sensor FMonitor TCC_Curve Spectrum GrowthShape PriceShape TShape DynamicExp");
    add(unmodelled,
        "AutoTrans InvControl ExpControl Isource IndMach012 GICLine GICTransformer GICsource Fault StorageController "
        "GenDispatcher UPFC UPFCControl VCCS VSConverter ESPVLControl WindGen Generic5");
    shapes.objects[shapes.add(std::string(default_shape), {})].p = {
        .677, .6256, .6087, .5833, .58028, .6025, .657, .7477, .832, .88,  .94,  .989,
        .985, .98,   .9898, .999,  1,      .958,  .936, .913,  .876, .876, .828, .756};
}

AnyShelf* Circuit::shelf(std::string_view class_name) {
    const auto found = std::ranges::find(shelves_, class_name, &std::pair<std::string, AnyShelf*>::first);
    return found != shelves_.end() ? found->second : nullptr;
}

} // namespace luciole::dss
