#pragma once

#include "ui/document/study_runner.h"
#include "ui/export/artwork.h"

namespace luciole::ui {

/// The report of a network and of the studies run on it. Make it on the window's thread, where plots are drawn;
/// it can then be written on any.
class PdfReport {
public:
    /// `caseName` is how the command line would name the network. The frame must be solved, or have failed to.
    PdfReport(QString title, QString caseName, Frame frame, const Conditions& conditions, const Appearance& appearance,
              std::vector<StudyRecord> studies, Problems importWarnings = {});

    /// Throws InputError, leaving any old file whole.
    void write(const QString& file) const;

private:
    class Composer;

    QString title_;
    QString caseName_;
    Frame frame_;
    Conditions conditions_;
    Appearance appearance_;
    std::vector<StudyRecord> studies_;
    Problems importWarnings_;
    std::vector<Artwork> plots_;
    std::vector<std::vector<Artwork>> studyPlots_;
};

} // namespace luciole::ui
