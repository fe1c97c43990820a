#include "core/diff/ignore_list.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise {

IgnoreList::IgnoreList(const QStringList &patterns) {
    for (QString pattern : patterns) {
        if (pattern.contains(u'['))
            m_patterns << QRegularExpression::fromWildcard(pattern, Qt::CaseSensitive);
        pattern = QRegularExpression::escape(pattern).replace(u"\\*"_s, u".*"_s).replace(u"\\?"_s, u"."_s);
        m_patterns << QRegularExpression(QRegularExpression::anchoredPattern(pattern));
    }
}

bool IgnoreList::matches(const QString &name) const {
    return !name.isEmpty() && std::ranges::any_of(m_patterns, [&](const QRegularExpression &pattern) {
        return pattern.match(name).hasMatch();
    });
}

bool IgnoreList::has(const ObjectRef &object) const {
    return has(keyOf(object));
}

bool IgnoreList::has(const ObjectKey &key) const {
    if (m_patterns.isEmpty())
        return false;
    const bool isOfColumn = key.subjectKind.value_or(key.kind) == ObjectKind::Column;
    return matches(key.toString()) || matches(key.name.toString()) ||
           (!key.member.isEmpty() && matches(key.name.toString() + u'.' + key.member)) ||
           (!isOfColumn && matches(key.member));
}

} // namespace mortise
