#include "core/project/address_forms.h"

#include "core/base/tr.h"
#include "core/postgres/address_fields.h"
#include "core/postgres/engine.h"
#include "core/sqlite/engine.h"

namespace mortise {

QList<AddressForm> addressForms() {
    const QString prefix = sqlite::dialect().name() + u':';
    const QString path = u"path"_s;
    return {
        {.dialect = postgres::dialect().name(),
         .title = u"PostgreSQL"_s,
         .fields = postgres::addressFields(),
         .takesPassword = true,
         .split = postgres::splitAddress,
         .join = postgres::joinAddress},
        {.dialect = sqlite::dialect().name(),
         .title = u"SQLite"_s,
         .fields = {{path, Tr::tr("File"), Tr::tr("The path of the database's file"), AddressField::Kind::File}},
         .split = [=](const QString &database) { return AddressParts{{{path, database.mid(prefix.size())}}}; },
         .join = [=](const QMap<QString, QString> &values) { return prefix + values.value(path); }},
    };
}

} // namespace mortise
