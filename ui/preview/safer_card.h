#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace mortise {
struct SaferForm;
}

namespace mortise::ui {

class SqlView;

/// A safer way to a step's result: why it is safer, and its SQL to copy.
class SaferCard : public QFrame {
    Q_OBJECT
public:
    SaferCard();

    void setForm(const SaferForm &form);

private:
    QLabel *m_reason;
    QPushButton *m_copy;
    SqlView *m_sql;
};

} // namespace mortise::ui
