#pragma once

#include "core/base/cancel_token.h"
#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise::ui {

enum class Example { Shop, Billing, BillingOnServer };

struct ExampleCopy {
    QString folder;
    std::shared_ptr<ThrowawayDatabase> server; ///< null when the database is a file in the folder
};

/// Makes a writable copy in a new folder among the user's data, with its database filled. An earlier copy may hold
/// the user's edits, so it is left alone. Throws Error. Call it off the UI thread.
ExampleCopy copyExample(Example example, const CancelToken &cancel);

} // namespace mortise::ui
