#include "ui/document/selection.h"

namespace luciole::ui {

void Selection::set(const std::vector<Id>& ids) {
    std::vector<Id> distinct;
    members_.clear();
    for (const Id id : ids) {
        if (id != Id::none && members_.insert(id).second) {
            distinct.push_back(id);
        }
    }
    if (distinct != ids_) {
        ids_ = std::move(distinct);
        emit changed();
    }
}

void Selection::toggle(Id id) {
    std::vector<Id> ids = ids_;
    if (std::erase(ids, id) == 0) {
        ids.push_back(id);
    }
    set(ids);
}

void Selection::reveal(const std::vector<Id>& ids) {
    set(ids);
    emit revealed();
}

} // namespace luciole::ui
