#pragma once

#include "core/base/address_field.h"

#include <functional>

namespace mortise {

/// How a form asks for an engine's address, so that the form itself knows no engine.
struct AddressForm {
    QString dialect; ///< as Dialect::name gives it
    QString title;
    QList<AddressField> fields;
    bool takesPassword = false;
    /// From what `--db` takes. Throws Error.
    std::function<AddressParts(const QString &)> split;
    /// To what `--db` takes, with no password.
    std::function<QString(const QMap<QString, QString> &)> join;
};

QList<AddressForm> addressForms();

} // namespace mortise
