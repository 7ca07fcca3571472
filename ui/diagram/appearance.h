#pragma once

#include "core/layout/projection.h"
#include "ui/document/annotation.h"

#include <memory>

namespace luciole::ui {

enum class ColourBy {
    voltage,
    loading,
    loss,
    feeder,
    lineKind,
    level,
    difference,
    phaseA,
    phaseB,
    phaseC,
    phasing,
    unbalance,
    study
};

inline bool needsPhases(ColourBy colourBy) {
    return colourBy >= ColourBy::phaseA && colourBy <= ColourBy::unbalance;
}

enum class BusTitle { both, number, name, none };
enum class BusValue { notable, voltage, load, none };
enum class BranchValue { none, number, flow, current, loss };

/// What the user has chosen to see on the diagram.
struct Appearance {
    ColourBy colourBy = ColourBy::voltage;
    BusTitle busTitle = BusTitle::both;
    BusValue busValue = BusValue::notable;
    BranchValue branchValue = BranchValue::none;
    bool heatMap = false;
    bool movingArrows = false;
    double magnification = 1; ///< Of text and line widths.
    std::shared_ptr<const Annotation> annotation;
    std::optional<Projection> map; ///< With none, it is the schematic.

    const BusColouring* studyColouring() const {
        return annotation && annotation->colouring ? &*annotation->colouring : nullptr;
    }
};

} // namespace luciole::ui
