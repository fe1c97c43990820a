#pragma once

#include "ui/connection/address_editor.h"

namespace mortise::ui {

/// `tried` holds the address, and the password that the server turned down, if any. `answered` gets the new one.
void askForPassword(QWidget *parent, const Credentials &tried,
                    const std::function<void(const Credentials &)> &answered);

} // namespace mortise::ui
