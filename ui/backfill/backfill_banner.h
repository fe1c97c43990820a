#pragma once

#include "core/model/schema.h"
#include "ui/widgets/notices.h"

class QPushButton;

namespace mortise::ui {

class Workspace;

/// Offers to resume, finish or abort a backfill that the database records as open.
class BackfillBanner : public Banner {
    Q_OBJECT
public:
    explicit BackfillBanner(Workspace &workspace);

signals:
    void finishRequested(const mortise::OpenBackfill &backfill);
    void abortRequested(const mortise::OpenBackfill &backfill);

private:
    void showFirstOpen();

    Workspace &m_workspace;
    QPushButton *m_finish;
    QPushButton *m_abort;
    OpenBackfill m_shown;
};

} // namespace mortise::ui
