#include "core/postgres/steps/plain_spelling.h"

#include "core/postgres/parser.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

/// Casts, and the characters that the server adds or leaves out.
constexpr QStringView respelling =
    uR"re(::("[^"]*"|[a-z0-9_.]| (?=precision|varying|with|time|zone))+([(][0-9,]+[)])?|[][()"' \n])re";

/// Strips an expression of what `respelling` matches, as long as the server would keep the rest.
class Skeleton {
public:
    Skeleton(const StepWriter &writer, const QualifiedName &table, const QString &sql)
        : m_writer(writer), m_table(table), m_words(wordsOf(sql)), m_columns(syntax().columnsIn(sql)) {}

    std::optional<QString> text() {
        while (m_position < m_words.size()) {
            if (!readColumn() && !readOther())
                return std::nullopt;
        }
        return m_text.toLower();
    }

private:
    QString word(qsizetype ahead = 0) const { return m_words.value(m_position + ahead); }

    void take(qsizetype count, const QString &text) {
        m_position += count;
        m_text += text;
    }

    static bool isPlainString(const QString &word) {
        static const QRegularExpression plain(u"^'[A-Za-z0-9_]*'$"_s);
        return word.contains(plain);
    }

    /// Any other type has its own way to spell a value.
    bool keepsStrings(const QString &name) const {
        const Table *table = m_writer.plan().declared.table(m_table);
        const Column *column = table ? table->column(name) : nullptr;
        return column && (column->type.kind == SqlType::Kind::Text || column->type.kind == SqlType::Kind::Enum);
    }

    bool readColumn() {
        static const QRegularExpression plain(uR"(^("?)([A-Za-z_][A-Za-z0-9_]*)\1$)"_s);
        const QString name = plain.match(word()).captured(2);
        if (name.isEmpty() || !m_columns.contains(name) || word(1) == u"(")
            return false;
        take(1, name);
        if ((word() == u"=" || word() == u"<>") && isPlainString(word(1)) && keepsStrings(name))
            take(2, word() + word(1).remove(u'\''));
        else if (word() == u"in" && word(1) == u"(" && keepsStrings(name))
            readValueList();
        return true;
    }

    void readValueList() {
        QStringList values;
        for (qsizetype ahead = 2; isPlainString(word(ahead)); ahead += 2) {
            values << word(ahead).remove(u'\'');
            if (word(ahead + 1) == u")")
                take(ahead + 2, (values.size() == 1 ? u"="_s : u"=anyarray"_s) + values.join(u','));
            else if (word(ahead + 1) == u",")
                continue;
            return;
        }
    }

    bool readOther() {
        static const QRegularExpression kept(uR"(^(<>|[<>]=?|[=+*/]|and|or|not|is|null|true|false|0|[1-9]\d{0,8})$)"_s);
        static const QRegularExpression function(u"^(lower|upper|length|abs)$"_s);
        if (word() == u"(" || word() == u")")
            take(1, {});
        else if (word() == u"!=")
            take(1, u"<>"_s);
        else if (word().contains(kept) || (word().contains(function) && word(1) == u"("))
            take(1, word());
        else
            return false;
        return true;
    }

    const StepWriter &m_writer;
    const QualifiedName &m_table;
    QStringList m_words;
    QStringList m_columns;
    qsizetype m_position = 0;
    QString m_text;
};

} // namespace

QString isSpeltAs(const StepWriter &writer, const QualifiedName &table, const QString &stored,
                  const Expression &expression) {
    const std::optional<QString> skeleton = Skeleton(writer, table, expression.sql).text();
    if (!skeleton || skeleton->isEmpty())
        return {};
    return u"lower(regexp_replace(%1, %2, '', 'g') COLLATE \"C\") = %3"_s.arg(stored, literal(respelling.toString()),
                                                                              literal(*skeleton));
}

} // namespace mortise::postgres
