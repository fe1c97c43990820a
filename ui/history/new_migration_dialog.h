#pragma once

#include "core/history/history.h"

#include <QDialog>

class QLineEdit;
class QRadioButton;

namespace mortise::ui {

class NewMigrationDialog : public QDialog {
    Q_OBJECT
public:
    enum class Content { Changes, WholeSchema, Empty };

    /// `changes` describes what the plan holds now. `revision` is the one that the migration will get.
    NewMigrationDialog(QWidget *parent, const QStringList &changes, const QString &revision, bool offersWholeSchema);

    MigrationDraft draft() const;
    Content content() const;

private:
    QLineEdit *m_name;
    QRadioButton *m_changes;
    QRadioButton *m_wholeSchema;
};

} // namespace mortise::ui
