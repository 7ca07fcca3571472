#include "ui/document/document.h"

#include "core/io/files.h"
#include "core/model/flaws.h"
#include "ui/common/wording.h"

#include <QFileInfo>

namespace luciole::ui {
namespace {

/// The edited copy. Throws InputError if the edit refuses, makes the network impossible, or gives it a new flaw.
NetworkPtr edited(const Network& network, const Document::Edit& edit, const Network* earlier = nullptr) {
    auto copy = std::make_shared<Network>(network);
    edit(*copy);
    if (const Text fault = what_an_edit_spoils(earlier != nullptr ? *earlier : network, *copy); !fault.empty()) {
        throw InputError(fault);
    }
    return copy;
}

} // namespace

/// Holds only the changes that lead to the other side of the step, whichever side the document is on.
class Document::Step : public QUndoCommand {
public:
    /// The document already shows the step made when this is pushed.
    Step(Document& document, const QString& name, Changes undoing, int series)
        : QUndoCommand(name), document_(document), changes_(std::move(undoing)), series_(series) {}

    void undo() override { cross(); }
    void redo() override {
        if (std::exchange(pushed_, true)) {
            cross();
        }
    }

    int id() const override { return series_ != 0 ? series_ : -1; }
    bool mergeWith(const QUndoCommand* later) override {
        const Network& now = document_.network();
        changes_ =
            difference(now, with_changes(with_changes(now, static_cast<const Step*>(later)->changes_), changes_));
        setObsolete(changes_.empty());
        return true;
    }

private:
    void cross() {
        document_.cancelDrag();
        auto network = std::make_shared<Network>(document_.network());
        changes_ = apply_changes(*network, changes_);
        document_.show(std::move(network), !only_drawing(changes_));
    }

    Document& document_;
    Changes changes_;
    int series_;
    bool pushed_ = false;
};

Document::Document() {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() {
    undoStack_.disconnect(); // It signals as it empties itself, when its listeners are half gone.
}

void Document::reset(Network network, const QString& file, Problems importWarnings) {
    beforeDrag_.reset();
    network_ = std::make_shared<Network>(std::move(network));
    file_ = file;
    importWarnings_ = std::move(importWarnings);
    std::erase_if(importWarnings_, is_flaw_warning); // The load flow lists them, for as long as they are not mended.
    undoStack_.clear();
    emit replaced();
    emit changed(true);
    emit statusChanged();
}

QString Document::edit(const QString& name, const Edit& edit, int series, const Network* earlier) {
    cancelDrag();
    try {
        NetworkPtr after = edited(*network_, edit, earlier);
        if (Changes undoing = difference(*after, *network_); !undoing.empty()) {
            const bool electrical = !only_drawing(undoing);
            network_ = std::move(after);
            undoStack_.push(new Step(*this, name, std::move(undoing), series));
            emit changed(electrical);
        }
        return {};
    } catch (const InputError& error) {
        return Wording(*network_).text(error);
    }
}

QString Document::drag(const Edit& edit) {
    if (!beforeDrag_) {
        beforeDrag_ = network_;
    }
    try {
        NetworkPtr after = edited(*beforeDrag_, edit);
        if (const Changes changes = difference(*network_, *after); !changes.empty()) {
            show(std::move(after), !only_drawing(changes));
        }
        return {};
    } catch (const InputError& error) {
        return Wording(*network_).text(error);
    }
}

void Document::finishDrag(const QString& name) {
    if (const NetworkPtr before = std::exchange(beforeDrag_, nullptr)) {
        if (Changes undoing = difference(*network_, *before); !undoing.empty()) {
            undoStack_.push(new Step(*this, name, std::move(undoing), 0));
        }
    }
}

void Document::cancelDrag() {
    if (NetworkPtr before = std::exchange(beforeDrag_, nullptr); before && before != network_) {
        const bool electrical = !only_drawing(difference(*network_, *before));
        show(std::move(before), electrical);
    }
}

void Document::show(NetworkPtr network, bool electrical) {
    network_ = std::move(network);
    emit changed(electrical);
}

QString Document::title() const {
    if (!file_.isEmpty()) {
        return QFileInfo(file_).completeBaseName();
    }
    return network_->properties.name.empty() ? tr("Untitled") : toQt(network_->properties.name);
}

void Document::saveAs(const QString& file) {
    cancelDrag();
    write_network(*network_, toPath(file));
    file_ = file;
    undoStack_.setClean();
    emit statusChanged();
}

} // namespace luciole::ui
