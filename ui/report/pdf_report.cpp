#include "ui/report/pdf_report.h"

#include "core/io/text/file_access.h"
#include "core/model/flaws.h"
#include "core/model/levels.h"
#include "core/study/flow/flow_study.h"
#include "core/study/report/report_text.h"
#include "core/time/year/built_in_years.h"
#include "ui/panels/status/summary_strip.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/flow_charts.h"
#include "ui/report/page_writer.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDate>

namespace luciole::ui {
namespace {

using Style = PageWriter::Style;

constexpr QSize plotSize(PageWriter::width, 215);
constexpr std::size_t mostStudyRows = 150;

std::vector<Artwork> plotsOf(const std::vector<Chart>& charts, const Wording& wording) {
    std::vector<Artwork> plots;
    for (const Chart& chart : charts) {
        if (!chart.series.empty()) {
            plots.push_back(chartArtwork(chart, wording, plotSize));
        }
    }
    return plots;
}

ReportTable beforeAndAfter(const FlowResult& before, const FlowResult& after) {
    ReportTable table{.title = Text::tr("Before and after"),
                      .columns = {{{}, Text::tr("State")},
                                  {{}, Text::tr("Loss"), Unit::kw},
                                  {{}, Text::tr("Lowest voltage"), Unit::pu},
                                  {{}, Text::tr("Highest voltage"), Unit::pu},
                                  {{}, Text::tr("From the sources"), Unit::kw},
                                  {{}, Text::tr("Unserved"), Unit::kw}}};
    for (const auto& [name, flow] : {std::pair{Text::tr("Before"), &before}, {Text::tr("After"), &after}}) {
        table.rows.push_back({{name, flow->loss_kw, flow->vmin_pu, flow->vmax_pu, flow->source_kw, flow->unserved_kw}});
    }
    return table;
}

} // namespace

class PdfReport::Composer {
    Q_DECLARE_TR_FUNCTIONS(PdfReport)

public:
    Composer(const PdfReport& report, QIODevice& out)
        : report_(report), frame_(report.frame_), wording_(*frame_.network), page_(out, report.title_, wording_) {}

    void run() {
        writeOpening();
        page_.writeArtwork(diagramArtwork(frame_, report_.appearance_), 520);
        if (frame_.baseline && frame_.flow() != nullptr) {
            page_.writeTable(beforeAndAfter(frame_.baseline->flow, *frame_.flow()));
        }
        writePlots(report_.plots_);
        Problems problems = frame_.solution->flow.problems;
        // The load flow has listed the flaws.
        std::ranges::remove_copy_if(report_.importWarnings_, std::back_inserter(problems), is_flaw_warning);
        page_.write(tr("Problems"), Style::section);
        page_.write(problems.empty() ? tr("None: every bus is supplied, and no limit is passed.") : QString());
        writeProblems(problems);
        writeVoltageLimits();
        for (std::size_t index = 0; index < report_.studies_.size(); ++index) {
            writeStudy(report_.studies_[index], report_.studyPlots_[index]);
        }
        if (frame_.flow() != nullptr && frame_.flow()->vmin_bus != Id::none) {
            page_.need(240);
            page_.write(tr("Load flow in full"), Style::chapter);
            page_.write((frame_.phases() != nullptr ? tr("Phase by phase, in steady state. Method: %1.")
                                                    : tr("Balanced and in steady state. Method: %1."))
                            .arg(wording_.text(method_name(frame_.flow()->method))),
                        Style::muted);
            writeTables(flow_report(*frame_.network, *frame_.flow()).tables, SIZE_MAX);
        }
    }

private:
    void writeVoltageLimits() {
        const auto levels = loosest_limits_by_level(*frame_.network);
        const bool alike =
            std::ranges::all_of(levels, [&](const auto& level) { return level.second == levels.begin()->second; });
        for (const auto& [kv, limits] : levels) {
            if (limits.first < limits.second && limits.second < unlimited && (!alike || kv == levels.begin()->first)) {
                const QString sentence =
                    tr("No bus is allowed a voltage below %1 or above %2.")
                        .arg(wording_.quantity(limits.first, Unit::pu), wording_.quantity(limits.second, Unit::pu));
                page_.write(alike ? sentence : tr("%1: %2").arg(wording_.text(level_name(kv)), sentence), Style::muted);
            }
        }
    }

    void writeOpening() {
        const Properties& properties = frame_.network->properties;
        page_.write(report_.title_.simplified(), Style::title);
        page_.write(tr("Network report, %1").arg(QLocale().toString(QDate::currentDate(), "d MMMM yyyy")),
                    Style::muted);
        page_.write(toQt(properties.description));
        if (!properties.data_source.empty()) {
            page_.write(tr("Data: %1").arg(toQt(properties.data_source)), Style::muted);
        }
        if (!frame_.proposed.empty()) {
            page_.write(tr("The network is shown with proposed changes, drawn in blue."));
        }
        if (report_.conditions_.loadScale != 1) {
            page_.write(tr("Loads are at %1 of their rated values.")
                            .arg(wording_.quantity(100 * report_.conditions_.loadScale, Unit::percent, 0)));
        }
        if (report_.conditions_.hour) {
            page_.write(tr("Loads and DGs are as their profiles have them at %1.")
                            .arg(report_.conditions_.overYear
                                     ? wording_.text(dates_of(*report_.frame_.network).text(*report_.conditions_.hour))
                                     : wording_.quantity(*report_.conditions_.hour, Unit::hour)));
        }
        QList<QStringList> figures;
        for (const Headline& line : headlinesOf(frame_, wording_)) {
            figures.append({line.caption, line.figure, line.detail});
        }
        figures.last().last().clear(); // The problems are listed in full further on.
        page_.writeFigures(figures);
    }

