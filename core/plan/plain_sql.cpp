#include "core/plan/plain_sql.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {

Step asScaffolding(Step step) {
    step.gist = sqlComment(step.summary);
    return step;
}

void markAsScaffolding(QList<Step> &steps, qsizetype first) {
    for (qsizetype at = first; at < steps.size(); ++at)
        steps[at] = asScaffolding(steps[at]);
}

bool isScaffolding(const Step &step) {
    return step.gist.startsWith(u"--");
}

QString plainSql(const Step &step) {
    return isScaffolding(step) ? QString() : QString((step.gist.isEmpty() ? step.sql : step.gist) + u';');
}

QString sqlInShort(const QList<Step> &steps) {
    if (std::ranges::all_of(steps, &QString::isEmpty, &Step::gist))
        return {};
    QStringList statements;
    for (const Step &step : steps) {
        if (!isScaffolding(step))
            statements << plainSql(step);
    }
    return statements.join(u'\n');
}

QString commentInShort(const QList<Step> &steps) {
    QString sql = sqlInShort(steps);
    if (sql.isEmpty())
        return {};
    // The bar keeps a line of SQL from passing for a mark of ours, or of another tool.
    return sqlComment(Tr::tr("In short, with the scaffolding left out:") + u"\n| "_s +
                      sql.replace(u'\r', u'\n').replace(u'\n', u"\n| "_s));
}

QString plainFillSql(const QualifiedName &table, const QString &column, const QString &expression) {
    return u"UPDATE %1 SET %2 = %3 WHERE %2 IS NULL"_s.arg(quoted(table), quoted(column), expression);
}

} // namespace mortise
