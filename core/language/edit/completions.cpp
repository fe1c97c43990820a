#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/annotations.h"
#include "core/language/conventions.h"
#include "core/language/edit/assist.h"
#include "core/language/fact_annotations.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

namespace mortise::edit {
namespace {

using CompletionKind = Completion::Kind;

class Completer {
public:
    Completer(const Caret &caret, const Outline &outline, const ReadResult *known)
        : m_caret(caret), m_outline(outline), m_known(known), m_before(caret.line.left(caret.column)),
          m_wordBegin(wordAt(m_before, caret.column).begin), m_model(outline.itemAt(caret.lineOffset + caret.column)) {}

    Completions run() {
        if (m_outline.isInSql(m_caret.lineOffset + m_caret.column))
            inTemplate();
        else if (m_caret.commentBegin >= 0)
            inComment();
        else if (m_known && m_known->dialect == SourceDialect::Builder)
            inBuilder();
        else
            inInterface();
        m_result.begin = m_caret.lineOffset + m_wordBegin;
        return m_result;
    }

private:
    /// What stands before the word that is being typed.
    QStringView lead() const { return QStringView(m_before).first(m_wordBegin); }
    bool leadMatches(const QString &pattern) const {
        return QRegularExpression(pattern).match(lead().toString()).hasMatch();
    }

    void add(CompletionKind kind, const QString &label, const QString &detail = {}, const QString &insertion = {}) {
        if (std::ranges::count(m_result.items, label, &Completion::label) > 0)
            return;
        const qsizetype cursor = insertion.indexOf(u'|'); // marks where the cursor rests
        m_result.items.append({kind, label, detail, QString(insertion).remove(u'|'),
                               cursor < 0 ? 0 : int(insertion.size() - cursor - 1)});
    }

    void addWords(const QString &words, CompletionKind kind = CompletionKind::Word) {
        for (const QString &word : words.split(u' '))
            add(kind, word);
    }

    /// `required()` or `max(|)`.
    void addCalls(const QString &calls, CompletionKind kind) {
        for (const QString &call : calls.split(u' '))
            add(kind, call.section(u'(', 0, 0), {}, call);
    }

    const Table *knownTable(const QString &model) const {
        if (!m_known)
            return nullptr;
        const auto found = std::ranges::find(m_known->schema->tables, model, &Table::model);
        return found == m_known->schema->tables.end() ? nullptr : &*found;
    }

    void addFields(const QString &model) {
        if (const OutlineItem *item = m_outline.itemNamed(model)) {
            for (const OutlineItem::Member &member : item->members)
                add(CompletionKind::Field, member.name, member.detail,
                    isIdentifier(member.name) ? QString() : writtenName(member.name));
        }
        for (const Column &column : knownTable(model) ? knownTable(model)->columns : QList<Column>())
            add(CompletionKind::Field, column.field.isEmpty() ? column.name : column.field);
    }

    void addColumn(const QString &name, const QString &detail) {
        add(CompletionKind::Field, name, detail, isIdentifier(name) && name.isLower() ? QString() : quoted(name));
    }

    void addColumns() {
        if (!m_model)
            return;
        const Table *table = knownTable(m_model->name);
        for (const Column &column : table ? table->columns : QList<Column>())
            addColumn(column.name, column.field);
        for (const OutlineItem::Member &member : m_model->members) {
            if (!table || std::ranges::count(table->columns, member.name, &Column::field) == 0)
                addColumn(snakeCase(member.name), member.name);
        }
    }

    void addModels() {
        for (const OutlineItem &item : m_outline.items) {
            if (item.kind == OutlineItem::Kind::Model)
                m_result.items.append({CompletionKind::Model, item.name});
        }
    }