    void writePlots(const std::vector<Artwork>& plots) {
        for (const Artwork& plot : plots) {
            page_.writeArtwork(plot, plotSize.height());
        }
    }

    void writeProblems(const Problems& problems) {
        for (const Problem& problem : problems) {
            page_.write(wording_.text(Text::tr("%1: %2").arg(severity_name(problem.severity)).arg(problem.message)),
                        problem.severity == Severity::note ? Style::muted : Style::bad);
        }
    }

    void writeTables(std::vector<ReportTable> tables, std::size_t mostRows) {
        for (ReportTable& table : tables) {
            const std::size_t rows = table.rows.size();
            if (table.title.empty() || rows == 0) {
                continue;
            }
            table.rows.resize(std::min(rows, mostRows));
            page_.writeTable(table);
            if (rows > mostRows) {
                page_.write(
                    tr("These are the first %1 of %2 rows. Export the table for the rest.").arg(mostRows).arg(rows),
                    Style::muted);
            }
        }
    }

    void writeStudy(const StudyRecord& record, const std::vector<Artwork>& plots) {
        const Report& result = record.report;
        page_.need(260);
        page_.write(tr("Study: %1").arg(wording_.text(record.study->title)), Style::chapter);
        page_.write(wording_.text(result.verdict), result.answered && !result.says_no ? Style::good : Style::bad);
        if (!record.remedy.empty()) {
            page_.write((record.applied ? tr("The unit was built with this remedy: %1.")
                                        : tr("This remedy was chosen, and was not applied: %1."))
                            .arg(wording_.text(record.remedy)));
            page_.write(tr("The answer, the figures and the plots are without any remedy."), Style::muted);
        } else if (result.proposal) {
            page_.write(record.applied ? tr("Its proposal was applied to the network.")
                                       : tr("Its proposal was not applied."),
                        Style::muted);
        }
        if (record.takenBack) {
            page_.write(tr("That has since been undone or altered, so the network of this report differs."),
                        Style::bad);
        }
        QList<std::pair<QString, QString>> figures;
        for (const Figure& figure : result.figures) {
            if (!figure.label.empty() && figure.value.index() != 0) {
                figures.append({wording_.text(figure.label), toQt(figure_text(figure, wording_.formatter()))});
            }
        }
        page_.writePairs(figures);
        writeProblems(result.problems);
        writeTables(result.tables, mostStudyRows);
        if (result.colouring || (result.proposal && frame_.proposed.empty() && !record.applied)) {
            writeStudyDiagram(record);
        }
        writePlots(plots);
        writeRecipe(record);
    }

    void writeStudyDiagram(const StudyRecord& record) {
        const Changes changes = record.report.proposal.value_or(Changes());
        const auto network = std::make_shared<Network>(with_changes(*record.network, changes));
        Appearance appearance{.map = network->sites.empty() ? std::nullopt : report_.appearance_.map};
        if (record.report.colouring) {
            appearance.colourBy = ColourBy::study;
            appearance.annotation = std::make_shared<Annotation>(Annotation{record.report.colouring});
        }
        page_.writeArtwork(diagramArtwork({network, Solution::of(network), {}, changed_ids(changes)}, appearance), 420);
    }

    void writeRecipe(const StudyRecord& record) {
        QStringList words{"luciole-cli", toQt(record.study->command), report_.caseName_,
                          toQt(record.settings.as_flags())};
        if (record.loadScale != 1) {
            words << "--scale " + QString::number(record.loadScale);
        }
        words << QString("--seed %1").arg(record.seed);
        words.removeAll("");
        page_.write(tr("To repeat it"), Style::section);
        page_.write(tr("With Luciole %1, on the network as it was when the study ran. Settings not named are at their "
                       "defaults.")
                        .arg(LUCIOLE_VERSION),
                    Style::muted);
        page_.write(words.join(' '), Style::code);
    }

    const PdfReport& report_;
    const Frame& frame_;
    Wording wording_;
    PageWriter page_;
};

PdfReport::PdfReport(QString title, QString caseName, Frame frame, const Conditions& conditions,
                     const Appearance& appearance, std::vector<StudyRecord> studies, Problems importWarnings)
    : title_(std::move(title)), caseName_(std::move(caseName)), frame_(std::move(frame)), conditions_(conditions),
      appearance_(appearance), studies_(std::move(studies)), importWarnings_(std::move(importWarnings)) {
    if (appearance_.colourBy == ColourBy::study) {
        appearance_.colourBy = ColourBy::voltage; // The study's own chapter has that picture.
    }
    appearance_.annotation.reset();
    const Wording wording(*frame_.network);
    plots_ = plotsOf({voltageProfile(frame_), lossChart(frame_)}, wording);
    for (const StudyRecord& record : studies_) {
        studyPlots_.push_back(plotsOf(record.report.charts, wording));
    }
}

void PdfReport::write(const QString& file) const {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    Composer(*this, bytes).run();
    write_atomically(toPath(file), bytes.data().toStdString());
}

} // namespace luciole::ui
