#pragma once

#include "core/model/id.h"

#include <QObject>

#include <unordered_set>
#include <vector>

namespace luciole::ui {

/// The one selection that the diagram, tables, plots and problems share, in the order it was picked.
class Selection : public QObject {
    Q_OBJECT

public:
    const std::vector<Id>& ids() const { return ids_; }
    bool contains(Id id) const { return members_.contains(id); }
    bool empty() const { return ids_.empty(); }
    /// The last one picked, or none.
    Id current() const { return ids_.empty() ? Id::none : ids_.back(); }

    void set(const std::vector<Id>& ids);
    void toggle(Id id);
    /// Selects them, and asks the diagram to bring the first into view.
    void reveal(const std::vector<Id>& ids);

signals:
    void changed();
    void revealed();

private:
    std::vector<Id> ids_;
    std::unordered_set<Id> members_;
};

} // namespace luciole::ui
