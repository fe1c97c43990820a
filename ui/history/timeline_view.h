#pragma once

#include <QTableView>

namespace mortise::ui {

class TimelineModel;

/// Migrations as stops on a line, which is solid as far as the database has come.
class TimelineView : public QTableView {
    Q_OBJECT
public:
    explicit TimelineView(TimelineModel *model);
};

} // namespace mortise::ui
