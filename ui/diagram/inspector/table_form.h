#pragma once

#include "ui/diagram/inspector/designer.h"

#include <QWidget>

class QLineEdit;

namespace mortise::ui {
class EntryList;
}

namespace mortise::ui::diagram {

class TableForm : public QWidget {
    Q_OBJECT
public:
    explicit TableForm(Designer *designer);

    /// Throws Error for a table that cannot be edited here.
    void showTable(const edit::Source &source, const Table &table);

private:
    QWidget *makeRulesHeading();

    Designer *m_designer;
    QualifiedName m_table;
    QStringList m_columns;
    QList<edit::Rule> m_rules;
    QLineEdit *m_model;
    QLineEdit *m_sqlName;
    EntryList *m_fieldList;
    EntryList *m_ruleList;
    QAction *m_removeRule;
};

} // namespace mortise::ui::diagram
