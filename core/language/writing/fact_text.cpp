#include "core/language/writing/fact_text.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/fact_annotations.h"
#include "core/language/writing/field_text.h"
#include "core/model/settings.h"

namespace mortise::writing {
namespace {

QString commentArgument(const QString &text) {
    const QString written = writtenName(text);
    return written == text ? QString(u'"' + text + u'"') : written;
}

QStringList settingArguments(const AnnotationInfo &info, const SchemaObject &fact) {
    SettingMap settings = settingsOf(fact);
    QStringList arguments;
    if (info.id == AnnotationId::RowSecurity && settings.remove(u"on"_s) == 0)
        arguments << u"off"_s;
    settings.remove(u"unlogged"_s);
    for (const AnnotationOption &option : info.options) {
        if (!settings.contains(option.key))
            continue;
        const QString value = settings.take(option.key);
        if (option.kind == ArgumentKind::Flag)
            arguments << option.key;
        else
            arguments << option.key + u": "_s + (option.kind == ArgumentKind::Name ? writtenName(value) : value);
    }
    QStringList parameters;
    for (const QString &key : keysInOrderOf(settings, fact.meaning()))
        parameters << key + u'=' + settings[key];
    if (!parameters.isEmpty())
        arguments << (info.positional.isEmpty() ? u"with: [%1]"_s : u"[%1]"_s).arg(parameters.join(u", "_s));
    return arguments;
}

} // namespace

FactAnnotations::FactAnnotations(const Schema &live) {
    QSet<ObjectKey> declared;
    for (const Table &table : live.tables)
        declared << ObjectKey{ObjectKind::Table, table.name};
    for (const Enum &type : live.enums)
        declared << ObjectKey{ObjectKind::Enum, type.name};
    for (const SchemaObject &object : live.objects) {
        const std::optional<ObjectKey> subject = object.key.subject();
        const bool onField = subject && subject->kind == ObjectKind::Column;
        if (!object.value || !subject ||
            !declared.contains(onField ? ObjectKey{ObjectKind::Table, subject->name} : *subject))
            continue;
        const AnnotationInfo *info = annotationOfFact(object.key.kind, onField ? AnnotationInfo::Placement::Field
                                                                               : AnnotationInfo::Placement::Model);
        if (!info)
            continue;
        m_annotations[*subject] << annotationText(info->name, object.key.kind == ObjectKind::Comment
                                                                  ? QStringList{commentArgument(*object.value)}
                                                                  : settingArguments(*info, object));
        m_covered << object.key;
    }
}

QStringList FactAnnotations::of(const ObjectKey &subject) const {
    return m_annotations.value(subject);
}

bool FactAnnotations::covers(const SchemaObject &object) const {
    return m_covered.contains(object.key);
}

} // namespace mortise::writing
