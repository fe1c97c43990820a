#include "core/postgres/operator_classes.h"

#include "core/base/tr.h"

namespace mortise::postgres {

OperatorClasses::OperatorClasses(const Result &rows) {
    for (int row = 0; row < rows.size(); ++row) {
        const Class added{rows.text(row, 1), rows.flag(row, 2), rows.number(row, 3), rows.number(row, 4)};
        m_classes.insert(rows.number(row, 0), added);
        if (added.isDefault)
            m_defaults << std::pair(added.type, added.method);
    }
}

// A type with no class of its own borrows one unasked, as varchar does from text, but never that of char(n).
QString OperatorClasses::spelling(qint64 id, qint64 type, const QString &options) const {
    constexpr qint64 paddedText = 1042;
    constexpr qint64 firstOfUsers = 16384;
    const Class used = m_classes.value(id);
    if (!options.isEmpty())
        return u"%1 (%2)"_s.arg(used.name, options);
    if (!used.isDefault)
        return used.name;
    const bool wasChosen = type != 0 && type != used.type && id < firstOfUsers &&
                           (m_defaults.contains({type, used.method}) || used.type == paddedText);
    return wasChosen ? u"pg_catalog."_s + used.name : QString();
}

} // namespace mortise::postgres
