#pragma once

#include "core/base/address_field.h"

namespace mortise::postgres {

QList<AddressField> addressFields();
/// Takes a URL or `key=value` settings apart as libpq does. Throws Error, which never quotes the text.
AddressParts splitAddress(const QString &database);
/// A URL that libpq reads back as these values.
QString joinAddress(QMap<QString, QString> values);

} // namespace mortise::postgres
