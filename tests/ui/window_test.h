#pragma once

#include "tests/ui/support/driver.h"

#include <QSettings>

#include <gmock/gmock.h>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace luciole::testing {

MATCHER_P(Says, words, "") {
    return QString(arg).replace(QChar::Nbsp, ' ').contains(words);
}

class WindowTest : public ::testing::Test, public Driver {
protected:
    void TearDown() override {
        closeWindow();
        QSettings().clear();
    }

    QString scratchFile(const char* name) const { return toQt((folder.path() / name).string()); }
    const std::vector<Id>& selected() { return workspace().selection.ids(); }

    ScratchFolder folder;
};

/// Starts with feeder33 open.
class FeederTest : public WindowTest {
protected:
    void SetUp() override { open("feeder33"); }
};

} // namespace luciole::testing
