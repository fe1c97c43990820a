#pragma once

#include "ui/diagram/layout/picture.h"

#include <QWidget>

namespace mortise::ui::diagram {

/// Explains the signs of pending changes that a picture holds.
class Legend : public QWidget {
public:
    Legend();

    void explain(const Picture &picture);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int widthOf(Pending pending) const;

    QList<Pending> m_signs;
};

} // namespace mortise::ui::diagram
