#pragma once

#include "ui/diagram/inspector/designer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace mortise::ui {
class SqlInput;
}

namespace mortise::ui::diagram {

class FieldForm : public QWidget {
    Q_OBJECT
public:
    explicit FieldForm(Designer *designer);

    /// Throws Error for a field that cannot be edited here.
    void showField(const edit::Source &source, const Selection &field);

private:
    template <typename Setter, typename... Values>
    void change(Setter setter, const Values &...values) {
        m_designer->attempt([setter, field = m_field, values...](const edit::Source &source) {
            return setter(source, field.table, field.column, values...);
        });
    }
    void connectInputs();
    void showReference(const Schema &schema, const std::optional<Reference> &reference);

    Designer *m_designer;
    Selection m_field;
    QList<QualifiedName> m_targets;
    QLineEdit *m_name;
    QLineEdit *m_column;
    QComboBox *m_type;
    SqlInput *m_sqlType;
    QCheckBox *m_optional;
    QCheckBox *m_unique;
    QCheckBox *m_indexed;
    SqlInput *m_default;
    SqlInput *m_backfill;
    QComboBox *m_references;
    QComboBox *m_onDelete;
    QLabel *m_shared;
};

} // namespace mortise::ui::diagram
