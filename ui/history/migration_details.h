#pragma once

#include "core/history/timeline.h"

#include <QFrame>

class QLabel;
class QTabBar;

namespace mortise::ui {

class Banner;
class SqlView;

/// One migration: what it is, what is wrong with it, and the text of its two files.
class MigrationDetails : public QFrame {
    Q_OBJECT
public:
    MigrationDetails();
    void showEntry(const TimelineEntry &entry);

private:
    void showFile();

    QLabel *m_title;
    QLabel *m_facts;
    QLabel *m_file;
    Banner *m_problem;
    QTabBar *m_tabs;
    SqlView *m_sql;
    std::optional<Migration> m_migration;
};

} // namespace mortise::ui
