#pragma once

#include "core/model/schema.h"
#include "ui/backfill/wizard_page.h"
#include "ui/jobs/job.h"

#include <QTimer>

class QComboBox;
class QLineEdit;
class QStackedWidget;

namespace mortise {
struct BackfillPreview;
}

namespace mortise::ui {

class Banner;
class RowsGrid;
class SqlInput;
class Workspace;

/// Chooses the value, and shows real rows beside what each would get.
class ValuePage : public BackfillPage {
    Q_OBJECT
public:
    ValuePage(BackfillDraft &draft, Workspace &workspace);

    void initializePage() override;
    bool isComplete() const override { return m_valid; }
    int nextId() const override;

private:
    enum Source { Constant, OtherColumn, Lookup, FreeSql };

    void listColumns();
    void chooseSource();
    QString expression() const;
    void noteEdit();
    void preview();
    void showPreview(const BackfillPreview &preview);
    void showProblem(const QString &problem);

    Workspace &m_workspace;
    QComboBox *m_source;
    QStackedWidget *m_inputs;
    QLineEdit *m_constant;
    QComboBox *m_otherColumn;
    QComboBox *m_lookup;
    SqlInput *m_sql;
    Banner *m_verdict;
    RowsGrid *m_grid;
    bool m_valid = false;
    QTimer m_typing;
    Job m_previewJob;
};

} // namespace mortise::ui
