#include "ui/common/background.h"

#include "ui/common/wording.h"

#include <algorithm>

namespace luciole::ui {

void Background::start(std::function<void(const std::stop_token&)> work, std::function<void()> deliver) {
    const auto job = jobs_.insert(jobs_.end(), Job{.deliver = std::move(deliver)});
    const auto finish = [this, job] {
        const std::function<void()> pending = std::move(job->deliver);
        jobs_.erase(job);
        if (pending) {
            pending();
        }
    };
    job->thread = std::jthread([this, work = std::move(work), finish](const std::stop_token& stop) {
        work(stop);
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

void Background::requestStop() {
    for (Job& job : jobs_) {
        job.thread.request_stop();
    }
}

void Background::abandon() {
    requestStop();
    for (Job& job : jobs_) {
        job.deliver = nullptr;
    }
}

bool Background::busy() const {
    return std::ranges::any_of(jobs_, [](const Job& job) { return static_cast<bool>(job.deliver); });
}

QString explain(const std::exception& error) {
    const Wording wording;
    if (const auto* badInput = dynamic_cast<const InputError*>(&error)) {
        return wording.text(*badInput);
    }
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return wording.text(Text::tr("There is not enough memory."));
    }
    return wording.text(Text::tr("Luciole met an internal error: %1").arg(error.what()));
}

} // namespace luciole::ui