    void addAnnotations() {
        const bool onModel = lead().endsWith(u"@@");
        m_wordBegin -= onModel ? 2 : 1;
        const bool inEnum = m_model && m_model->kind == OutlineItem::Kind::Enum;
        const bool hasArguments = QStringView(m_caret.line).sliced(m_caret.column).startsWith(u'(');
        for (const AnnotationInfo &info : annotationCatalogue()) {
            const bool forEnum = info.placement == AnnotationInfo::Placement::Enum;
            if ((inEnum ? info.id != AnnotationId::Was && !suitsEnum(info.id) : forEnum) ||
                (onModel && !info.name.startsWith(u"@@")))
                continue;
            const QString arguments = info.positional.value(0) == ArgumentKind::Fields ? u"([|])"_s : u"(|)"_s;
            add(CompletionKind::Annotation, info.name, info.help(),
                info.positional.isEmpty() || hasArguments ? QString() : info.name + arguments);
        }
        m_result.eager = true;
    }

    void addOptions(const Annotation &annotation) {
        for (const AnnotationOption &option : annotation.info->options) {
            if (!annotation.option(m_before, option.key))
                add(CompletionKind::Word, option.key, {},
                    option.kind == ArgumentKind::Flag ? QString() : option.key + u": "_s);
        }
        m_result.eager = lead().endsWith(u' ');
    }

    void inArguments(const Annotation &annotation) {
        const AnnotationInfo &info = *annotation.info;
        const bool startsArgument =
            QStringView(m_before).trimmed().endsWith(u',') &&
            !annotation.arguments.value(annotation.arguments.size() - 1).value.in(m_before).endsWith(u',');
        const bool takesOnlySql = info.options.isEmpty() && info.positional == QList{ArgumentKind::Sql};
        AnnotationArgument argument{
            {}, {m_caret.column, m_caret.column}, info.positional.value(annotation.arguments.size())};
        if (!annotation.arguments.isEmpty() && (!startsArgument || takesOnlySql))
            argument = annotation.arguments.last();
        const QStringView value = TextSpan{argument.value.begin, m_wordBegin}.in(m_before);
        const QString target =
            annotation.positional(info.id == AnnotationId::ForeignKey ? 1 : 0).in(m_before).toString();
        m_result.eager = true;
        switch (argument.kind) {
        case ArgumentKind::Fields:
        case ArgumentKind::ToFields:
            if (!value.isEmpty() && !value.trimmed().endsWith(u'[') && !value.trimmed().endsWith(u','))
                m_result.eager = false;
            else if (argument.kind == ArgumentKind::ToFields)
                addFields(target);
            else if (m_model)
                addFields(m_model->name);
            m_result.eager = m_result.eager && !lead().endsWith(u',');
            break;
        case ArgumentKind::Target:
            if (value.endsWith(u'.'))
                addFields(value.chopped(1).toString());
            else
                addModels();
            break;
        case ArgumentKind::Choice:
            addWords(info.option(argument.key.in(m_before))->choices.join(u' '));
            m_result.eager = lead().endsWith(u' ');
            break;
        case ArgumentKind::Sql:
            inSql(info.id, value);
            break;
        case ArgumentKind::None:
            addOptions(annotation);
            break;
        default:
            break;
        }
    }

    void inSql(AnnotationId id, QStringView written) {
        m_result.eager = written.isEmpty() && id == AnnotationId::Type;
        if (written.count(u'\'') % 2 == 1 || (m_wordBegin < m_before.size() && m_before[m_wordBegin].isDigit()))
            return;
        if (id == AnnotationId::Type && written.isEmpty())
            addCalls(u"bigint bytea date integer jsonb numeric(|) real smallint text time timestamp uuid varchar(|)"_s,
                     CompletionKind::Type);
        else if (id == AnnotationId::Default)
            addCalls(u"now() uuid() true false CURRENT_DATE"_s, CompletionKind::Word);
        else if (id != AnnotationId::Type)
            addColumns();
    }

