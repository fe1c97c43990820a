#pragma once

#include "ui/backfill/wizard_page.h"

namespace mortise::ui {

/// Why the change is blocked, and the ways out.
class RemedyPage : public BackfillPage {
    Q_OBJECT
public:
    explicit RemedyPage(BackfillDraft &draft);
    int nextId() const override;
};

} // namespace mortise::ui
