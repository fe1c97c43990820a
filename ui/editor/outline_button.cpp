#include "ui/editor/outline_button.h"

#include "core/base/tr.h"
#include "core/diff/partition_parents.h"
#include "ui/editor/file_tabs.h"
#include "ui/editor/linked_files.h"
#include "ui/editor/schema_index.h"
#include "ui/editor/source_edit.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/locator.h"
#include "ui/widgets/object_icons.h"

#include <QDir>

namespace mortise::ui {
namespace {

Entry outlineEntry(const edit::OutlineItem &item) {
    using enum edit::OutlineItem::Kind;
    if (item.kind == Model)
        return {item.name, counted(item.members.size(), Tr::tr("%1 field"), Tr::tr("%1 fields")), u"table"_s,
                Color::Accent};
    return {item.name, {}, item.kind == Enum ? u"enum"_s : u"code"_s, Color::SyntaxType};
}

} // namespace

OutlineButton::OutlineButton(SchemaDocument *document, FileTabs *tabs, const SchemaIndex *index)
    : m_document(document), m_tabs(tabs), m_index(index) {
    setObjectName(u"outline"_s);
    setAccessibleName(tr("Outline"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIcon(themeIcon(u"outline"_s));
    setMinimumWidth(60);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    connect(this, &QToolButton::clicked, this, [this] { showOutline(); });
    connect(tabs, &FileTabs::placeChanged, this, &OutlineButton::followCursor);
    connect(index, &SchemaIndex::outlineChanged, this, &OutlineButton::followCursor);
    followCursor();
}

void OutlineButton::followCursor() {
    const QTextCursor cursor = m_tabs->current().editor->textCursor();
    const QString file = m_tabs->current().file->path();
    const TextSpan line{cursor.block().position(), cursor.block().position() + cursor.block().length() - 1};
    QString place = tr("Outline");
    for (const SchemaObject *object : listedObjects()) {
        const SourceRange &range = object->origin.range;
        if (TextSpan{range.begin, range.end}.touches(cursor.position()) && range.file == file)
            place = object->key.toString();
    }
    if (const edit::OutlineItem *item = m_index->outline().itemAt(cursor.position());
        item && file == m_document->path()) {
        place = item->name;
        for (const edit::OutlineItem::Member &member : item->members) {
            if (line.touches(member.nameSpan.begin) &&
                (place == item->name || member.nameSpan.begin <= cursor.position()))
                place = item->name + u" › "_s + member.name;
        }
    }
    setText(u' ' + withoutMnemonics(place));
}

/// Without grants, comments and settings, which would crowd the rest out.
QList<const SchemaObject *> OutlineButton::listedObjects() const {
    QList<const SchemaObject *> listed;
    if (!m_index->known())
        return listed;
    QSet<std::pair<QString, int>> places; // with no database, each engine lists what it can read
    for (const SchemaObject &object : m_index->known()->schema->objects) {
        const std::pair place(object.origin.range.file, object.origin.range.begin);
        if (object.key.subjectKind || factsOf(object.key.kind).isSetting || places.contains(place))
            continue;
        places << place;
        listed << &object;
    }
    return listed;
}

/// "inv.to" is a field like "to" in a model like "inv".
QList<OutlineButton::Place> OutlineButton::fieldsLike(const QString &typed) const {
    const QString owner = typed.contains(u'.') ? typed.section(u'.', 0, 0).trimmed() : QString();
    const QString name = typed.section(u'.', -1).trimmed();
    QList<Place> places;
    for (const edit::OutlineItem &item : m_index->outline().items) {
        for (const edit::OutlineItem::Member &member : item.members) {
            if (item.name.contains(owner, Qt::CaseInsensitive) && member.name.contains(name, Qt::CaseInsensitive))
                places.append({{member.name, typed.isEmpty() ? member.detail : item.name, u"column"_s, Color::FaintText,
                                typed.isEmpty() ? 1 : 0},
                               m_document->path(),
                               member.nameSpan.begin});
        }
    }
    return places;
}

QList<OutlineButton::Place> OutlineButton::filesLike(const QStringList &paths, const QString &typed) const {
    const QDir folder = QFileInfo(m_document->path()).dir();
    QList<Place> places;
    for (const QString &path : paths) {
        if (const QString name = folder.relativeFilePath(path); name.contains(typed, Qt::CaseInsensitive))
            places.append({{name, {}, u"file"_s}, path});
    }
    return places;
}

QList<OutlineButton::Place> OutlineButton::search(const QString &typed) const {
    if (typed.startsWith(u':')) {
        const FileTabs::Page &page = m_tabs->current();
        const int line = std::clamp(typed.sliced(1).toInt(), 1, page.editor->blockCount());
        const QTextBlock block = page.editor->document()->findBlockByNumber(line - 1);
        return {{{tr("Line %1").arg(line), block.text().left(200).trimmed(), u"arrow-right"_s},
                 page.file->path(),
                 block.position()}};
    }
    QList<Place> places;
    for (const edit::OutlineItem &item : m_index->outline().items) {
        if (item.name.contains(typed, Qt::CaseInsensitive))
            places.append({outlineEntry(item), m_document->path(), item.nameSpan.begin});
    }
    places += filesLike(m_document->linkedFiles().paths(), typed);
    for (const SchemaObject *object : listedObjects()) {
        const SourceRange &range = object->origin.range;
        const int indent = typed.isEmpty() && range.file != m_document->path() ? 1 : 0;
        if (const QString name = object->key.toString(); name.contains(typed, Qt::CaseInsensitive))
            places.append({{name, kindLabel(object->key.kind), iconOf(object->key.kind), Color::SyntaxType, indent},
                           range.file,
                           range.begin,
                           object});
    }
    places += fieldsLike(typed);
    if (!typed.isEmpty())
        return places;
    std::ranges::stable_sort(places, {}, [schema = m_document->path()](const Place &place) {
        return std::tuple(place.file != schema, place.file, place.offset);
    });
    return withPartitionsNested(places);
}

/// Moves each partition from where it is written to after the fields of its table's model.
QList<OutlineButton::Place> OutlineButton::withPartitionsNested(QList<Place> places) const {
    if (!m_index->known())
        return places;
    const Schema &schema = *m_index->known()->schema;
    PartitionParents parents;
    parents.add(schema);
    QHash<QualifiedName, QList<Place>> children;
    places.removeIf([&](Place place) {
        if (!place.object || place.object->key.kind != ObjectKind::Partition)
            return false;
        const QList<QualifiedName> path = parents.pathTo(place.object->key.name);
        if (path.size() < 2 || !schema.table(path.first()))
            return false;
        place.entry.indent = int(path.size()) - 1;
        children[path[path.size() - 2]] << place;
        return true;
    });
    const std::function<QList<Place>(const QualifiedName &)> below = [&](const QualifiedName &parent) {
        QList<Place> nested;
        for (const Place &child : children.take(parent))
            nested << child << below(child.object->key.name);
        return nested;
    };
    for (const Table &table : schema.tables) {
        if (!children.contains(table.name))
            continue;
        const auto isModel = [&](const Place &place) {
            return place.entry.indent == 0 && place.entry.text == table.model;
        };
        const auto isPastFields = [](const Place &place) { return place.entry.indent == 0 || place.object; };
        auto end = std::ranges::find_if(std::as_const(places), isModel);
        if (end != places.cend())
            end = std::find_if(end + 1, places.cend(), isPastFields);
        const qsizetype position = end - places.cbegin();
        places = places.first(position) + below(table.name) + places.sliced(position);
    }
    return places;
}

void OutlineButton::showOutline(const QString &typed) {
    locate(tr("Go to a model, a field, an object or :line"), typed,
           [this](const QString &text) { return search(text.trimmed()); });
}

void OutlineButton::offerFiles(const QStringList &paths) {
    if (paths.size() == 1)
        goTo({{}, paths.first()});
    else
        locate(tr("Open an included file"), {},
               [this, paths](const QString &text) { return filesLike(paths, text.trimmed()); });
}

void OutlineButton::locate(const QString &placeholder, const QString &typed, const Finder &find) {
    auto *locator = new Locator(this, placeholder, [this, find](const QString &text) {
        m_places = find(text);
        QList<Entry> entries;
        for (const Place &place : std::as_const(m_places))
            entries << place.entry;
        return entries;
    });
    connect(locator, &Locator::chosen, this, [this](int row) { goTo(m_places.at(row)); });
    const QString file = m_tabs->current().file->path();
    const QTextBlock line = m_tabs->current().editor->textCursor().block();
    const QList<Place> places = find(typed);
    const auto nearest = std::ranges::max_element(places, {}, [&](const Place &place) {
        return place.file == file && place.offset < line.position() + line.length() ? place.offset : -1;
    });
    locator->popUp(this, typed, int(nearest - places.begin()));
}

void OutlineButton::goTo(const Place &place) {
    if (SourceEdit *editor = m_tabs->showFile(place.file)) {
        editor->goTo(place.offset);
        editor->setFocus();
    }
}

} // namespace mortise::ui
