#pragma once

#include "core/project/session.h"
#include "tests/ui/open_schema.h"
#include "ui/diagram/canvas/diagram_view.h"
#include "ui/diagram/diagram_page.h"

namespace mortise::test {

inline const QByteArray drawnSchema = "export interface Customer {\n"
                                      "  id: number\n"
                                      "  email: string // @unique\n"
                                      "}\n\n"
                                      "export interface Invoice {\n"
                                      "  id: number\n"
                                      "  customerId: number // @references(Customer)\n"
                                      "  total: number // in cents\n"
                                      "  // @@check(total >= 0)\n"
                                      "}\n\n"
                                      "export interface Note {\n"
                                      "  id: number\n"
                                      "  about?: string\n"
                                      "}\n";

ui::diagram::Selection part(const char *table, const char *column = "");

/// The Diagram page on screen, with the focus on its canvas. A wait that never ends throws Error.
struct ShownDiagram : OpenSchema {
    explicit ShownDiagram(const QByteArray &bytes = drawnSchema);

    /// Waits for the edit, the read and the picture.
    void settle();
    /// Makes a real database of the present text, then plans from it to `wanted`.
    void planTo(const QByteArray &wanted);

    ui::diagram::Card card(const char *table) const;
    QPoint at(const ui::diagram::Selection &selection) const;
    bool holds(const char *text);

    void clickOn(const ui::diagram::Selection &selection) const;
    void trigger(const char *action) const;
    void drag(const QPoint &from, const QPoint &to);
    /// Replaces what an input holds, and presses Enter.
    void enter(const char *name, const QString &text);
    void returnToCanvas();

    std::optional<Session> session;
    ui::DiagramPage page;
    ui::diagram::DiagramView *view;
};

} // namespace mortise::test
