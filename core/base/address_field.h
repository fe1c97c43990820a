#pragma once

#include <QMap>
#include <QStringList>

namespace mortise {

/// One setting of a database's address, as a form shows it.
struct AddressField {
    enum class Kind { Text, File, Choice };
    QString key;
    QString label;
    QString placeholder; ///< what holds when it is left empty
    Kind kind = Kind::Text;
    QStringList choices;
    bool advanced = false;
};

/// An address taken apart.
struct AddressParts {
    QMap<QString, QString> values; ///< by key, also those that no field shows; never a secret
    QString password;
};

} // namespace mortise
