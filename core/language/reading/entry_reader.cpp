#include "core/language/annotation_text.h"
#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/arguments.h"
#include "core/model/collation.h"

namespace mortise::reading {
namespace {

std::optional<EntryDraft::Kind> entryKindOf(AnnotationId id) {
    switch (id) {
    case AnnotationId::Id:
    case AnnotationId::ModelId:
        return EntryDraft::Kind::PrimaryKey;
    case AnnotationId::Unique:
    case AnnotationId::Index:
    case AnnotationId::ModelUnique:
    case AnnotationId::ModelIndex:
        return EntryDraft::Kind::Index;
    case AnnotationId::Check:
    case AnnotationId::ModelCheck:
        return EntryDraft::Kind::Check;
    case AnnotationId::References:
    case AnnotationId::ForeignKey:
        return EntryDraft::Kind::ForeignKey;
    default:
        return std::nullopt;
    }
}

class EntryReader {
public:
    EntryReader(Context &context, const FoundAnnotation &found)
        : m_context(context), m_found(found), m_arguments(context, found) {}

    std::optional<EntryDraft> read(const Mention &field) {
        const EntryDraft::Kind kind = *entryKindOf(m_found.id());
        m_entry = field.name.isEmpty() ? EntryDraft{.kind = kind, .origin = {m_found.range()}}
                                       : fieldEntry(kind, field, m_found.range());
        if (!m_entry.onField && kind != EntryDraft::Kind::Check && !readKeys())
            return std::nullopt;
        if (const TextSpan name = m_arguments.option(u"name"); !name.isEmpty())
            m_entry.name = m_arguments.name(name);
        const qsizetype deferral = m_arguments.choice(u"deferrable");
        if (deferral >= 0)
            m_entry.constraint.deferral = m_entry.index.deferral =
                deferral == 0 ? Deferral::Deferred : Deferral::Immediate;
        m_entry.constraint.validated = !m_arguments.flag(u"notValid");
        m_entry.constraint.noInherit = m_arguments.flag(u"noInherit");
        m_entry.constraint.onConflict = m_entry.index.onConflict = OnConflict(m_arguments.choice(u"onConflict") + 1);
        m_entry.constraint.parameters = m_entry.index.parameters = m_arguments.parameters(m_arguments.option(u"with"));
        m_entry.include = m_arguments.mentions(m_arguments.option(u"include"));

        if (kind == EntryDraft::Kind::Index)
            readIndex();
        else if (kind == EntryDraft::Kind::Check)
            m_entry.constraint.expression.sql = fragment(m_arguments.first());
        else if (kind == EntryDraft::Kind::ForeignKey)
            readReference();
        if (m_context.isAtomo() && !isReadByAtomo())
            m_context.droppedByAtomo(m_entry.origin, m_found.range(), m_found.in(m_found.syntax.span).toString());
        return std::move(m_entry);
    }

private:
    QString fragment(TextSpan span, SqlSyntax::Fragment kind = SqlSyntax::Fragment::Expression) {
        m_entry.fragments << m_arguments.sql(span, kind);
        return m_entry.fragments.last().sql;
    }

    bool isReadByAtomo() const {
        const Annotation &syntax = m_found.syntax;
        const bool isKnown = m_entry.kind == EntryDraft::Kind::Index || m_found.id() == AnnotationId::ModelCheck;
        const bool hasWhere = m_found.in(syntax.span).contains(u"WHERE");
        return m_found.atomoSeesIt && isKnown && m_hasPlainKeys &&
               syntax.arguments.size() == (m_entry.onField ? 0 : 1) &&
               (!syntax.hasWhere || (hasWhere && !m_entry.onField));
    }

    bool readKeys() {
        const QList<TextSpan> items = listItems(m_found.text, m_arguments.first());
        for (const TextSpan item : items) {
            if (m_entry.kind == EntryDraft::Kind::Index && !item.isEmpty())
                readIndexKey(item);
            else
                m_entry.keys << KeyDraft{m_arguments.mention(item)};
        }
        if (items.isEmpty()) {
            m_context.report.add({m_context.isAtomo() ? Diagnostic::Severity::Warning : Diagnostic::Severity::Error,
                                  Tr::tr("The list of %1 is empty.").arg(m_found.syntax.info->name), m_found.range()});
        }
        return !items.isEmpty();
    }