    /// Only the columns after a table's name and a dot, since a list at each word would be in the way of keywords.
    void inTemplate() {
        if (!m_known || !lead().endsWith(u'.'))
            return;
        const QString name = wordAt(m_before, m_wordBegin - 1).in(m_before).toString();
        for (const Table &table : m_known->schema->tables) {
            for (const Column &column : table.name.name == name ? table.columns : QList<Column>())
                addColumn(column.name, column.field);
        }
        m_result.eager = true;
    }

    void inComment() {
        if (leadMatches(u"(^|[\\s/*])@@?$"_s)) {
            addAnnotations();
            return;
        }
        const QList<Annotation> found = findAnnotations(m_before, {m_caret.commentBegin, m_caret.column});
        if (found.isEmpty() || !found.last().info) {
            if (lead().endsWith(u"@atomo constraints "))
                addModels();
            return;
        }
        const Annotation &annotation = found.last();
        if (!annotation.isClosed)
            inArguments(annotation);
        else if (annotation.hasWhere && annotation.trailing.trimmed(m_before).isEmpty() &&
                 m_wordBegin > annotation.inside.end + 2)
            inSql(annotation.info->id, TextSpan{annotation.predicate.begin, m_wordBegin}.in(m_before));
    }

    void inInterface() {
        if (leadMatches(u"\\bextends\\s+([\\w<>]+\\s*,\\s*)*$"_s)) {
            addModels();
            return;
        }
        const bool inType = m_model && leadMatches(u"([\\w?'\"]\\s*:|\\||<)\\s*$"_s) && lead().count(u'\'') % 2 == 0;
        if (!inType)
            return;
        addWords(u"string number boolean Date bigint unknown null"_s, CompletionKind::Type);
        for (const OutlineItem &item : m_outline.items)
            m_result.items.append(
                {item.kind == OutlineItem::Kind::Model ? CompletionKind::Model : CompletionKind::Type, item.name});
    }

    void inBuilder() {
        m_result.eager = true;
        if (leadMatches(u"\\brelation\\(\\s*['\"]$"_s)) {
            for (const Table &table : m_known->schema->tables)
                m_result.items.append({CompletionKind::Model, table.name.toString(), table.model});
        } else if (m_model && leadMatches(u"\\b(unique|index)\\(\\[\\s*(['\"]\\w*['\"]\\s*,\\s*)*['\"]$"_s)) {
            addFields(m_model->name);
        } else if (leadMatches(u"\\b(check|where|backfill|using)\\(\\s*('[^']*|\"[^\"]*)$"_s)) {
            m_result.eager = false;
            addColumns();
        } else if (m_model && leadMatches(u"(\\)|^\\s*)\\.$"_s)) {
            addCalls(
                u"required() optional() id() unique() index() default(|) defaultNow() defaultSql('|') min(|) max(|) "
                "type('|') column('|') was('|') backfill('|') using('|') where('|')"_s,
                CompletionKind::Annotation);
        } else if (m_model && leadMatches(u"\\w\\s*:\\s*$"_s)) {
            m_result.eager = false;
            addCalls(u"text() number() boolean() datetime() json() email() url() file() select([|]) relation('|')"_s,
                     CompletionKind::Type);
        }
    }

    const Caret &m_caret;
    const Outline &m_outline;
    const ReadResult *m_known;
    QString m_before; ///< the line up to the caret
    int m_wordBegin;
    const OutlineItem *m_model;
    Completions m_result;
};

} // namespace

TextSpan wordAt(QStringView text, int offset) {
    const auto inWord = [&](int at) {
        return at >= 0 && at < text.size() &&
               (text[at].isLetterOrNumber() || text[at].isMark() || text[at] == u'_' || text[at] == u'$');
    };
    TextSpan word{offset, offset};
    while (inWord(word.begin - 1))
        --word.begin;
    while (inWord(word.end))
        ++word.end;
    return word;
}

Completions completionsAt(const Caret &caret, const Outline &outline, const ReadResult *known) {
    return Completer(caret, outline, known).run();
}

} // namespace mortise::edit
