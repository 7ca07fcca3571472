#include "ui/editing/phase_edits.h"

#include "core/model/phases/conversion.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

struct PhaseEdits {
    Q_DECLARE_TR_FUNCTIONS(PhaseEdits)
};

} // namespace

void convertPhases(Workspace& workspace) {
    Problems remarks;
    const bool accepted = workspace.edit(conversionName(workspace.network()), [&](Network& network) {
        remarks = network.properties.three_phase ? make_balanced(network) : make_three_phase(network);
    });
    if (accepted) {
        QStringList sentences{workspace.network().properties.three_phase
                                  ? PhaseEdits::tr("The network is now three-phase.")
                                  : PhaseEdits::tr("The network is now balanced.")};
        for (const Problem& remark : remarks) {
            sentences << workspace.wording().text(remark.message);
        }
        emit workspace.remarked(sentences.join(' '));
    }
}

QString conversionName(const Network& network) {
    return network.properties.three_phase ? PhaseEdits::tr("Make balanced") : PhaseEdits::tr("Make three-phase");
}

} // namespace luciole::ui
