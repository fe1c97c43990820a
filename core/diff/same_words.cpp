#include "core/diff/same_words.h"

#include "core/base/tr.h"
#include "core/diff/meaning.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

bool isWhollyInParentheses(const QStringList &words) {
    int depth = 0;
    for (qsizetype at = 0; at < words.size(); ++at) {
        depth += int(words[at] == u"(") - int(words[at] == u")");
        if (depth == 0)
            return at > 0 && at == words.size() - 1;
    }
    return false;
}

QString plainWords(const QString &sql, const SqlSyntax &syntax) {
    static const QRegularExpression needlessQuotes(uR"re(\A"([a-z_][a-z0-9_]*)"\z)re"_s);
    QStringList words;
    for (const SqlToken &token : syntax.tokens(sql)) {
        QString word = sql.mid(token.begin, token.end - token.begin);
        if (word.endsWith(u'"'))
            words << word.replace(needlessQuotes, u"\\1"_s);
        else if (token.kind != SqlToken::Kind::Comment)
            words << (token.kind == SqlToken::Kind::String ? word : word.toLower());
    }
    while (isWhollyInParentheses(words))
        words = words.mid(1, words.size() - 2);
    return words.join(u' ');
}

} // namespace

void spellWordsAlike(Schema &live, Schema &declared, const SqlSyntax &syntax) {
    const auto spell = [&](Expression &expression) { expression.canonical = plainWords(expression.sql, syntax); };
    QHash<QString, QString> types; // the first spelling of each, by its words
    for (Schema *schema : {&live, &declared}) {
        for (Table &table : schema->tables) {
            forEachRowExpression(table, spell);
            for (Column &column : table.columns) {
                spell(column.defaultValue);
                QString &first = types[plainWords(column.type.sql, syntax)];
                if (first.isEmpty())
                    first = column.type.meaning();
                column.type.canonical = first;
            }
        }
    }
    for (SchemaObject &wanted : declared.objects) {
        const auto found = std::ranges::find(std::as_const(live.objects), wanted.key, &SchemaObject::key);
        if (found != live.objects.cend() && !wanted.value &&
            plainWords(found->text(), syntax) == plainWords(wanted.text(), syntax))
            wanted.canonical = found->meaning();
    }
}

} // namespace mortise
