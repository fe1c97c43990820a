#include "core/diff/expression_reads.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise {
namespace {

struct ExpressionWord {
    QString name; ///< unquoted; empty for what is no name
    QString text;
    bool names(const QString &wanted) const { return name.compare(wanted, Qt::CaseInsensitive) == 0; }
};

QList<ExpressionWord> expressionWords(const QString &expression, const SqlSyntax &syntax) {
    QList<ExpressionWord> words;
    for (const SqlToken &token : syntax.tokens(expression)) {
        const QString text = expression.mid(token.begin, token.end - token.begin);
        // SQLite also quotes names with brackets and backticks.
        const bool isBracketed = text.size() > 2 && (text.startsWith(u'[') || text.startsWith(u'`'));
        words << ExpressionWord{isBracketed ? text.mid(1, text.size() - 2) : syntax.namesIn(text).value(0),
                                text.toLower()};
    }
    return words;
}

/// The names that the table goes by in the expression's queries; none when no query reads it.
QStringList aliasesInQueries(const QList<ExpressionWord> &words, const QualifiedName &table) {
    static const QStringList beforeTable{u"from"_s, u"join"_s, u"only"_s, u"table"_s, u","_s, u"("_s};
    QStringList aliases;
    for (qsizetype at = 1; at < words.size(); ++at) {
        const bool isQualified = words.at(at - 1).text == u".";
        const QString next = words.value(at + 1).text;
        if (!words.at(at).names(table.name) || next == u"." ||
            !beforeTable.contains(words.value(at - (isQualified ? 3 : 1)).text) ||
            (isQualified && !table.schema.isEmpty() && !words.value(at - 2).names(table.schema)))
            continue;
        aliases << table.name << words.value(at + (next == u"as" ? 2 : 1)).name;
    }
    return aliases;
}

bool mentionsColumn(const QList<ExpressionWord> &words, const QString &column, const QStringList &qualifiers) {
    for (qsizetype at = 0; at < words.size(); ++at) {
        const QString next = words.value(at + 1).text;
        if (words.at(at).names(column) && next != u"(" && next != u"." &&
            (words.value(at - 1).text != u"." || qualifiers.contains(words.value(at - 2).name, Qt::CaseInsensitive)))
            return true;
    }
    return false;
}

} // namespace

QList<ObjectRef> objectsReadBy(const QString &expression, const QualifiedName &table, const Schema &schema,
                               const SqlSyntax &syntax) {
    const QList<ExpressionWord> words = expressionWords(expression, syntax);
    QList<ObjectRef> objects;
    for (const QString &name : syntax.columnsIn(expression))
        objects << ObjectRef{ObjectRef::Kind::Column, table, name};
    for (const Enum &type : schema.enums) {
        for (qsizetype at = 0; at < words.size(); ++at) {
            const bool isType = QStringList{u"::"_s, u"as"_s, u"."_s}.contains(words.value(at - 1).text) ||
                                words.value(at + 1).text.startsWith(u'\'');
            if (isType && words.at(at).names(type.name.name))
                objects << ObjectRef{ObjectRef::Kind::Enum, type.name, {}};
        }
    }
    if (std::ranges::none_of(words, [](const ExpressionWord &word) { return word.text == u"select"; }))
        return objects;
    for (const Table &each : schema.tables) {
        QStringList aliases = aliasesInQueries(words, each.name);
        if (each.name == table)
            aliases << table.name;
        if (aliases.isEmpty())
            continue;
        objects << ObjectRef{ObjectRef::Kind::Table, each.name, {}};
        for (const Column &column : each.columns) {
            if (mentionsColumn(words, column.name, aliases))
                objects << ObjectRef{ObjectRef::Kind::Column, each.name, column.name};
        }
    }
    return objects;
}

} // namespace mortise
