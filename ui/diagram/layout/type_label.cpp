#include "ui/diagram/layout/type_label.h"

#include "core/base/tr.h"

namespace mortise::ui::diagram {

QString typeLabel(const SqlType &type) {
    if (type.kind == SqlType::Kind::Enum && !type.enumName.name.isEmpty())
        return type.enumName.name;
    if (type.sql.contains(u'"'))
        return type.sql;
    if (!type.sql.isEmpty()) {
        return type.sql.toLower()
            .replace("timestamp with time zone"_L1, "timestamptz"_L1)
            .remove(" without time zone"_L1)
            .replace("character varying"_L1, "varchar"_L1);
    }
    switch (type.kind) {
    case SqlType::Kind::Text:
        return u"text"_s;
    case SqlType::Kind::Integer:
        return u"integer"_s;
    case SqlType::Kind::Boolean:
        return u"boolean"_s;
    case SqlType::Kind::Timestamp:
        return u"timestamp"_s;
    case SqlType::Kind::Json:
        return u"json"_s;
    default:
        return {};
    }
}

} // namespace mortise::ui::diagram
