#pragma once

#include "ui/panels/study/option_form.h"

#include <map>

class QBoxLayout;
class QComboBox;
class QProgressBar;
class QPushButton;
class QScrollArea;

namespace luciole::ui {

class ChartView;
class ConversionOffer;

/// Chooses a study, sets its options, runs it, and shows the gist of its result with Apply and Discard.
class StudyPanel : public QWidget {
    Q_OBJECT

public:
    explicit StudyPanel(Workspace& workspace);

    void showStudy(const Study& study);
    const Study& study() const { return *study_; }
    OptionForm& form() { return *forms_.at(study_); }
    /// Runs the study shown or, if it is running, stops it.
    void runOrStop();

private:
    /// With the seed.
    std::pair<Settings, std::uint64_t> chosenSettings();
    void run();
    void followSettings();
    void followSelection();
    void refresh();
    void showResult();
    void showProgress();
    bool isCurrent() const { return workspace_.studies.study() == study_; }

    Workspace& workspace_;
    const Study* study_ = nullptr;
    std::map<const Study*, OptionForm*> forms_;
    QComboBox* chooser_;
    QLabel* summary_;
    ConversionOffer* offer_;
    QBoxLayout* formHolder_;
    QPushButton* run_;
    QProgressBar* bar_;
    QLabel* stage_;
    QWidget* rule_;
    QBoxLayout* result_;
    QBoxLayout* figures_;
    ChartView* convergence_;
    QWidget* decision_;
    QPushButton* apply_;
    QScrollArea* scroller_ = nullptr;
    QTimer rerun_;
};

} // namespace luciole::ui