    /// `field` or `(sql)` or `function(sql)`, then what SQL allows after a key.
    void readIndexKey(TextSpan item) {
        const QList<TextSpan> words = splitOutside(m_found.text, item, u' ');
        const TextSpan head = words.first();
        const QStringView text = m_found.in(head);
        KeyDraft draft;
        if (text.startsWith(u'(') && skipUnit(m_found.text, head.begin, head.end) == head.end)
            draft.key.expression.sql = fragment(TextSpan{head.begin + 1, head.end - 1}.trimmed(m_found.text));
        else if (text.endsWith(u')') || text.startsWith(u"sql`"))
            draft.key.expression.sql = fragment(head);
        else
            draft.field = m_arguments.mention(head);

        const auto isWord = [&](qsizetype position, QStringView word) {
            return m_found.in(words.value(position)).compare(word, Qt::CaseInsensitive) == 0;
        };
        TextSpan operatorClass;
        for (qsizetype i = 1; i < words.size(); ++i) {
            if (isWord(i, u"asc") || isWord(i, u"desc"))
                draft.key.descending = isWord(i, u"desc");
            else if (isWord(i, u"nulls") && (isWord(i + 1, u"first") || isWord(i + 1, u"last")))
                draft.key.nulls = isWord(++i, u"first") ? IndexKey::Nulls::First : IndexKey::Nulls::Last;
            else if (isWord(i, u"collate") && i + 1 < words.size())
                setCollation(draft.key, m_arguments.qualifiedName(words[++i]));
            else
                operatorClass = {operatorClass.isEmpty() ? words[i].begin : operatorClass.begin, words[i].end};
        }
        if (draft.key.nulls == (draft.key.descending ? IndexKey::Nulls::First : IndexKey::Nulls::Last))
            draft.key.nulls = IndexKey::Nulls::Default;
        if (!operatorClass.isEmpty())
            draft.key.operatorClass = fragment(operatorClass, SqlSyntax::Fragment::OperatorClass);
        m_hasPlainKeys = m_hasPlainKeys && words.size() == 1 && draft.field.name == text;
        m_entry.keys << draft;
    }

    void readIndex() {
        Index &index = m_entry.index;
        index.unique = m_found.id() == AnnotationId::Unique || m_found.id() == AnnotationId::ModelUnique;
        index.isConstraint = m_arguments.flag(u"constraint") || index.deferral != Deferral::NotDeferrable ||
                             index.onConflict != OnConflict::Default;
        index.nullsNotDistinct = m_arguments.flag(u"nullsNotDistinct");
        index.valid = !m_arguments.flag(u"only");
        if (m_found.syntax.hasWhere)
            index.predicate.sql = fragment(m_found.syntax.predicate);
        if (const TextSpan method = m_arguments.option(u"using"); !method.isEmpty())
            index.method = m_arguments.name(method).text.toLower();
        if (index.method == u"btree")
            index.method.clear();
        else if (!index.method.isEmpty() && !isIdentifier(index.method))
            m_context.report.error(m_found.range(),
                                   Tr::tr("\"%1\" is not the name of an index method.").arg(index.method));
        if (const TextSpan former = m_arguments.option(u"was"); !former.isEmpty())
            index.formerNames << m_arguments.name(former).text;

        const bool plainKeys = std::ranges::all_of(m_entry.keys, [](const KeyDraft &each) {
            return each.key.expression.isEmpty() && each.key.operatorClass.isEmpty();
        });
        if (index.isConstraint && (!plainKeys || !index.predicate.isEmpty() || !index.method.isEmpty())) {
            m_context.report.error(m_found.range(),
                                   Tr::tr("A unique constraint takes only fields: no expression, method or WHERE. "
                                          "Leave out \"constraint\" and \"deferrable\" to get a unique index."));
        }
    }

    ReferentialAction action(QStringView key) const {
        // In the order of the option's choices.
        static const QList actions{ReferentialAction::Cascade, ReferentialAction::Restrict, ReferentialAction::SetNull,
                                   ReferentialAction::SetDefault};
        return actions.value(m_arguments.choice(key), ReferentialAction::NoAction);
    }

    void readReference() {
        Reference &reference = m_entry.constraint.reference;
        reference.onDelete = action(u"onDelete");
        reference.onUpdate = action(u"onUpdate");
        reference.matchFull = m_arguments.flag(u"matchFull");
        m_entry.setFields = m_arguments.mentions(m_arguments.option(u"set"));
        if (!m_entry.setFields.isEmpty() && reference.onDelete != ReferentialAction::SetNull &&
            reference.onDelete != ReferentialAction::SetDefault)
            m_context.report.error(m_found.range(), Tr::tr("The option set needs onDelete: setNull or setDefault."));
        m_entry.targetFields = m_arguments.mentions(m_arguments.option(u"to"));

        const TextSpan table = m_arguments.option(u"table");
        const TextSpan target = m_found.syntax.positional(m_entry.onField ? 0 : 1);
        const QList<TextSpan> parts = splitOutside(m_found.text, target, u'.');
        if (table.isEmpty() == target.isEmpty() || parts.size() > (m_entry.targetFields.isEmpty() ? 2 : 1)) {
            m_context.report.error(m_found.range(),
                                   Tr::tr("Name one target: Model, Model.field, or \"table: name\" for a table "
                                          "that the file does not declare."));
        } else if (!table.isEmpty()) {
            reference.table = m_arguments.qualifiedName(table);
        } else {
            m_entry.target = m_arguments.mention(parts.first());
            if (parts.size() == 2)
                m_entry.targetFields << m_arguments.mention(parts.last());
            if (!m_context.isAtomo())
                m_entry.targetDeclaration =
                    m_context.modules.find(*m_found.file, SourceFile::Space::Types, m_entry.target.name).declaration;
        }
    }

    Context &m_context;
    const FoundAnnotation &m_found;
    Arguments m_arguments;
    EntryDraft m_entry;
    bool m_hasPlainKeys = true;
};

} // namespace

bool declaresEntry(AnnotationId id) {
    return entryKindOf(id).has_value();
}

std::optional<EntryDraft> readEntry(Context &context, const FoundAnnotation &found, const Mention &field) {
    return EntryReader(context, found).read(field);
}

} // namespace mortise::reading
